import { expect, test } from "vitest";
import { createSolver, FlowError, InputError } from "../../src/index";
import { largest, largestDifference, smallest, solve } from "../support/run";

const sphere = {
  model: "srhd",
  eos: { type: "linear-barotropic", k: 3 ** -0.5 },
  grid: { cells: [100], geometry: "spherical" },
  initial: [{ rho: "2 + cos(5 * x)", u: -0.8 }],
  scheme: { method: "radial-staggered" },
  time: { end: 1 },
};

test("the grid's edge is no boundary, whatever the snapshots", async () => {
  const output = { every: 0.123, times: [0.001, 0.5] };
  const narrow = await solve({ ...sphere, output });
  const wide = await solve({ ...sphere, output, grid: { ...sphere.grid, cells: [400], upper: [4] } });
  expect(largestDifference(narrow.fields.p, wide.fields.p.subarray(0, 100))).toBeLessThan(1e-11);
  expect(narrow.warnings).toEqual([]);
});

test("a run in many small parts goes on, and one past its end warns", async () => {
  const solver = await createSolver({ threads: 1 });
  const first = await solver.simulate(sphere);
  for (let n = 1; n <= 333; n++) await first.run({ until: n / 333 });
  expect(first.warnings()).toEqual([]);
  const later = await solver.resume(first.checkpoint(), ["time.end=1.5"]);
  await later.run();
  expect(later.warnings()[0]).toMatch(/outflow boundary may disturb/);
  await solver.dispose();
});

test.each([0.9, 0.9999995, -0.9999995])("a stream at %s stays admissible, and converges", async (u) => {
  const on = (cells) => solve({ ...sphere, grid: { ...sphere.grid, cells, upper: [2] }, initial: [{ rho: 1, u }] });
  const [coarse, fine] = [await on([100]), await on([800])];
  expect(smallest(fine.fields.p)).toBeGreaterThan(0);
  expect(largest(fine.fields.u)).toBeLessThan(1);
  expect(fine.errors.rho.L1).toBeLessThan(0.5 * coarse.errors.rho.L1);
});

test.each([
  ["cylindrical", 0.3, -0.5],
  ["spherical", 0.8, 0.4],
])("finite volumes near the %s self-similar solution for k = %s", async (geometry, k, u) => {
  const flow = { ...sphere, eos: { ...sphere.eos, k }, initial: [{ rho: 2, u }], scheme: {} };
  const solver = await createSolver({ threads: 1 });
  // The outflow side has not yet reached x = 1.
  const { fields, mesh, case: resolved } = await solve({ ...flow, grid: { cells: [1000], upper: [2], geometry } });
  const exact = solver.exact(resolved);
  for (const n of [50, 250, 450]) expect(fields.rho[n] / exact.at([mesh.centres[0][n]], 1).rho).toBeCloseTo(1, 1.7);
  await solver.dispose();
});

test("entropy and its flux follow from p and the velocity, which falls across a shock", async () => {
  const { fields, diagnostics } = await solve(sphere);
  const entropy = fields.p.map((p, n) => p ** 0.75 * fields.lorentz[n]);
  expect(largestDifference(fields.entropy, entropy)).toBeLessThan(1e-12);
  expect(
    largestDifference(
      fields.entropyFlux,
      entropy.map((s, n) => s * fields.u[n]),
    ),
  ).toBeLessThan(1e-12);
  expect(diagnostics.steepestFall).toBeGreaterThan(5 * diagnostics.steepestRise);
});

test("densities past the range of doubles stop the run", async () => {
  await expect(solve({ ...sphere, initial: [{ rho: 1e200 }] })).rejects.toThrow(FlowError);
});

test.each([
  [{ model: "euler", eos: { type: "isothermal", c: 1 } }, /only the srhd model.*finite-volume/],
  [{ eos: { type: "linear-barotropic", k: 0.5 } }, /k: sqrt\(1\/3\).*finite-volume/],
  [{ grid: { cells: [10] } }, /spherical grid/],
  [{ grid: { ...sphere.grid, lower: [0.5] } }, /starts at the centre/],
  [{ boundaries: "wall" }, /has no boundary/],
  [{ gravity: [-1] }, /no gravity/],
  [{ initial: [{ rho: 1, v: 0.1 }] }, /swirl/],
  [{ initial: [{ rho: "1.5 - x" }] }, /x = 1\.505.*out to x = 2/],
  [{ time: { end: 1, step: 0.02 } }, /at most 0\.01/],
])("%j is refused", async (change, message) => {
  const error = await solve({ ...sphere, ...change }).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
