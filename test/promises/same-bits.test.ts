import { describe, expect, test } from "vitest";
import { TILE } from "../../bindings";
import { formulations } from "../../src/methods/finite-volume/formulations";
import { loadCase } from "../../src/methods/read-case";
import { methods } from "../../src/methods/registry";
import { largestDifference, solve } from "../support/run";
import { blob, subjects, trials } from "./subjects";

function expectSameBits(actual, expected) {
  expect([actual.steps, actual.time]).toEqual([expected.steps, expected.time]);
  for (const name in expected.fields)
    expect(largestDifference(actual.fields[name], expected.fields[name]), name).toBe(0);
  expect(actual.diagnostics.fallbackFaces).toBe(expected.diagnostics.fallbackFaces);
}

test("every method and formulation is a subject of these tests", () => {
  const schemes = subjects.flatMap((subject) =>
    subject.schemes.map((scheme) => loadCase(blob(subject, scheme, subject.dimensions[0])).scheme),
  );
  expect(schemes.map(({ method }) => method)).toEqual(expect.arrayContaining(Object.keys(methods)));
  expect(schemes.map(({ formulation }) => formulation)).toEqual(expect.arrayContaining(Object.keys(formulations)));
});

describe("every build gives the same bits", () => {
  test.each(trials("bits"))("%s", async (_, subject, scheme, dimension) => {
    const flow = blob(subject, scheme, dimension);
    const expected = await solve(flow, { steps: 3 });
    for (const backend of ["scalar", "js"]) {
      const actual = await solve(flow, { backend, steps: 3 });
      expect(actual.backend).toBe(backend);
      expectSameBits(actual, expected);
    }
  });
});

const firstSchemes = trials("bits").filter(([, subject, scheme]) => scheme === subject.schemes[0]);

describe("every thread count gives the same bits", () => {
  test.each(firstSchemes)("%s", async (_, subject, scheme, dimension) => {
    const flow = blob(subject, scheme, dimension, { cells: [[1601], [47, 37], [9, 17, 19]][dimension - 1] });
    const expected = await solve(flow, { steps: 3 });
    for (const threads of [2, 3]) expectSameBits(await solve(flow, { threads, steps: 3 }), expected);
  });

  test.each(["simd", "scalar", "js"])("%s, across tiles, periodic sides and fallbacks", async (backend) => {
    const flow = {
      eos: { type: "ideal", gamma: 1.4 },
      grid: { cells: [TILE + 7, 19] },
      initial: [{ rho: "1 + 0.5 * sin(7 * y)", u: "x < 0.5 ? -30 : 30", v: "y < 0.5 ? 20 : -20", p: 1e-3 }],
      boundaries: "periodic",
      scheme: { integrator: "ssp-rk2" },
      time: { end: 1 },
    };
    const expected = await solve(flow, { steps: 20 });
    expect(expected.diagnostics.fallbackFaces).toBeGreaterThan(0);
    for (const threads of [2, 3]) {
      const actual = await solve(flow, { backend, threads, steps: 20 });
      expect(actual.threads).toBe(threads);
      expectSameBits(actual, expected);
    }
  });
});
