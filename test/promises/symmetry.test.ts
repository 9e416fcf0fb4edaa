import { describe, expect, test } from "vitest";
import { TILE } from "../../bindings";
import { largest, largestDifference, solve } from "../support/run";
import { blob, label, subjects, trials } from "./subjects";

describe("mirrored data give mirrored bits", () => {
  test.each(trials("mirror"))("%s", async (_, subject, scheme, dimension) => {
    const boundaries = { x: "wall" };
    const [plain, mirrored] = [
      await solve(blob(subject, scheme, dimension, { boundaries: subject.exempt.walls ? undefined : boundaries }), {
        steps: 6,
      }),
      await solve(
        blob(subject, scheme, dimension, { boundaries: subject.exempt.walls ? undefined : boundaries, flip: -1 }),
        { steps: 6 },
      ),
    ];
    const [nx] = plain.mesh.cells;
    for (const [name, values] of Object.entries(plain.fields)) {
      const sign = name === "u" || subject.odd.includes(name) ? -1 : 1;
      const back = values.map((_, n) => sign * mirrored.fields[name][n - (n % nx) + (nx - 1 - (n % nx))]);
      expect(largestDifference(back, values), name).toBeLessThanOrEqual(
        (subject.tolerance.mirror ?? 0) * largest(values),
      );
    }
  });
});

describe("a tube gives the same profile along any axis", () => {
  const cases = trials("axes").filter(([, , , dimension]) => dimension > 1);
  test.each(cases)("%s", async (_, subject, scheme, dimension) => {
    const [inner, outer] = subject.states(1);
    // In 2D, a subject's first scheme has its waves where two tiles meet along x.
    const cells = dimension === 2 && scheme === subject.schemes[0] ? TILE + 8 : 24;
    const length = cells / 24;
    const profiles = [];
    for (let axis = 0; axis < dimension; axis++) {
      const across = (values) => values.slice(0, dimension).map((_, n) => values[(n - axis + dimension) % dimension]);
      const velocity = "uvw"[axis];
      const { fields, mesh } = await solve({
        ...subject.physics(1),
        grid: { cells: across([cells, 5, 4]), upper: across([length, 0.7, 1.9]) },
        initial: [outer, { ...inner, [velocity]: 0.2, where: `${"xyz"[axis]} < ${length / 2}` }],
        // Splitting takes half steps along all axes but the last.
        scheme: { ...scheme, splitting: undefined },
        time: { end: 0.03, step: 0.005 },
      });
      const stride = mesh.cells.slice(0, axis).reduce((a, b) => a * b, 1);
      const line = (name) => Array.from({ length: mesh.cells[axis] }, (_, n) => fields[name][n * stride]);
      const profile = line("rho");
      const extruded = fields.rho.map((_, n) => profile[Math.floor(n / stride) % profile.length]);
      expect(largestDifference(fields.rho, extruded)).toBeLessThanOrEqual(subject.tolerance.axes ?? 1e-14);
      profiles.push([...profile, ...line(velocity), ...line("p")]);
    }
    for (const profile of profiles)
      expect(largestDifference(profile, profiles[0])).toBeLessThanOrEqual(subject.tolerance.axes ?? 1e-13);
  });
});

describe("gas at rest stays at rest", () => {
  const cases = subjects.flatMap((subject) =>
    subject.geometries.flatMap((geometry) =>
      (geometry === subject.geometries[0] ? subject.schemes : subject.schemes.slice(0, 1)).map((scheme) => [
        `${subject.name}, ${label(scheme)}, ${geometry}`,
        subject,
        scheme,
        geometry,
      ]),
    ),
  );
  test.each(cases)("%s", async (_, subject, scheme, geometry) => {
    const [state] = subject.states(0.7);
    const cells = geometry === "axisymmetric" ? [13, 7] : [13];
    const flow = { ...subject.physics(0.7), grid: { cells, geometry }, initial: [state], scheme, time: { end: 1 } };
    const { fields } = await solve(flow, { steps: 10 });
    expect(largest(fields.u)).toBeLessThanOrEqual(1e-14);
    expect(largestDifference(fields.p, fields.p[0])).toBeLessThanOrEqual(1e-14 * fields.p[0]);
  });
});
