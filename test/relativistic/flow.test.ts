import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../src/index";
import { conservedAndFlux } from "../../verify/relativistic";
import { decades, gases, velocities } from "../support/relativistic";
import { largest, largestDifference, smallest, solve } from "../support/run";

const model = "srhd";
const [ideal] = gases;
const radiation = { type: "linear-barotropic", k: 3 ** -0.5 };
const powerLaw = { type: "barotropic-power-law", gamma: 4 / 3, sigma2: 0.02 };
const fluxes = ["hllc", "hllc-exact", "hll", "rusanov", "two-shock", "godunov"];
const speedOf = (lorentz) => Math.sqrt(1 - lorentz ** -2);

function tube(eos, left, right, cells, more = {}) {
  const initial = [right, { ...left, where: "x < 0.5" }];
  return { model, eos, grid: { cells: [cells] }, initial, time: { end: 0.4 }, ...more };
}

function expectSound({ fields, before, totals, inflow }) {
  expect(smallest(fields.rho)).toBeGreaterThan(0);
  expect(smallest(fields.p)).toBeGreaterThan(0);
  expect(largest(fields.lorentz)).toBeLessThan(Infinity);
  for (const name of ["mass", "energy"].filter((name) => name in totals)) {
    const size = Math.max(before[name], totals[name]);
    expect(Math.abs(totals[name] - before[name] - inflow[name]), name).toBeLessThanOrEqual(1e-12 * size);
  }
}

test.each([ideal, gases[3], gases[4], radiation, powerLaw])(
  "a uniform stream of %j is stored and kept",
  async (eos) => {
    const p = eos === radiation ? 2 / 3 : eos === powerLaw ? 0.02 * 2 ** (4 / 3) : 0.7;
    const state = { rho: 2, u: 0.5, v: -0.6, w: 0.55, p };
    const flow = { model, eos, grid: { cells: [5] }, initial: [state], time: { end: 1 } };
    const { fields, totals } = await solve(flow, { steps: 2 });
    for (const name in state) expect(largestDifference(fields[name], state[name]), name).toBeLessThan(1e-13);
    const { mass = 0, energy, momentumX, momentumY, momentumZ } = totals;
    const { conserved } = conservedAndFlux(eos, state);
    expect(largestDifference([mass, energy, momentumX, momentumY, momentumZ], conserved)).toBeLessThan(1e-12);
  },
);

describe("the default survives, and converges to the exact solution", () => {
  const fast = speedOf(1000);
  test.each([
    ["pressure ratio 1e10", gases[4], { rho: 1, p: 1 }, { rho: 1, p: 1e-10 }],
    ["vacuum opening", ideal, { rho: 1, u: -0.7, p: 1e-3 }, { rho: 2, u: 0.6, v: 0.5, p: 1e-2 }],
    ["into near vacuum", gases[3], { rho: 1, p: 10 }, { rho: 1e-12, p: 1e-13 }],
    ["collision at Lorentz factor 1000", ideal, { rho: 1, u: fast, p: 1e-2 }, { rho: 1, u: -fast, p: 1e-2 }],
    ["parting at Lorentz factor 1000", gases[1], { rho: 1, u: -fast, p: 1 }, { rho: 1, u: fast, p: 1 }],
    ["radiation over ten decades", radiation, { rho: 1e5 }, { rho: 1e-5, v: 0.5 }],
    ["power law", powerLaw, { rho: 1, u: 0.9 }, { rho: 3, u: -0.5, w: 0.5 }],
  ])("%s", async (_, eos, left, right) => {
    const [coarse, fine] = [await solve(tube(eos, left, right, 100)), await solve(tube(eos, left, right, 800))];
    expectSound(fine);
    expect(fine.errors.rho.L1).toBeLessThan(0.5 * coarse.errors.rho.L1);
  });

  test("at a wall, which leaves the published pressure", async () => {
    const run = await solve("relativistic-wall-shock");
    expectSound(run);
    expect(Math.abs(run.fields.p[100] / 1336.5546 - 1)).toBeLessThan(5e-3);
    expect(run.errors.p.L1).toBeLessThan(5e-3 * 1336.5546);
  });
});

test("the default places the waves of a tangential tube better than HLLC alone", async () => {
  const errorOf = async (set) => (await solve("pons-tangential-09-09", { set })).errors.rho.L1;
  expect(await errorOf([])).toBeLessThan(0.65 * (await errorOf(["scheme.flux=hllc"])));
});

test("WENO forms the shocks of a collision in the middle of a cell", async () => {
  const { errors } = await solve("balsara-noh-2", { set: ["scheme.reconstruction=weno5-z", "grid.cells=101"] });
  expect(errors.rho.L1).toBeLessThan(0.15);
});

test("gas at 1e-10 of light speed moves as a Newtonian one", async () => {
  const sod = (unit, model) => ({
    ...tube({ type: "ideal", gamma: 1.4 }, { rho: 1, p: unit ** 2 }, { rho: 0.125, p: 0.1 * unit ** 2 }, 100),
    model,
    scheme: { flux: "godunov" },
    time: { end: 0.2 / unit },
  });
  const [slow, newtonian] = [await solve(sod(1e-10, model)), await solve(sod(1, "euler"))];
  expect(largestDifference(slow.fields.rho, newtonian.fields.rho)).toBeLessThan(1e-9);
});

