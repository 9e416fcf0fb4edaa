import type * as Interface from "../../assembly/modules/interface";
import * as fan from "../../assembly/riemann/fan-rows";
import { ROW, Workspace } from "../../bindings";
import { FlowError } from "../../src/case/errors";
import { vacuumPressure } from "../../src/methods/eos";
import type { RiemannState } from "../../src/methods/riemann";
import type { Solver } from "../../src/solver";
import { fanOf, ghostFluid, percentErrors, starRows, type Tube, tubeRows } from "../interfaces";
import type { Paper } from "../paper";
import { atLeast, atMost, holds, knownMiss, relative, type Row } from "../rows";
import { caseWith, failureOf, type Outcome, runCase, runLadder } from "../support";

/** `isentropic` is the interface's pressure and velocity by eqs. A.5 and A.6, computed independently. */
const TUBES: Record<string, Tube & { isentropic: number[] }> = {
  "hu-1a": {
    star: [0.3143967, 0.9013775, 0.6352],
    errors: [0.35, 1.6, 0.45],
    x0: 0.5,
    isentropic: [0.316293259107889, 0.897067034894186],
  },
  "hu-1b": {
    star: [237.6352, 13.33667, 0.7001],
    errors: [1.4, 2.0, 0.91],
    x0: 0.5,
    isentropic: [360.73782157302, 6.0278002317002],
  },
  "hu-1c": {
    star: [375.4817, 5.303194, 0.9061],
    errors: [3.6, 3.4, 0.75],
    x0: 0.8,
    isentropic: [449.038523197497, 2.0160282626672],
  },
  "hu-1d": {
    star: [424.2451, 3.068762, 0.8114],
    errors: [2.5, 4.8, 0.79],
    x0: 0.75,
    isentropic: [464.797509065566, 1.37251872033125],
  },
  "hu-2a": {
    star: [40.33567, 56.42297, 0.7642],
    errors: [0.48, 1.9, 0.66],
    x0: 0.2,
    isentropic: [80.7199504471311, 51.6188201384364],
  },
  "hu-2b": {
    star: [419.5509, 5.897651, 0.8359],
    errors: [3.4, 3.4, 1.3],
    x0: 0.6,
    isentropic: [519.007859428249, 2.69916933619218],
  },
  "hu-2c": {
    star: [528.5794, 1.621856, 0.6487],
    errors: [3.8, 4.7, 1.5],
    x0: 0.6,
    isentropic: [563.524856595597, 1.2574391672095],
  },
  "hu-3a": {
    star: [974.01, 5.869051, 0.5047],
    errors: [0.04, 2.6, 0.81],
    x0: 0.5,
    isentropic: [974.032568212808, 5.86390875180024],
  },
  "hu-3b": {
    star: [23742.27, 77.74449, 0.5777],
    errors: [0.19, 0.54, 0.49],
    x0: 0.5,
    isentropic: [24312.3646122715, 74.564581786558],
  },
};

const A = { ghosts: "interaction-a" };

/** The pressure and velocity that the kernel finds between two ideal or Tait states. */
function byCharacteristics(solver: Solver, sides: RiemannState[]): number[] {
  const space = new Workspace(solver.runtime);
  const block = space.allocate(fan.FAN_ROWS * ROW);
  const kernel = space.link<typeof Interface>("interface", {});
  space.open();
  const rows = space.doubles(block, fan.FAN_ROWS * ROW);
  sides.forEach(({ rho, u = 0, p = NaN, eos }, n) => {
    const [gamma, pInf] = [Number(eos!.gamma), -vacuumPressure(eos!)];
    const side = [rho, u, p, gamma, pInf, Math.sqrt((gamma * (p + pInf)) / rho)];
    side.forEach((value, row) => (rows[(n === 0 ? fan.LEFT : fan.RIGHT) + row * ROW] = value));
  });
  kernel.call.solveByCharacteristics(block, 1);
  return [rows[fan.STAR_P], rows[fan.LEFT + fan.STAR_U]];
}

