import { observedOrders } from "../../src/analysis/convergence";
import type { Solver } from "../../src/solver";
import { largestDifference } from "../extremes";
import type { Paper } from "../paper";
import { defaultConverges } from "../real-gas/default-scheme";
import { absolute, atLeast, atMost, holds, range, relative, type Row } from "../rows";
import { caseWith, type Outcome, type Overrides, runCase } from "../support";

type Mode = "off" | "switched" | "always";

const MODES: Mode[] = ["off", "switched", "always"];
const JUMPS: Record<string, number> = { "banks-contact": 0.5, "banks-shock": 0.25, "banks-tube": 0 };
const TUBE_PRESSURE = 1.18517981217;

function published(energyCorrection: Mode, flux = "roe", cfl = 0.8): Overrides {
  const muscl = { reconstruction: "minmod", variables: "characteristic", tracing: true, cfl };
  return { scheme: { flux, ...muscl, energyCorrection, ...(flux === "roe" && { entropyFix: false }) } };
}

/** On the paper's grid: `points` cell centres from one end to the other. That on the jump has the right state. */
function runOnPoints(solver: Solver, id: string, points: number, overrides: Overrides): Promise<Outcome> {
  const { lower, upper } = caseWith(id).grid;
  const half = (0.5 * (upper[0] - lower[0])) / (points - 1);
  const grid = { cells: [points], lower: [lower[0] - half], upper: [upper[0] + half] };
  return runCase(solver, id, { grid, "initial.1.where": `x < ${JUMPS[id] - half}`, ...overrides });
}

async function exactStates(solver: Solver): Promise<Row[]> {
  const { eos } = caseWith("banks-tube");
  const row = (what: string, expected: number, measured: number): Row =>
    relative({ what, origin: "exact", expected, measured, tolerance: 1e-9 });
  const shocks = [
    [1, 5, 1.7917322236432, 1.3294824356288, 3.0086896169548],
    [0.5, 1.2, 0.55045810885642, 0.19148437582262, 2.0889432794795],
  ].flatMap(([rhoAhead, p, rho, u, speed]) => {
    const fan = solver.riemann({ eos, left: { rho, u, p }, right: { rho: rhoAhead, p: 1 } });
    return [
      row(`shock to p = ${p}, rho`, rho, fan.star!.rhoRight),
      row(`shock to p = ${p}, u`, u, fan.waveCurve("right", p)),
      row(`shock to p = ${p}, speed`, speed, fan.speeds.rightHead),
    ];
  });
  const star = solver.exact(caseWith("banks-tube"))!.fan!.star!;
  return [
    ...shocks,
    row("tube, star p", TUBE_PRESSURE, star.p),
    row("tube, star u", -0.178174078064, star.u),
    row("tube, star rho on the left", 0.546876439706, star.rhoLeft),
    row("tube, star rho on the right", 1.85483772717, star.rhoRight),
  ];
}

async function contact(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const flux of ["roe", "hllc"]) {
    for (const mode of MODES) {
      const { fields } = await runOnPoints(solver, "banks-contact", 101, published(mode, flux));
      const [p, u] = [largestDifference(fields.p, 2), largestDifference(fields.u, 1)];
      const what = `${flux}, ${mode}, change of p`;
      if (mode === "off")
        rows.push(range({ what, origin: "prototype", expected: 1.9e-2, measured: p, low: 1e-2, high: 3e-2 }));
      else rows.push(atMost({ what: `${what} and u`, origin: "exact", measured: Math.max(p, u), limit: 1e-12 }));
    }
  }
  return rows;
}

async function balances(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  const add = (what: string, measured: number): number =>
    rows.push(atMost({ what, origin: "exact", measured: Math.abs(measured), limit: 1e-12 }));
  for (const mode of MODES) {
    const { drift, diagnostics } = await runCase(solver, "banks-shock", published(mode));
    add(`${mode}, drift of mass`, drift.mass);
    add(`${mode}, drift of momentum`, drift.momentumX);
    add(`${mode}, drift of energy beyond that reported`, drift.energy - (diagnostics.energyAdded ?? 0));
  }
  add("ideal gas, energy added", (await runCase(solver, "sod", published("always"))).diagnostics.energyAdded);
  return rows;
}

