import { describe, expect, test } from "vitest";
import { largest, largestDifference, solve } from "../support/run";
import { blob, trials } from "./subjects";

describe("scaling density and pressure scales the answer", () => {
  test.each(trials("scaling", { dimension: 1 }))("%s", async (_, subject, scheme, dimension) => {
    const { fields } = await solve(blob(subject, scheme, dimension), { steps: 6 });
    for (const k of [2 ** -60, 2 ** 60]) {
      const scaled = await solve(blob(subject, scheme, dimension, { k }), { steps: 6 });
      for (const [name, factor] of [
        ["rho", k],
        ["p", k],
        ["u", 1],
      ]) {
        const difference = largestDifference(
          scaled.fields[name].map((value) => value / factor),
          fields[name],
        );
        expect(difference, name).toBeLessThanOrEqual((subject.tolerance.scaling ?? 1e-13) * largest(fields[name]));
      }
    }
  });
});