function solverRows(solver: Solver): Row[] {
  const gas = (u: number, p: number, gamma: number): RiemannState => ({ rho: 1, u, p, eos: { type: "ideal", gamma } });
  const [left, right] = [gas(-1, 1, 1.4), gas(1.5, 0.7, 1.667)];
  const { p, u } = solver.riemann({ left, right }).star!;
  const problems = Object.entries(TUBES).map(([id, { isentropic }]) => ({
    id,
    sides: fanOf(solver, id).sides,
    isentropic,
  }));
  return [...problems, { id: "two fans", sides: [left, right], isentropic: [p, u] }].flatMap(
    ({ id, sides, isentropic }) =>
      byCharacteristics(solver, sides).map((measured, n) =>
        relative({ what: `${id} ${"pu"[n]}`, origin: "exact", expected: isentropic[n], measured, tolerance: 1e-9 }),
      ),
  );
}

/** A scheme's error in one of rho, u and p, over that of algorithm A. Infinite if it stops with a FlowError. */
async function timesWorse(solver: Solver, id: string, choices: object, variable = 0): Promise<number> {
  const errorOf = async (scheme: object) =>
    percentErrors(solver, await runCase(solver, id, ghostFluid(scheme)), TUBES[id])[variable];
  try {
    return (await errorOf(choices)) / (await errorOf(A));
  } catch (error) {
    if (error instanceof FlowError) return Infinity;
    throw error;
  }
}

async function rankingRows(solver: Solver): Promise<Row[]> {
  const rankings: [id: string, choices: object, least: number, variable?: number][] = [
    ["hu-1d", { ghosts: "original" }, 3],
    ["hu-2b", { ghosts: "original" }, 10],
    ["hu-2c", { ghosts: "original" }, 10],
    ["hu-1a", { ghosts: "interaction-b" }, 1.5],
    ["hu-1b", { ghosts: "single-fluid" }, 1.5],
    ["hu-1c", { ghosts: "single-fluid" }, 1.5],
    ["hu-3b", { ghosts: "gas-water" }, 1.5, 2],
    ["hu-1c", { ...A, interfaceUpdate: "step" }, 2],
    ["hu-2b", { ...A, interfaceUpdate: "step" }, 2],
  ];
  const rows: Row[] = [];
  for (const [id, choices, limit, variable] of rankings) {
    const what = `${id}, ${Object.values(choices).join(" per ")}: error over that of algorithm A`;
    rows.push(atLeast({ what, origin: "published", measured: await timesWorse(solver, id, choices, variable), limit }));
  }
  const { warnings } = await runCase(solver, "hu-2c", ghostFluid({ ghosts: "original" }));
  const warns = warnings.some((warning) => warning.includes("distrust the result"));
  rows.push(
    holds({ what: "the original method's failure on hu-2c is reported", origin: "published", measured: warns }),
  );
  const failure = await failureOf(solver, "hu-2a", ghostFluid({ ghosts: "interaction-b" }));
  return [
    ...rows,
    holds({ what: "algorithm B stops cleanly on hu-2a", origin: "published", measured: failure !== undefined }),
  ];
}

/** The largest density between two positions. */
function peak({ x, fields }: Outcome, from: number, to: number): number {
  return Math.max(...fields.rho.filter((_, i) => x[i] > from && x[i] < to));
}

async function blastRows(solver: Solver): Promise<Row[]> {
  const runWith = (flux: string) => runCase(solver, "hu-2d", ghostFluid({ ...A, flux }));
  const [global, local] = [await runWith("lax-friedrichs"), await runWith("local-lax-friedrichs")];
  const sharpness = [global, local].flatMap(({ x, fields: { rho }, diagnostics, case: { scheme } }) =>
    [diagnostics.interface, diagnostics.interface2].map((place, n) => {
      const i = x.findIndex((centre) => centre > place);
      const measured = Math.abs((rho[i] - rho[i - 1]) / (rho[i + 2] - rho[i - 3]));
      return atLeast({
        what: `${scheme.flux}, contact ${n + 1}: share of its jump in one cell`,
        origin: "published",
        measured,
        limit: 0.7,
      });
    }),
  );
  const measured = peak(local, 0.84, 0.88) / peak(global, 0.84, 0.88);
  return [
    ...sharpness,
    atMost({ what: "peak behind the right shock, local over global", origin: "published", measured, limit: 1 }),
  ];
}

