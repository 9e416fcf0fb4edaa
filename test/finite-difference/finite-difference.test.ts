import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loadCase } from "../../src/methods/read-case";
import { largestDifference, smallest, solve } from "../support/run";

const air = { type: "ideal", gamma: 1.4 };
const scheme = { method: "finite-difference" };
const set = ["scheme.method=finite-difference"];

function tube(left, right, end, cells, eos = air) {
  return { eos, grid: { cells: [cells] }, initial: [right, { ...left, where: "x < 0.5" }], scheme, time: { end } };
}

function expectSound(run) {
  expect(smallest(run.fields.rho)).toBeGreaterThan(0);
  expect(smallest(run.fields.p)).toBeGreaterThan(0);
  for (const name of ["mass", "energy"]) {
    const size = Math.max(run.before[name], run.totals[name]);
    expect(Math.abs(run.totals[name] - run.before[name] - run.inflow[name]), name).toBeLessThanOrEqual(1e-12 * size);
  }
}

test("an oblique density wave converges at fifth order in 2D", async () => {
  const errors = [];
  for (const n of [16, 32]) {
    const run = await solve({
      eos: air,
      grid: { cells: [n, n] },
      initial: [{ rho: "1 + 0.2 * sin(2 * pi * (x + y))", u: 0.7, v: 0.3, p: 1 }],
      exact: { rho: "1 + 0.2 * sin(2 * pi * (x + y - t))" },
      boundaries: "periodic",
      scheme: { ...scheme, integrator: "rk4" },
      time: { end: 0.1 },
    });
    errors.push(run.errors.rho.L1);
  }
  expect(Math.log2(errors[0] / errors[1])).toBeGreaterThan(4.7);
});

describe("the default survives, and converges to the exact solution", () => {
  const jwl = { type: "jwl", A: 8.545, B: 0.205, R1: 4.6, R2: 1.35, omega: 0.25, rho0: 1.84 };
  test.each([
    ["vacuum opening", { rho: 1, u: -5, p: 0.4 }, { rho: 1, u: 5, p: 0.4 }, 0.06, air],
    ["into near vacuum", { rho: 1, p: 1 }, { rho: 1e-12, p: 1e-12 }, 0.05, air],
    ["hypersonic collision", { rho: 1, u: 1000, p: 1e-3 }, { rho: 1, u: -1000, p: 1e-3 }, 1e-3, air],
    ["cold collision", { rho: 1, u: 1, p: 1e-12 }, { rho: 3, u: -0.5, p: 1e-12 }, 0.5, air],
    ["pressure ratio 1e10", { rho: 1, p: 1e5 }, { rho: 1, p: 1e-5 }, 1e-3, air],
    ["JWL products", { rho: 1.7, p: 10 }, { rho: 1, p: 0.5 }, 0.1, jwl],
  ])("%s", async (_, left, right, end, eos) => {
    const [coarse, fine] = [
      await solve(tube(left, right, end, 50, eos)),
      await solve(tube(left, right, end, 300, eos)),
    ];
    expectSound(coarse);
    expectSound(fine);
    expect(fine.errors.rho.L1).toBeLessThan(0.45 * coarse.errors.rho.L1);
  });
});

test("the default survives random tubes", async () => {
  const decades = (low, high) => fc.integer({ min: 100 * low, max: 100 * high }).map((n) => 10 ** (n / 100));
  const state = fc.record({ rho: decades(-5, 3), p: decades(-5, 5), u: fc.integer({ min: -30, max: 30 }) });
  const property = fc.asyncProperty(state, state, fc.constantFrom(1.05, 1.4, 3), async (left, right, gamma) =>
    expectSound(await solve(tube(left, right, 1e3, 40, { type: "ideal", gamma }), { steps: 20 })),
  );
  await fc.assert(property, { seed: 6, numRuns: 40 });
});