async function shockGains(solver: Solver): Promise<Row[]> {
  const points = [101, 201, 401, 801];
  const printed = [8.024e-5, 4.4719e-5, 2.3977e-5, 1.2725e-5];
  const rows: Row[] = [];
  for (const cfl of [0.45, 0.8]) {
    const gains: Record<string, number[]> = { always: [], switched: [] };
    for (const mode of ["always", "switched"] as const) {
      for (const m of points) {
        gains[mode].push(
          (await runOnPoints(solver, "banks-shock", m, published(mode, "roe", cfl))).diagnostics.energyAdded,
        );
      }
    }
    const { always, switched } = gains;
    const figure = (what: string, measured: number) => ({
      what: `CFL ${cfl}, ${what}`,
      origin: "published" as const,
      measured,
    });
    rows.push(
      relative({ ...figure("always, 101 points", always[0]), expected: 3.138e-2, tolerance: cfl < 0.5 ? 0.05 : 0.3 }),
      absolute({ ...figure("always, 801 points over 101", always[3] / always[0]), expected: 1, tolerance: 0.03 }),
      ...printed.map((expected, k) => {
        const [low, high] = cfl < 0.5 ? [0.85, 1.15] : [0.5, 2];
        return range({
          ...figure(`switched, ${points[k]} points`, switched[k]),
          expected,
          low: low * expected,
          high: high * expected,
        });
      }),
      ...points
        .slice(1)
        .map((m, k) =>
          range({ ...figure(`switched, fall to ${m} points`, switched[k] / switched[k + 1]), low: 1.7, high: 2.1 }),
        ),
    );
  }
  return rows;
}

/** The density error around the shock, as in Tables 3 and 4. */
function windowError(solver: Solver, { x, fields, time }: Outcome): number {
  const fan = solver.exact(caseWith("banks-tube"))!.fan!;
  const dx = x[1] - x[0];
  const inside = (position: number): boolean => Math.abs(position + 3.1) < 0.1 + dx / 4;
  return x.reduce((sum, at, n) => sum + (inside(at) ? dx * Math.abs(fields.rho[n] - fan.at(at / time).rho) : 0), 0);
}

async function tubeTables(solver: Solver): Promise<Row[]> {
  const points = [201, 401, 801, 1601, 3201];
  const printed = {
    conservative: [3.88e-3, 3.41e-3, 2.84e-3, 1.78e-3, 1.19e-3],
    corrected: [2.23e-3, 1.77e-3, 9.73e-4, 5.19e-4, 2.55e-4],
    "energy added": [0.125, 0.0805, 0.0515, 0.0328, 0.0208],
  };
  const ours: Record<string, number[]> = { conservative: [], corrected: [], "energy added": [], hllc: [] };
  for (const m of points) {
    const run = (mode: Mode, flux?: string) => runOnPoints(solver, "banks-tube", m, published(mode, flux));
    const corrected = await run("switched");
    ours.conservative.push(windowError(solver, await run("off")));
    ours.corrected.push(windowError(solver, corrected));
    ours["energy added"].push(corrected.diagnostics.energyAdded);
    ours.hllc.push(windowError(solver, await run("switched", "hllc")));
  }
  const origin = "published";
  const rate = (name: string, low: number, high: number): Row => {
    const [measured] = observedOrders([800, 3200], [ours[name][2], ours[name][4]]);
    return range({ what: `${name}, rate from 801 to 3201 points`, origin, measured, low, high });
  };
  return [
    ...Object.entries(printed).flatMap(([name, values]) =>
      values.map((expected, k) => {
        const tolerance = name === "energy added" ? 0.1 : 0.3;
        return relative({ what: `${name}, ${points[k]} points`, origin, expected, measured: ours[name][k], tolerance });
      }),
    ),
    rate("conservative", 0.5, 0.75),
    rate("corrected", 0.85, 1.1),
    rate("energy added", 0.61, 0.69),
    atMost({
      what: "corrected over conservative, 3201 points",
      origin,
      measured: ours.corrected[4] / ours.conservative[4],
      limit: 1 / 3,
    }),
    ...points.map((m, k) =>
      range({
        what: `hllc over roe, ${m} points`,
        origin: "prototype",
        measured: ours.hllc[k] / ours.corrected[k],
        low: 0.7,
        high: 1.05,
      }),
    ),
  ];
}

async function tubePlateau(solver: Solver): Promise<Row[]> {
  const figure = async (mode: Mode) => {
    const { x, fields } = await runOnPoints(solver, "banks-tube", 201, published(mode));
    const plateau = fields.p.filter((_, n) => x[n] > -2.5 && x[n] < 1.5);
    return {
      what: `${mode}, largest |p - p*|`,
      origin: "prototype",
      measured: largestDifference(plateau, TUBE_PRESSURE),
    } as const;
  };
  return [
    atMost({ ...(await figure("switched")), expected: 2.6e-5, limit: 2e-4 }),
    atLeast({ ...(await figure("off")), expected: 2e-2, limit: 1e-2 }),
  ];
}

