import fc from "fast-check";
import { expect, test } from "vitest";
import { largestDifference, smallest, solve } from "../support/run";

const gas = { model: "k-turbulence", eos: { type: "ideal", gamma: 1.4 } };

test("the default converges in both pressures through two fans", async () => {
  const initial = [
    { rho: 0.5, u: 0.6, p: 0.2, K: 1 },
    { where: "x < 0.5", rho: 1, u: -0.5, p: 1, K: 0.3 },
  ];
  const errors = async (cells) => (await solve({ ...gas, grid: { cells }, initial, time: { end: 0.15 } })).errors;
  const [coarse, fine] = [await errors(100), await errors(800)];
  for (const name of ["rho", "p", "K", "pTotal"]) expect(fine[name].L1, name).toBeLessThan(0.3 * coarse[name].L1);
});

test.each([
  [{ cells: [60], geometry: "spherical" }, 0],
  [{ cells: [60, 60], lower: [-1, -1] }, 0],
  [{ cells: [120], lower: [-1] }, 4],
])("K keeps its entropy in a smooth pulse on %j moving at %d", async (grid, u) => {
  const rho = "(1 + 0.3 * exp(-10 * r^2))";
  const initial = [{ rho, u, p: `0.2 * ${rho}^1.4`, K: `${rho}^(5/3)` }];
  const { fields } = await solve({ ...gas, grid, initial, time: { end: 0.15 } });
  expect(
    largestDifference(
      fields.K.map((K, n) => K / fields.rho[n] ** (5 / 3)),
      1,
    ),
  ).toBeLessThan(2e-3);
});

test("the default survives random tubes", async () => {
  const decades = (low, high) => fc.integer({ min: 100 * low, max: 100 * high }).map((n) => 10 ** (n / 100));
  const state = fc.record({
    rho: decades(-5, 3),
    p: decades(-4, 4),
    K: fc.oneof(fc.constant(0), decades(-4, 4)),
    u: fc.integer({ min: -300, max: 300 }).map((n) => n / 10),
  });
  const property = fc.asyncProperty(state, state, async (left, right) => {
    const initial = [right, { ...left, where: "x < 0.5" }];
    const run = await solve({ ...gas, grid: { cells: 40 }, initial, time: { end: 1e3 } }, { steps: 40 });
    expect(smallest(run.fields.p)).toBeGreaterThan(0);
    expect(smallest(run.fields.K)).toBeGreaterThanOrEqual(0);
    expect(run.diagnostics.retriedSteps).toBeLessThan(20);
  });
  await fc.assert(property, { seed: 2, numRuns: 60 });
});

test("a negative K is refused", async () => {
  const flow = { ...gas, grid: { cells: 4 }, initial: [{ rho: 1, p: 1, K: -1 }], time: { end: 1 } };
  await expect(solve(flow)).rejects.toThrow(/K is -1, but must be 0 or more/);
});
