import { calibrateStiffenedGas } from "../../src/methods/eos/calibrate";
import type { Solver } from "../../src/solver";
import { largestDifference } from "../extremes";
import { bound, CYLINDER, isPure, near, shockRadius } from "../fronts/measures";
import { advection, circle, shockBubble, square } from "../fronts/planes";
import type { Paper } from "../paper";
import { atLeast, holds, knownMiss, type Row } from "../rows";
import { failureOf, type Outcome, type Overrides, runCase } from "../support";

const WATER = { type: "stiffened", gamma: 5.5, pInf: 4.921154e8 };
const ORDERS: Overrides[] = ["constant", "minmod"].map((reconstruction) => ({
  scheme: { method: "front-tracking", flux: "godunov", reconstruction },
}));
/** The paper's 2D scheme. */
const SPLIT_GODUNOV: Overrides = { ...ORDERS[0], "scheme.splitting": "strang" };
const UNCORRECTED: Overrides = {
  scheme: { formulation: "conservative", flux: "godunov", reconstruction: "minmod", cfl: 0.8, fallback: false },
};

/** The node to the left of the interface of a 1D run. */
function lastLeft({ x, diagnostics }: Outcome): number {
  return x.findLastIndex((at) => at < diagnostics.interface);
}

function tubeRows(
  run: Outcome,
  exact: { at: number; p: number; u: number; rho: number[] },
  cells: number,
  tolerances: number[],
): Row[] {
  const sides = ["left", "right"].flatMap((side, n) =>
    Object.entries({ p: exact.p, u: exact.u, rho: exact.rho[n] }).map(([name, value]) =>
      near(
        `${name} ${side} of the interface`,
        "exact",
        value,
        run.fields[name][lastLeft(run) + n],
        tolerances[Number(name === "rho")],
      ),
    ),
  );
  const offset = Math.abs(run.diagnostics.interface - exact.at) * run.x.length;
  return [...sides, bound("error of the interface, in cells", "exact", offset, cells), isPure(run)];
}

async function twoGases(solver: Solver): Promise<Row[]> {
  const exact = {
    at: 0.509720506027887,
    p: 113783.498922181,
    u: 32.4016867596242,
    rho: [0.18596890289024, 1.26761454963656],
  };
  const run = await runCase(solver, "cocchi-two-gas-long", ORDERS[1]);
  const wiggle = ({ fields }: Outcome): number => largestDifference(fields.u.subarray(60, 112), exact.u) / exact.u;
  const baseline = wiggle(await runCase(solver, "cocchi-two-gas-long", UNCORRECTED));
  return [
    ...tubeRows(run, exact, 0.05, [0.002, 0.002]),
    atLeast({
      what: "wiggle of u between the waves, uncorrected over corrected",
      origin: "published",
      measured: baseline / wiggle(run),
      limit: 3,
    }),
  ];
}

async function gasLiquid(solver: Solver): Promise<Row[]> {
  const exact = {
    at: 0.542065632420327,
    p: 609377340.969627,
    u: 280.437549468844,
    rho: [952.983098900088, 1157.44910894122],
  };
  const trials = [
    [0.51, 4.4, 1.25],
    [0.21, 1.9, 0.54],
  ];
  const rows: Row[] = [];
  const errors: number[][] = [];
  for (const [order, overrides] of ORDERS.entries()) {
    const run = await runCase(solver, "cocchi-gas-liquid", overrides);
    const shares = ["rho", "u", "p"].map((name, n) => {
      const share =
        (100 * run.errors[name].L1 * run.x.length) / run.fields[name].reduce((sum, value) => sum + Math.abs(value));
      return {
        ...bound(`relative L1 error of ${name}, %`, "prototype", share, 1.5 * trials[order][n]),
        expected: trials[order][n],
      };
    });
    errors.push(shares.map(({ measured }) => Number(measured)));
    rows.push(
      ...[...tubeRows(run, exact, 0.1, [0.001, 0.01]), ...shares].map((row) => ({
        ...row,
        what: `order ${order + 1}: ${row.what}`,
      })),
    );
  }
  return [
    ...rows,
    holds({ what: "order 2 wins", origin: "published", measured: errors[1].every((error, n) => error < errors[0][n]) }),
  ];
}

async function uncorrectedGasLiquid(solver: Solver): Promise<Row[]> {
  const choices = { ...UNCORRECTED, "scheme.formulation": "mass-weighted" };
  const stopsOnTube = (await failureOf(solver, "cocchi-gas-liquid", choices)) !== undefined;
  const initial = [
    { material: "water", rho: 998, u: 750, p: 101325 },
    { where: "x < 0.5", material: "gas", rho: 1.177, u: 750, p: 101325 },
  ];
  const failure = await failureOf(solver, "cocchi-gas-liquid", { ...choices, initial });
  return [
    knownMiss(
      holds({ what: "it stops on the tube", origin: "published", measured: stopsOnTube }),
      "The paper's data are lost. In ours the gas is denser than the water and at 9000 atm, and the run survives.",
    ),
    holds({
      what: "it stops cleanly at a moving contact of air and water",
      origin: "published",
      measured: failure !== undefined,
    }),
  ];
}