async function carriedBubble(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  const stream = { u: 0.7, v: -0.4, p: 1 };
  const initial = [
    { ...stream, rho: 0.5 },
    { ...stream, rho: 2, where: "hypot(x - 0.5, y - 0.5) < 0.25" },
  ];
  for (const mode of ["switched", "always"] as const) {
    const overrides = { ...published(mode), initial, boundaries: "periodic", "grid.cells": [40, 32] };
    const { fields } = await runCase(solver, "banks-bubble", overrides);
    const measured = Math.max(...Object.entries(stream).map(([name, value]) => largestDifference(fields[name], value)));
    rows.push(atMost({ what: `${mode}, change of p, u and v`, origin: "exact", measured, limit: 1e-11 }));
  }
  return rows;
}

/** The paper has figures only, so these measures of them are ours. */
async function shockedBubble(solver: Solver): Promise<Row[]> {
  const measure = async (mode: Mode) => {
    // Nothing from above y = 0.5 reaches the axis in time.
    const lowerHalf = { "grid.cells": [400, 200], "grid.upper": [1, 0.5] };
    const simulation = await solver.simulate(caseWith("banks-bubble", { ...published(mode), ...lowerHalf }));
    const [x] = simulation.mesh.centres;
    const axis = (name: string): Float64Array => simulation.field(name).subarray(0, x.length);
    await simulation.run({ until: 0.2 });
    const edge = axis("rho").findIndex((rho) => rho > 1.25);
    const near = axis("p").subarray(edge - 8, edge + 9);
    const wiggle = largestDifference(
      near.subarray(1, -1).map((p, n) => near[n] + near[n + 2] - 2 * p),
      0,
    );
    await simulation.run();
    const p = axis("p");
    const peak = largestDifference(p, 0);
    simulation.dispose();
    return { wiggle, peak, position: x[p.indexOf(peak)] };
  };
  const [plain, corrected] = [await measure("off"), await measure("switched")];
  const origin = "published";
  return [
    atMost({
      what: "t = 0.2, curvature of p at the edge, corrected over conservative",
      origin,
      measured: corrected.wiggle / plain.wiggle,
      limit: 0.2,
    }),
    range({
      what: "t = 0.31, position of the transmitted shock",
      origin,
      measured: corrected.position,
      low: 0.65,
      high: 0.78,
    }),
    holds({ what: "t = 0.31, it is stronger when corrected", origin, measured: corrected.peak > plain.peak }),
  ];
}

export default {
  citation:
    "J. W. Banks, On Exact Conservation for the Euler Equations with Complex Equations of State, Commun. Comput. Phys. 8 (2010) 995-1015",
  options: [
    "energyCorrection: switched",
    "flux: roe",
    "reconstruction: minmod",
    "variables: characteristic",
    "tracing: true",
  ],
  notes: [
    "The right density of the shock tube is printed as 1. The paper's shock speed and tables are those of 2.",
    "The JWL reference density is 1; the paper's v0 only shifts the energy.",
    "The switch depends on the scale of the eigenvectors, which the paper leaves open. Ours are in units of density.",
    "Table 2 comes out at CFL 0.45, not at the stated 0.8.",
    "The paper only cites its 2D scheme. Ours is the unsplit Hancock predictor with tracing, on a uniform grid.",
  ],
  picture: { case: "banks-bubble", overrides: { ...published("switched"), "grid.cells": [200, 200] } },
  checks: [
    { name: "exact shocks and tube", quick: true, run: exactStates },
    { name: "a moving contact", quick: true, run: contact },
    { name: "what is conserved", quick: true, run: balances },
    { name: "energy added by a shock (Table 2)", run: shockGains },
    { name: "errors of the tube (Tables 3 and 4)", run: tubeTables },
    { name: "the tube's pressure plateau", quick: true, run: tubePlateau },
    { name: "a bubble in an oblique stream", quick: true, run: carriedBubble },
    { name: "the shocked bubble", run: shockedBubble },
    {
      name: "the default scheme converges",
      quick: true,
      run: (solver) => defaultConverges(solver, Object.keys(JUMPS)),
    },
  ],
} satisfies Paper;