/** The mean of |error| over time, in percent. The flow is symmetric to the bit, so the upper half serves. */
async function heliumMassError(solver: Solver, dx: number): Promise<number> {
  const grid = { "grid.lower": [0, 0], "grid.cells": [Math.round(325 / dx), Math.round(44.5 / dx)], "time.end": 160 };
  const simulation = await solver.simulate(
    caseWith("hu-helium-bubble", { ...grid, ...ghostFluid({ ...A, isobaricFix: false }) }),
  );
  const start = simulation.totals()["mass.helium"];
  let sum = 0;
  for (let until = 2; until <= 160; until += 2) {
    await simulation.run({ until });
    sum += Math.abs(simulation.totals()["mass.helium"] / start - 1);
  }
  simulation.dispose();
  return (100 * sum) / 80;
}

const HELIUM_ERRORS = new Map([
  [2, 0.53],
  [1, 0.37],
  [0.5, 0.28],
  [0.25, 0.12],
]);

async function heliumRows(solver: Solver): Promise<Row[]> {
  const spacings = [...HELIUM_ERRORS.keys()];
  const errors: number[] = [];
  for (const dx of spacings) errors.push(await heliumMassError(solver, dx));
  const rows = spacings.map((dx, n) => {
    const expected = HELIUM_ERRORS.get(dx)!;
    return atMost({
      what: `dx = ${dx}: mean mass error, %`,
      origin: "published",
      expected,
      measured: errors[n],
      limit: 2 * expected,
    });
  });
  const falls = errors.every((error, n) => n === 0 || error < errors[n - 1]);
  const trend = knownMiss(
    holds({ what: "it falls with dx", origin: "published", measured: falls }),
    "It falls from dx = 1 on, but at dx = 2 it is half the paper's. Most of it comes after t = 50, along the slip line.",
  );
  return [...rows, trend];
}

/** In the case's units the shock reaches the cavity at this time, and a unit of time is 100 us and one of speed 10 m/s. */
const IMPACT = 0.0021;

async function cavityRows(solver: Solver): Promise<Row[]> {
  const half = {
    "grid.lower": [-6, 0],
    "grid.cells": [400, 200],
    "boundaries.y": ["wall", "outflow"],
    "time.end": 0.049,
  };
  const simulation = await solver.simulate(
    caseWith("hu-cavity-collapse", { ...half, ...ghostFluid({ ...A, fallback: true }) }),
  );
  const jet = { time: NaN, speed: 0 };
  const smallest = { time: NaN, volume: Infinity };
  let [kelvin, pieces] = [0, 0];
  for (let step = 1; step <= 2 * 46; step++) {
    const microseconds = step / 20;
    await simulation.run({ until: IMPACT + microseconds / 100 });
    const [phi, u, p, rho] = ["phi", "u", "p", "rho"].map((name) => simulation.field(name));
    const nose = phi.subarray(0, 400).findIndex((level) => level > 0);
    if (nose > 0) Object.assign(jet, { time: microseconds, speed: Math.max(jet.speed, 10 * u[nose - 1]) });
    const volume = simulation.field("fraction.air").reduce((sum, fraction) => sum + fraction);
    if (volume < smallest.volume) Object.assign(smallest, { time: microseconds, volume });
    // The air starts at 293 K.
    kelvin = phi.reduce(
      (most, level, n) => (level > 0 ? Math.max(most, (293 * 0.0012 * p[n]) / rho[n]) : most),
      kelvin,
    );
    if (microseconds > 3.3) pieces = Math.max(pieces, 2 * simulation.curves().length);
  }
  simulation.dispose();
  return [
    relative({
      what: "the jet reaches the far wall, us",
      origin: "published",
      expected: 3.1,
      measured: jet.time,
      tolerance: 0.1,
    }),
    relative({
      what: "its highest speed, m/s",
      origin: "published",
      expected: 2800,
      measured: jet.speed,
      tolerance: 0.15,
    }),
    atLeast({
      what: "pieces left by the secondary jets",
      origin: "published",
      expected: 4,
      measured: pieces,
      limit: 4,
    }),
    relative({
      what: "time of the smallest volume, us",
      origin: "published",
      expected: 4.3,
      measured: smallest.time,
      tolerance: 0.15,
    }),
    atLeast({ what: "highest temperature of the air, K", origin: "published", measured: kelvin, limit: 10_000 }),
  ];
}

