import { describe, expect, test } from "vitest";
import { availableBackends } from "../../bindings";
import { createSolver } from "../../src/index";
import { copper, formulas, liquid, lx17, steam, tnt, water } from "../support/materials";
import { expectWithin } from "../support/riemann-reference";
import { largest, largestDifference, smallest, solve } from "../support/run";

const hydrogen = { type: "hydrogen" };

function tube(eos, left, right, end, cells = [100], scheme = {}) {
  return { eos, grid: { cells }, initial: [right, { ...left, where: "x < 0.5" }], scheme, time: { end } };
}

const tubes = {
  copper: [copper, { rho: 8930, u: 2000, p: 0 }, { rho: 8930, p: 0 }, 5e-5],
  "copper under tension": [copper, { rho: 8930, u: -100, p: 0 }, { rho: 8930, u: 100, p: 0 }, 7e-5],
  "Noble-Abel water": [liquid, { rho: 1100, p: 1e9 }, { rho: 1000, p: 1e5 }, 1e-4],
  "Tait water": [water, { rho: 1215 }, { rho: 1000 }, 1.5e-4],
  "Tait water torn apart": [water, { rho: 1000, u: -700 }, { rho: 1000, u: 700 }, 1.5e-4],
  "isothermal collision": [{ type: "isothermal", c: 1 }, { rho: 2, u: 3 }, { rho: 1, u: -5 }, 0.8],
  "isothermal parting": [{ type: "isothermal", c: 1 }, { rho: 1, u: -8 }, { rho: 1, u: 8 }, 0.04],
  steam: [steam, { rho: 333.33, p: 37311358 }, { rho: 111.11, p: 21770768 }, 4e-4],
  "JWL into near vacuum": [tnt, { rho: 1.63, p: 0.3 }, { rho: 1e-9, p: 1e-12 }, 0.1],
  "JWL with a pressure ratio of 1e10": [tnt, { rho: 0.1, p: 1e5 }, { rho: 0.1, p: 1e-5 }, 2e-4],
  "hydrogen into near vacuum": [hydrogen, { rho: 1e-8, T: 5e4 }, { rho: 1e-18, T: 10 }, 2e-8],
  "six-region hydrogen": [{ ...hydrogen, form: "six-region" }, { rho: 1e-13, T: 2e4 }, { rho: 1e-15, T: 300 }, 1.2e-7],
};

describe("the default converges to the exact solution", () => {
  test.each(Object.entries(tubes))("%s", async (_, problem) => {
    const [coarse, fine] = [await solve(tube(...problem, [50])), await solve(tube(...problem, [400]))];
    expect(fine.errors.rho.L1).toBeLessThan(0.45 * coarse.errors.rho.L1);
    expect(smallest(fine.fields.rho)).toBeGreaterThan(0);
    for (const name of ["mass", "energy"].filter((total) => total in fine.inflow)) {
      const size = Math.max(Math.abs(fine.before[name]), Math.abs(fine.inflow[name]));
      expectWithin(fine.totals[name] - fine.before[name], fine.inflow[name], 1e-12 * size, name);
    }
  });
});

test.each([
  [tnt, 1.2, 3],
  [lx17, 3.81, 2],
  [steam, 333.33, 37311358],
  [copper, 9500, 2e10],
  [copper, 8700, -1e9],
  [liquid, 1100, 1e9],
])("%j has the energy of its formula, and the sound speed that follows from it", async (eos, rho, p) => {
  const solver = await createSolver();
  const { e, c } = solver.riemann({ eos, left: { rho, p }, right: { rho, p } }).at(0);
  const energy = (density, pressure) => formulas[eos.type].energy(eos, density, pressure);
  const byRho = (energy(rho * 1.00001, p) - energy(rho * 0.99999, p)) / (2e-5 * rho);
  const byP = (energy(rho, 1.1 * p) - energy(rho, 0.9 * p)) / (0.2 * p);
  expectWithin(e / energy(rho, p), 1, 1e-12);
  expectWithin((c * c * byP) / (p / rho / rho - byRho), 1, 1e-7);
});

test.each([
  [steam, 100, 700, (100 * 461.5 * 700) / (1 - 0.1692) - 1684.54e4],
  [liquid, 1000, 400, (0.19 * 3610 * 400) / (1e-3 - 6.61e-4) - 7.028e8],
  [{ ...tnt, cv: 2 }, 1.84, 3, 8.545 * Math.exp(-4.6) + 0.205 * Math.exp(-1.35) + 0.25 * 2 * 1.84 * 3],
])("%j takes a temperature and gives it back", async (eos, rho, T, p) => {
  const { fields } = await solve({ eos, grid: { cells: [3] }, initial: { rho, T }, time: { end: 1e-9 } });
  expect(largestDifference(fields.p, p)).toBeLessThan(1e-12 * Math.abs(p));
  expect(largestDifference(fields.T, T)).toBeLessThan(1e-12 * T);
});

test.each([
  ["full", 1e-12],
  ["six-region", 1e-4],
])("%s hydrogen finds its temperature again over 33 decades of density and 12 of temperature", async (form, error) => {
  const initial = { rho: "10^(3 - 33 * y)", T: "10^(12 * x - 2)" };
  const flow = { eos: { ...hydrogen, form }, grid: { cells: [600, 34] }, initial, time: { end: 1 } };
  const simulation = await (await createSolver({ threads: 1 })).simulate(flow);
  const ratios = simulation.field("T").map((T, n) => T / 10 ** ((12 * ((n % 600) + 0.5)) / 600 - 2));
  expect(largestDifference(ratios, 1)).toBeLessThan(error);
});

test("hydrogen gives the same bits on every build, and on two threads", async () => {
  const run = (options) => solve("chen-blast-2d", { set: ["grid.cells=[21,14]"], steps: 5, ...options });
  const { fields } = await run({});
  for (const options of [...availableBackends().map((backend) => ({ backend })), { threads: 2 }]) {
    expect((await run(options)).fields).toEqual(fields);
  }
});

test("Godunov's flux is that of the closed form where an ideal gas is given as another EOS, vacuum included", async () => {
  const run = (eos) =>
    solve(tube(eos, { rho: 1, u: -7, v: 1, p: 1 }, { rho: 0.5, u: 6, p: 0.3 }, 0.02, [30], { flux: "godunov" }));
  const [closed, general] = [
    await run({ type: "ideal", gamma: 1.4 }),
    await run({ type: "noble-abel", gamma: 1.4, b: 0 }),
  ];
  for (const name of ["rho", "u", "v", "p"]) {
    expect(largestDifference(general.fields[name], closed.fields[name])).toBeLessThan(
      1e-9 * largest(closed.fields[name]),
    );
  }
});

test.each([
  [steam, { rho: 600, p: 1e8 }, /must be below 1 \/ b = 591/],
  [steam, { rho: 100, p: 1e5 }, /outside the van-der-waals EOS, which covers only states with a real sound speed/],
  [copper, { rho: 3e4, p: 1e9 }, /must be below rho0 s \/ \(s - 1\)/],
  [water, { rho: 1000, p: 1e7 }, /leave p out/],
  [water, { rho: "1000 + x", p: 1e7 }, /leave p out/],
  [tnt, { rho: 1, T: 300 }, /has no temperature/],
])("%j refuses the state %j", async (eos, initial, message) => {
  await expect(solve({ eos, grid: { cells: [4] }, initial, time: { end: 1e-9 } })).rejects.toThrow(message);
});