test("first-order faces stay conservative across periodic sides, with the same bits on any thread count", async () => {
  const flow = {
    eos: air,
    grid: { cells: [131, 17] },
    initial: [{ rho: "1 + 0.5 * sin(7 * y)", u: "x < 0.5 ? 30 : -30", v: "y < 0.5 ? 20 : -20", p: 1e-3 }],
    boundaries: "periodic",
    scheme,
    time: { end: 1 },
  };
  const [one, two] = [await solve(flow, { steps: 6 }), await solve(flow, { steps: 6, threads: 2 })];
  expectSound(one);
  expect(one.diagnostics.fallbackFaces).toBeGreaterThan(0);
  expect(two.diagnostics).toEqual(one.diagnostics);
  expect(largestDifference(two.fields.rho, one.fields.rho)).toBe(0);
});

test("a strong shock along the grid stays flat", async () => {
  const behind = { rho: (1.4 * 2.4 * 36) / (0.4 * 36 + 2), u: (2 * (6 - 1 / 6)) / 2.4, p: (2.8 * 36 - 0.4) / 2.4 };
  const { fields } = await solve({
    eos: air,
    grid: { cells: [150, 2], upper: [150, 2] },
    initial: [
      { rho: "1.4 + 1e-4 * sin(pi * y)", p: 1 },
      { ...behind, where: "x < 5" },
    ],
    boundaries: { x: [behind, "outflow"], y: "periodic" },
    scheme,
    time: { end: 22 },
  });
  expect(largestDifference(fields.rho.subarray(0, 150), fields.rho.subarray(150))).toBeLessThan(1e-3);
});

test("gas falls freely under gravity", async () => {
  const initial = [{ rho: "1 + 0.5 * sin(2 * pi * x)", p: 0.3 }];
  const exact = { rho: "1 + 0.5 * sin(2 * pi * (x + t^2 / 2))", u: "-t" };
  const flow = { eos: air, grid: { cells: [60] }, gravity: [-1], boundaries: "periodic", initial, exact, scheme };
  const { errors } = await solve({ ...flow, time: { end: 1 } });
  expect(errors.rho.Linf).toBeLessThan(5e-3);
});

test("a spherical blast approaches Sedov's solution, and keeps its mass and energy", async () => {
  const runs = [];
  for (const cells of [30, 120]) runs.push(await solve("sedov", { set: [...set, `grid.cells=[${cells}]`] }));
  runs.forEach(expectSound);
  expect(runs[1].errors.rho.L1).toBeLessThan(0.5 * runs[0].errors.rho.L1);
});

test("the map of WENO marks the shock and leaves still gas alone", async () => {
  const { fields, mesh } = await solve("sod", { set: [...set, "grid.cells=[100]"] });
  const at = (x) => fields.weno[mesh.centres[0].findIndex((centre) => centre > x)];
  expect([at(0.05), at(0.35), at(0.85), at(0.98)]).toEqual([0, 0, 1, 0]);
});

test("several materials are sent to ghost-fluid", () => {
  expect(() => loadCase("hu-1a", set)).toThrow(/one material; ghost-fluid/);
});

test("the switch ignores a wave below its floor, and only a hybrid scheme has one", async () => {
  const ripple = (choices) => ({
    eos: { type: "ideal", gamma: 1.4 },
    grid: { cells: [32] },
    initial: [{ rho: "1 + 1e-3 * sin(8 * pi * x)", u: 1, p: 1 }],
    boundaries: "periodic",
    scheme: { method: "finite-difference", ...choices },
    time: { end: 0.05 },
  });
  expect((await solve(ripple({}))).diagnostics.wenoShare).toBeGreaterThan(0.5);
  expect((await solve(ripple({ switchFloor: 0.01 }))).diagnostics.wenoShare).toBe(0);
  await expect(solve(ripple({ switchFloor: 0.01, reconstruction: "weno5" }))).rejects.toThrow(/weno5 has no switch/);
});
