import { describe, expect, test } from "vitest";
import { formulationEuler } from "../../src/methods/finite-volume/euler";
import { gaussLegendre } from "../../src/methods/quadrature";
import { staged } from "../../src/methods/stages";
import { largestDifference, solve } from "../support/run";

async function order(source, cells, set = () => []) {
  const error = async (n) =>
    (await solve(source, { set: [`grid.cells=${JSON.stringify(cells.map((c) => c * n))}`, ...set(n)] })).errors.rho.L1;
  return Math.log2((await error(1)) / (await error(2)));
}

test("Sod on 400 cells is at least as accurate as Athena++ with PLM, VL2 and HLLC", async () => {
  expect((await solve("sod", { set: ["grid.cells=400"] })).errors.rho.L1).toBeLessThanOrEqual(1.42e-3);
});

describe("order of accuracy on smooth flow", () => {
  test("the default, in 1D", async () => expect(await order("density-wave", [128])).toBeGreaterThanOrEqual(1.9));

  test.each(["none", "strang"])("the default, in 2D, splitting %s", async (splitting) => {
    expect(
      await order("isentropic-vortex", [64, 64], () => ["time.end=1", `scheme.splitting=${splitting}`]),
    ).toBeGreaterThanOrEqual(1.9);
  });

  test.each(["ssp-rk2", "ssp-rk3", "rk4"])("%s", async (integrator) => {
    expect(
      await order("density-wave", [256], () => [`scheme.integrator=${integrator}`, "scheme.cfl=0.4"]),
    ).toBeGreaterThanOrEqual(1.8);
  });

  const wenos = ["weno5", "weno5-z"].flatMap((name) =>
    ["primitive", "characteristic"].map((variables) => [name, variables]),
  );
  test.each(wenos)("%s on %s variables", async (name, variables) => {
    const set = () => [`scheme.reconstruction=${name}`, `scheme.variables=${variables}`, "scheme.cfl=0.05"];
    expect(await order("density-wave", [32], set)).toBeGreaterThanOrEqual(4.7);
  });

  test.each([
    ["cylindrical", 2],
    ["spherical", 3],
  ])("a uniform %s expansion, with boundaries that follow it", async (geometry, d) => {
    const state = { rho: `(1 + t)^-${d}`, u: "x / (1 + t)", p: `(1 + t)^(-1.4 * ${d})` };
    const flow = {
      eos: { type: "ideal", gamma: 1.4 },
      grid: { cells: [1], geometry },
      initial: [{ rho: 1, u: "x", p: 1 }],
      boundaries: { x: ["wall", state] },
      time: { end: 0.5 },
      exact: { type: "formulas", ...state },
    };
    expect(await order(flow, [64])).toBeGreaterThanOrEqual(1.7);
  });
});

test.each(Object.entries(formulationEuler.fluxes))(
  "%s solves Sod, and keeps a contact if it says so",
  async (flux, { keepsContact }) => {
    expect((await solve("sod", { set: [`scheme.flux=${flux}`] })).errors.rho.L1).toBeLessThan(2.5e-3);
    const { errors } = await solve("sod", { set: [`scheme.flux=${flux}`, "initial.0.p=1", "initial.1.p=1"] });
    expect(errors.rho.Linf < 1e-12).toBe(keepsContact);
  },
);

test.each([
  ["sedov", 0.5],
  ["noh", 0.7],
])("%s converges to its exact solution", async (id, factor) => {
  const [coarse, fine] = [await solve(id, { set: ["grid.cells=50"] }), await solve(id, { set: ["grid.cells=200"] })];
  expect(fine.errors.rho.L1).toBeLessThan(factor * coarse.errors.rho.L1);
});

test("an axisymmetric run of a spherical blast matches the spherical one", async () => {
  const flow = {
    eos: { type: "ideal", gamma: 1.4 },
    initial: [{ rho: 1, p: "1 + 3 * exp(-40 * r^2)" }],
    time: { end: 0.3 },
  };
  const sphere = await solve({ ...flow, grid: { cells: [80], geometry: "spherical" } });
  const { fields } = await solve({ ...flow, grid: { cells: [80, 80], geometry: "axisymmetric" }, boundaries: "wall" });
  const alongAxis = sphere.fields.p.map((_, j) => fields.p[80 * j]);
  expect(largestDifference(fields.p.subarray(0, 80), sphere.fields.p)).toBeLessThan(0.02);
  expect(largestDifference(alongAxis, sphere.fields.p)).toBeLessThan(0.02);
});

test("the integrators have Butcher's weights", () => {
  const expected = { "ssp-rk2": [1 / 2, 1 / 2], "ssp-rk3": [1 / 6, 1 / 6, 2 / 3], rk4: [1 / 6, 1 / 3, 1 / 3, 1 / 6] };
  for (const name in expected) expect(largestDifference(staged(name).weights, expected[name])).toBeLessThan(1e-15);
});

test.each([1, 2, 5, 16])("%i Gauss points integrate their degree exactly", (count) => {
  const { points, weights } = gaussLegendre(count);
  const power = 2 * count - 2;
  expect(points.reduce((sum, x, n) => sum + weights[n] * (2 * x) ** power, 0)).toBeCloseTo(1 / (power + 1), 14);
});
