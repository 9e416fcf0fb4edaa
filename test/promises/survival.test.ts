import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formulationEuler } from "../../src/methods/finite-volume/euler";
import { reconstructions } from "../../src/methods/reconstructions";
import { largest, largestDifference, smallest, solve } from "../support/run";

const air = { type: "ideal", gamma: 1.4 };

function expectSound(run, vacuumPressure = 0) {
  expect(smallest(run.fields.rho)).toBeGreaterThan(0);
  expect(smallest(run.fields.p)).toBeGreaterThan(vacuumPressure);
  for (const name of ["mass", "energy"]) {
    const size = Math.max(run.before[name], run.totals[name]);
    expect(Math.abs(run.totals[name] - run.before[name] - run.inflow[name]), name).toBeLessThanOrEqual(1e-12 * size);
  }
}

function tube(left, right, end, cells = [200]) {
  return { eos: air, grid: { cells }, initial: [right, { ...left, where: "x < 0.5" }], time: { end } };
}

const extremes = {
  "vacuum opening": [{ rho: 1, u: -5, p: 0.4 }, { rho: 1, u: 5, p: 0.4 }, 0.06],
  "into near vacuum": [{ rho: 1, p: 1 }, { rho: 1e-12, p: 1e-12 }, 0.05],
  "hypersonic collision": [{ rho: 1, u: 1000, p: 1e-3 }, { rho: 1, u: -1000, p: 1e-3 }, 1e-3],
  "cold collision": [{ rho: 1, u: 1, p: 1e-12 }, { rho: 3, u: -0.5, p: 1e-12 }, 0.5],
  "pressure ratio 1e10": [{ rho: 1, p: 1e5 }, { rho: 1, p: 1e-5 }, 1e-3],
};

describe("the default survives, and converges to the exact solution", () => {
  test.each(Object.entries(extremes))("%s", async (_, [left, right, end]) => {
    const [coarse, fine] = [await solve(tube(left, right, end, [100])), await solve(tube(left, right, end, [800]))];
    expectSound(coarse);
    expectSound(fine);
    expect(fine.errors.rho.L1).toBeLessThan(0.4 * coarse.errors.rho.L1);
  });

  test.each([1.02, 1.1, 1.2])("a lopsided hypersonic collision at gamma %s forms its shocks", async (gamma) => {
    const flow = tube({ rho: 2, u: 4, p: 0.06 }, { rho: 1, u: -6, p: 0.03 }, 0.4);
    const { fields } = await solve({ ...flow, eos: { type: "ideal", gamma } });
    // The strongest shock compresses by (gamma + 1) / (gamma - 1). A pile-up in one cell has no such bound.
    expect(largest(fields.rho)).toBeLessThan((1.1 * 2 * (gamma + 1)) / (gamma - 1));
  });

  test.each([[[40, 31]], [[15, 14, 13]]])("a point blast and an emptying corner on %j cells", async (cells) => {
    const flow = { eos: air, grid: { cells }, boundaries: "wall", time: { end: 1 } };
    expectSound(
      await solve(
        {
          ...flow,
          initial: [
            { rho: 1, p: 1e-5 },
            { where: "r < 0.15", rho: 1, p: 1e5 },
          ],
        },
        { steps: 60 },
      ),
    );
    expectSound(await solve({ ...flow, initial: [{ rho: 1, u: 30, v: 20, w: 10, p: 1e-4 }] }, { steps: 60 }));
  });

  test("cold gas falling from rest is not given one huge step", async () => {
    const flow = { eos: air, grid: { cells: [100] }, gravity: [-1], boundaries: "periodic", time: { end: 1 } };
    const { fields } = await solve({ ...flow, initial: [{ rho: "1 + 0.5 * sin(2 * pi * x)", p: 1e-3 }] });
    const exact = fields.rho.map((_, n) => 1 + 0.5 * Math.sin(2 * Math.PI * ((n + 0.5) / 100 + 0.5)));
    expect(largestDifference(fields.rho, exact)).toBeLessThan(5e-3);
  });

  test("cold gas settling under gravity stays physical", async () => {
    const initial = [
      { rho: 1, p: 1e-8 },
      { where: "r < 0.4", rho: 2, p: 1e-2 },
    ];
    const flow = {
      eos: air,
      grid: { cells: [12, 20] },
      gravity: [0, -2],
      boundaries: "wall",
      initial,
      time: { end: 1.5 },
    };
    expect(smallest((await solve(flow)).fields.p)).toBeGreaterThan(0);
  });

  test.each(["cylindrical", "spherical"])("a hypersonic wind empties a %s centre", async (geometry) => {
    const flow = {
      eos: air,
      grid: { cells: [100], geometry },
      initial: [{ rho: 1, u: 10, p: 1e-4 }],
      time: { end: 0.4 },
    };
    expectSound(await solve(flow));
  });

  test("a fast jet into still, cold gas limits the step", async () => {
    const boundaries = { x: [{ rho: 1, u: 100, p: 1e-2 }, "outflow"] };
    const run = await solve({
      eos: air,
      grid: { cells: [100] },
      initial: [{ rho: 1, p: 1e-2 }],
      boundaries,
      time: { end: 0.01 },
    });
    expectSound(run);
    expect(Math.abs(run.inflow.mass - 1)).toBeLessThan(0.03);
  });
});

test("every flux and reconstruction survives random tubes, given the fallback", async () => {
  const decades = (low, high) => fc.integer({ min: 100 * low, max: 100 * high }).map((n) => 10 ** (n / 100));
  const state = fc.record({
    rho: decades(-5, 3),
    p: decades(-5, 5),
    u: fc.integer({ min: -300, max: 300 }).map((n) => n / 10),
  });
  const scheme = fc.record({
    flux: fc.constantFrom(...Object.keys(formulationEuler.fluxes)),
    reconstruction: fc.constantFrom(...Object.keys(reconstructions)),
    fallback: fc.constant(true),
  });
  const gamma = fc.constantFrom(1.05, 1.4, 5 / 3, 3);
  const property = fc.asyncProperty(state, state, gamma, scheme, async (left, right, gamma, scheme) => {
    expectSound(await solve({ ...tube(left, right, 1e3, [40]), eos: { type: "ideal", gamma }, scheme }, { steps: 25 }));
  });
  await fc.assert(property, { seed: 5, numRuns: 200 });
});

describe("a strong shock along the grid stays flat", () => {
  // Quirk (1994): Mach 6 into gas whose density has a small odd-even ripple across the duct.
  const behind = { rho: (1.4 * 2.4 * 36) / (0.4 * 36 + 2), u: (2 * (6 - 1 / 6)) / 2.4, p: (2.8 * 36 - 0.4) / 2.4 };
  const duct = (scheme) => ({
    eos: air,
    grid: { cells: [400, 10], upper: [400, 10] },
    initial: [
      { rho: "1.4 + 1e-4 * sin(pi * y)", p: 1 },
      { ...behind, where: "x < 5" },
    ],
    boundaries: { x: [behind, "outflow"], y: "periodic" },
    scheme,
    time: { end: 60 },
  });
  const spread = ({ fields }) =>
    largestDifference(fields.rho.subarray(0, 400), fields.rho.subarray(400, 800)) + largest(fields.v);

  test.each([{}, { reconstruction: "constant" }, { splitting: "strang" }])("with %j", async (scheme) => {
    expect(spread(await solve(duct(scheme)))).toBeLessThan(3e-3);
  });

  test("which plain HLLC does not", async () => {
    expect(spread(await solve(duct({ shockFix: false, reconstruction: "constant" })))).toBeGreaterThan(0.1);
  });
});