function radialRows(run: Outcome, expected: { radius: number; p: number; u?: number; shock?: number }): Row[] {
  const when = `${Number((run.time * 1e6).toPrecision(3))} us`;
  const atInterface = (name: string): number =>
    (run.fields[name][lastLeft(run)] + run.fields[name][lastLeft(run) + 1]) / 2;
  const radius = run.diagnostics.interface;
  const measured = {
    radius,
    p: atInterface("p"),
    u: atInterface("u"),
    shock: shockRadius(run.x, [...run.fields.p], radius),
  };
  return Object.entries(expected).map(([name, value]) =>
    near(
      `${when}: ${name}`,
      "prototype",
      value,
      measured[name as keyof typeof measured],
      name === "radius" ? 0.003 : 0.02,
    ),
  );
}

/** The gas reaches to the interface itself, not to the nearest face. */
function gasMassError(run: Outcome): number {
  const shell = (4 / 3) * Math.PI * (run.diagnostics.interface ** 3 - run.mesh.edges[0][lastLeft(run) + 1] ** 3);
  return Math.abs((run.totals["mass.gas"] + shell * run.fields.rho[lastLeft(run)]) / run.initialTotals["mass.gas"] - 1);
}

async function sphere(solver: Solver): Promise<Row[]> {
  const run = (overrides: Overrides): Promise<Outcome> =>
    runCase(solver, "cocchi-spherical-explosion", { ...ORDERS[1], ...overrides });
  const [early, late, fine] = [await run({ "time.end": 4.55e-6 }), await run({}), await run({ "grid.cells": 1200 })];
  return [
    ...radialRows(early, { radius: 0.1029, p: 5.84e8 }),
    ...radialRows(late, { radius: 0.117, p: 4.07e8, u: 378, shock: 0.193 }),
    bound("error of the gas mass", "prototype", gasMassError(late), 0.006),
    atLeast({
      what: "its fall on 4 times the cells",
      origin: "prototype",
      measured: gasMassError(late) / gasMassError(fine),
      limit: 3,
    }),
  ];
}

async function cylinder(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const { end, ...expected } of CYLINDER) {
    const grid = { cells: [500], upper: [0.75], geometry: "cylindrical" };
    const overrides = { grid, boundaries: null, output: null, "initial.1.where": "r < 0.27", "time.end": end };
    rows.push(...radialRows(await runCase(solver, "cocchi-circular-explosion", overrides), expected));
  }
  return rows;
}

function calibration(solver: Solver): Row[] {
  const data = { rho: 998, p: 1e5, soundSpeed: 1647, slope: 1.921 };
  const { gamma, pInf } = calibrateStiffenedGas({ ...data, largestSpeed: 500 });
  // Two columns that collide at twice a piston's speed.
  const shockSpeed = (u: number): number =>
    solver.riemann({ left: { rho: 998, u: 2 * u, p: 1e5, eos: WATER }, right: { rho: 998, u: 0, p: 1e5, eos: WATER } })
      .speeds.rightHead;
  return [
    near("gamma of water, fitted up to 500 m/s", "published", 5.5, gamma, 0.02),
    near("pInf of water", "published", WATER.pInf, pInf, 0.02),
    ...[100, 300, 500].map((u) =>
      near(`shock speed of the paper's water at ${u} m/s`, "published", 1647 + 1.921 * u, shockSpeed(u), 0.02),
    ),
  ];
}

const PLANES = {
  "square bubble carried obliquely": advection,
  "square explosion": square,
  "circular explosion": circle,
  "shock and bubble": shockBubble,
};

export default {
  citation:
    "J.-P. Cocchi and R. Saurel, A Riemann problem based method for the resolution of compressible multimaterial flows, J. Comput. Phys. 137 (1997) 265-298",
  options: ["method: front-tracking", "splitting: strang", "radialSource: split", "formulation: mass-weighted"],
  notes: [
    "The paper has no tables of results. Expected values are exact solutions, or come from an independent 1D prototype.",
    "The square's sides are timed from 10 to 20 us. Over the first 10 us, while the shock is within a few cells of them, they are 2 % slow by default and 6 % with the paper's scheme.",
    "Its pInf of 4921.154 is in bar. Gas densities, most grids and the gas-liquid tube's data are our choice: see the cases.",
    "The three sweeps of a split step last two steps, so markers move for half of each.",
    "The corrections along the two axes are weighted by the normal instead of overwriting each other, and the normal is that of a chord 1.5 cells long.",
    "The paper gives no rule for a cell that mixes gas and liquid. Our uncorrected scheme weights their constants by mass.",
    "The paper does not say over which speeds water is fitted. Up to 500 m/s gives its constants.",
  ],
  picture: { case: "cocchi-shock-bubble" },
  checks: [
    { name: "calibration of water", quick: true, run: async (solver) => calibration(solver) },
    { name: "two gases", quick: true, run: twoGases },
    { name: "gas and liquid", quick: true, run: gasLiquid },
    { name: "gas and liquid, uncorrected", quick: true, run: uncorrectedGasLiquid },
    { name: "spherical explosion", run: sphere },
    { name: "cylindrical explosion", quick: true, run: cylinder },
    ...Object.entries(PLANES).flatMap(([name, check]) =>
      Object.entries({ default: {}, "the paper's scheme": SPLIT_GODUNOV }).map(([label, scheme]) => ({
        name: `${name}, ${label}`,
        quick: check === advection && label === "default",
        run: (solver: Solver) => check(solver, scheme),
      })),
    ),
  ],
} satisfies Paper;