test("every flux and reconstruction survives random tubes", async () => {
  const state = fc.tuple(decades(-5, 3), decades(-6, 4), velocities(3));
  const scheme = fc.oneof(
    fc.constant({}),
    fc.record({ flux: fc.constantFrom(...fluxes), reconstruction: fc.constantFrom("constant", "superbee", "weno5-z") }),
  );
  const eoses = fc.constantFrom(...gases, radiation);
  const property = fc.asyncProperty(eoses, state, state, scheme, async (eos, one, other, scheme) => {
    const [left, right] = [one, other].map(([rho, heat, velocity]) => ({
      rho,
      ...velocity,
      ...(!eos.k && { p: heat * rho }),
    }));
    expectSound(await solve(tube(eos, left, right, 30, { scheme, time: { end: 1e3 } }), { steps: 20 }));
  });
  await fc.assert(property, { seed: 6, numRuns: 60 });
});

describe("smooth flow converges at the order of the scheme", () => {
  /** Between runs on n, 2n and 4n cells per axis. */
  async function selfOrder(flow, n, dimensions) {
    const runs = [];
    for (const cells of [n, 2 * n, 4 * n])
      runs.push(await solve({ ...flow, grid: { ...flow.grid, cells: Array(dimensions).fill(cells) } }));
    const [coarse, fine] = [0, 1].map((k) => {
      const [side, difference] = [runs[k + 1].mesh.cells[0], runs[k].fields.p.slice()];
      runs[k + 1].fields.p.forEach((p, cell) => {
        difference[((cell % side) >> 1) + (Math.floor(cell / side) >> 1) * (side / 2)] -= p / 2 ** dimensions;
      });
      return difference.reduce((sum, value) => sum + Math.abs(value), 0) / difference.length;
    });
    return Math.log2(coarse / fine);
  }
  const wave = {
    rho: "1 + 0.3 * sin(2 * pi * (x + y))",
    u: "0.5 + 0.1 * cos(2 * pi * y)",
    v: "0.4 + 0.1 * sin(2 * pi * x)",
    w: 0.3,
  };

  test.each([
    [gases[4], { p: "1 + 0.2 * cos(2 * pi * x)" }],
    [radiation, {}],
  ])("oblique waves of %j in 2D", async (eos, pressure) => {
    const flow = { model, eos, initial: [{ ...wave, ...pressure }], boundaries: "periodic", time: { end: 0.15 } };
    expect(await selfOrder(flow, 20, 2)).toBeGreaterThan(1.8);
  });

  test.each([
    ["spherical", 3],
    ["cylindrical", 2],
  ])("Milne's expansion, u = r / t, in %s geometry", async (geometry, dimensions) => {
    const rho = `(t^2 - x^2)^(-${dimensions} / 2)`;
    const state = { rho, u: "x / t", p: `(${rho})^(5/3)` };
    const start = Object.fromEntries(
      Object.entries(state).map(([name, value]) => [name, value.replace(/\bt\b/g, "1")]),
    );
    const flow = { model, eos: ideal, initial: [start], exact: state, boundaries: { x: ["wall", state] } };
    const errorOn = async (cells) =>
      (await solve({ ...flow, grid: { cells: [cells], upper: [0.8], geometry }, time: { start: 1, end: 1.5 } })).errors
        .p.L1;
    expect(Math.log2((await errorOn(100)) / (await errorOn(200)))).toBeGreaterThan(1.85);
  });

  test("WENO carries a density wave at fifth order", async () => {
    const state = (x) => ({ rho: `1 + 0.5 * sin(2 * pi * (${x}))`, u: 0.8, v: 0.5, p: 0.5 });
    const flow = { model, eos: ideal, initial: [state("x")], exact: state("x - 0.8 * t"), boundaries: "periodic" };
    const scheme = { reconstruction: "weno5-z", integrator: "rk4", cfl: 0.4 };
    const errorOn = async (cells) =>
      (await solve({ ...flow, scheme, grid: { cells: [cells] }, time: { end: 0.3 } })).errors.rho.L1;
    expect(Math.log2((await errorOn(32)) / (await errorOn(64)))).toBeGreaterThan(4.6);
  });
});

test.each(["hllc", "two-shock", "godunov"])("%s keeps a contact with shear at rest", async (flux) => {
  const run = await solve(
    tube(gases[3], { rho: 10, v: 0.9, p: 1 }, { rho: 0.1, w: -0.5, p: 1 }, 20, { scheme: { flux } }),
  );
  for (const name of ["rho", "u", "v", "p"]) expect(run.errors[name].L1, name).toBeLessThan(1e-12);
});

test.each([
  [{ initial: [{ rho: 1, u: 0.8, v: 0.6, p: 1 }] }, /speed is 1, but must be below 1, the speed of light/],
  [{ initial: [{ rho: 1, u: "2 * x", p: 1 }] }, /x = 0\.55, the speed is 1\.1,/],
  [{ boundaries: { x: [{ rho: 1, u: 1.5, p: 1 }, "outflow"] } }, /speed is 1\.5/],
  [{ eos: { type: "ideal", gamma: 3 } }, /at most 2/],
  [{ eos: radiation, initial: [{ rho: 3, p: "1 + x" }] }, /barotropic EOS gives/],
  [{ eos: { ...powerLaw, sigma2: 0.5 }, initial: [{ rho: "1 + 9 * x" }] }, /sound speed at rho = 4\.15/],
  [{ gravity: [-1] }, /no gravity/],
  [{ eos: { type: "stiffened", gamma: 2, pInf: 1 } }, /does not suit the srhd model/],
])("%j is refused", async (change, message) => {
  const flow = { model, eos: ideal, grid: { cells: [10] }, initial: [{ rho: 1, p: 1 }], time: { end: 1 }, ...change };
  const error = await solve(flow).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