export default {
  citation:
    "X. Y. Hu and B. C. Khoo, An interface interaction method for compressible multifluids, J. Comput. Phys. 198 (2004) 35-64",
  options: [
    "method: ghost-fluid",
    "ghosts: interaction-a",
    "ghosts: interaction-b",
    "ghosts: original",
    "ghosts: single-fluid",
    "ghosts: gas-water",
    "interfaceSolver: characteristic",
    "interfaceSolver: acoustic",
    "interfaceUpdate: step",
    "levelSetVelocity: normal",
  ],
  notes: [
    "The water is barotropic, in units of 1000 kg/m^3 and 1 bar. The prototype's errors on hu-3a and hu-3b are for stiffened water.",
    "The paper solves the interface once per step; by default we do at every stage, which cuts the density error of hu-1c and hu-2b to a third.",
    "The original method does not stop on hu-2c here, but the interface runs out of the tube, and the run warns that its masses have drifted.",
    "Extension follows the characteristics of eq. 4 instead of marching it, the level set moves at every stage, and reinitialisation spares one layer of nodes, not the band.",
    "By default the level set also slides along the interface with the heavier fluid. The paper's own choices are `levelSetVelocity: normal`, `frozenLayers: 4` and `interfaceUpdate: step`; with them the helium's error is 0.47, 0.40 and 0.54% at dx = 2, 1 and 0.5.",
    "The domains, the place of the cavity's shock and the end of hu-2d are our choice. The helium bubble's 427 us are t = 123.8 after impact, not 1.238.",
  ],
  picture: { case: "hu-cavity-collapse", overrides: { "grid.cells": [160, 160], "time.end": 0.03, output: null } },
  checks: [
    {
      name: "exact star states",
      quick: true,
      run: async (solver) => Object.entries(TUBES).flatMap(([id, tube]) => starRows(solver, id, tube)),
    },
    { name: "the characteristic solver", quick: true, run: async (solver) => solverRows(solver) },
    { name: "algorithm A on the tubes", quick: true, run: (solver) => tubeRows(solver, TUBES, A, 1) },
    { name: "the default scheme on the tubes", quick: true, run: (solver) => tubeRows(solver, TUBES, {}, 1) },
    {
      name: "refinement",
      async run(solver) {
        const rows: Row[] = [];
        for (const id of ["hu-1a", "hu-1b", "hu-1c", "hu-1d"]) {
          const { orders } = await runLadder(solver, id, [100, 400, 1600], ghostFluid(A), (run) => run.errors.p.L1);
          rows.push(
            atLeast({ what: `${id} least order of p`, origin: "published", measured: Math.min(...orders), limit: 0.5 }),
          );
        }
        return rows;
      },
    },
    { name: "rankings", run: rankingRows },
    {
      name: "masses of hu-1a",
      quick: true,
      async run(solver) {
        const { drift, initialTotals } = await runCase(solver, "hu-1a", ghostFluid(A));
        return ["mass.left", "mass"].map((what) =>
          atMost({
            what: `${what} error, %`,
            origin: "published",
            measured: Math.abs((100 * drift[what]) / initialTotals[what]),
            limit: 0.2,
          }),
        );
      },
    },
    { name: "hu-2d", run: blastRows },
    { name: "helium mass", run: heliumRows },
    { name: "hu-cavity-collapse", run: cavityRows },
  ],
} satisfies Paper;
