import type { Solver } from "../../src/solver";
import { highest } from "../extremes";
import { balanceRow, between, distanceBetween, disturbance, lastCrossing, plateauRows } from "../mixtures";
import type { Paper } from "../paper";
import { absolute, atLeast, atMost, each, relative, type Row } from "../rows";
import { caseWith, type Outcome, type Overrides, runCase } from "../support";

const COMMON = { flux: "roe", reconstruction: "minmod", integrator: "forward-euler", cfl: 0.3, fallback: false };
const CORRECTED = { scheme: { formulation: "energy-correction", ...COMMON } };
const UNCORRECTED = { scheme: { formulation: "conservative", coupling: "coupled", ...COMMON } };

function convect(solver: Solver, scheme: Overrides, u: number, steps: number): Promise<Outcome> {
  return runCase(solver, "jenny-convection", { ...scheme, "constants.speed": u, "time.end": 1 }, { steps });
}

async function convection(solver: Solver): Promise<Row[]> {
  const first = await convect(solver, UNCORRECTED, 100, 1);
  const sigma = (100 * first.time) / (0.09 / 200);
  const expected = (sigma * (1 - sigma) * (2 - 1) * (1.4 - 1.2)) / (sigma * 0.2 * 2 + (1 - sigma) * 0.4);
  const error = async (scheme: Overrides, u: number): Promise<number> =>
    disturbance(await convect(solver, scheme, u, 200), { p: 1e5, u });
  const byMach = await error({ ...CORRECTED, "scheme.faceState": "roe-mach" }, 360);
  const direct = await error({ ...CORRECTED, "scheme.flux": "godunov" }, 360);
  return [
    absolute({
      what: "uncorrected, one step: eq. 8",
      origin: "exact",
      expected,
      measured: disturbance(first, { p: 1e5 }),
      tolerance: 1e-12,
    }),
    atLeast({
      what: "uncorrected, u = 100",
      origin: "prototype",
      expected: 1.5e-2,
      measured: await error(UNCORRECTED, 100),
      limit: 1e-2,
    }),
    ...(await each([0, 100, -100, 360, 707], async (u) =>
      atMost({ what: `corrected, u = ${u}`, origin: "exact", measured: await error(CORRECTED, u), limit: 1e-12 }),
    )),
    atLeast({
      what: "root by Mach number, u = 360",
      origin: "prototype",
      expected: 6e-5,
      measured: byMach,
      limit: 1e-6,
    }),
    atMost({ what: "Godunov's own state, u = 360", origin: "exact", measured: direct, limit: 1e-12 }),
  ];
}

/** At a sharp contact every flux is that of a known state, so an error in the recovered one shows in the pressure. */
function recovery(solver: Solver): Promise<Row[]> {
  return each([1, 2, 3], async (dimensions) => {
    const errors: number[] = [];
    for (const u of [150, -150, 900, -900]) {
      const stream = Object.fromEntries(Object.entries({ u, v: -600, w: 80 }).slice(0, dimensions));
      const initial = [
        { material: "first", rho: 1, p: 1e5, ...stream },
        { where: "r < 0.7", material: "second", rho: 0.4, p: 1e5, ...stream },
      ];
      const overrides = { ...CORRECTED, grid: { cells: Array(dimensions).fill(4) }, initial, "time.end": 1 };
      errors.push(
        disturbance(await runCase(solver, "jenny-convection", overrides, { steps: 1 }), { p: 1e5, ...stream }),
      );
    }
    const what = `${dimensions}D, below and above Mach 1, both ways`;
    return atMost({ what, origin: "exact", measured: highest(errors), limit: 1e-12 });
  });
}

async function vanishing(solver: Solver): Promise<Row[]> {
  const row = async (what: string, id: string, change: Overrides): Promise<Row> => {
    const corrected = await runCase(solver, id, { ...CORRECTED, ...change });
    const measured = distanceBetween(corrected, await runCase(solver, id, { ...UNCORRECTED, ...change }));
    return atMost({ what, origin: "exact", measured, limit: 1e-12 });
  };
  return [
    await row("uniform gamma", "jenny-shock-tube", { "materials.second.gamma": 1.4, "grid.cells": 50 }),
    await row("uniform temperature", "jenny-convection", { "initial.0.rho": 2, "scheme.reconstruction": "constant" }),
  ];
}

/** The mean relative error in total energy over the middle half of the stretch from the fan to the contact. */
function plateauError(run: Outcome): number {
  const [p, u, rho] = [29380.73518, 300.310494, 0.4169123462];
  const [tail, contact] = [u - Math.sqrt((1.4 * p) / rho), u].map((speed) => 0.045 + speed * run.time);
  const margin = (contact - tail) / 4;
  const [rhos, us, es] = ["rho", "u", "e"].map((name) => between(run, name, tail + margin, contact - margin));
  const errors = rhos.map((own, n) => Math.abs((own * (es[n] + us[n] ** 2 / 2)) / (p / 0.4 + (rho * u * u) / 2) - 1));
  return errors.reduce((sum, error) => sum + error) / errors.length;
}

async function tableOne(solver: Solver): Promise<Row[]> {
  const published = [2.66e-2, 1.1e-3, 2.99e-4];
  const [corrected, uncorrected]: Outcome[][] = [[], []];
  for (const cells of [50, 100, 200]) {
    corrected.push(await runCase(solver, "jenny-shock-tube", { ...CORRECTED, "grid.cells": cells }));
    uncorrected.push(await runCase(solver, "jenny-shock-tube", { ...UNCORRECTED, "grid.cells": cells }));
  }
  const [good, bad] = [corrected.map(plateauError), uncorrected.map(plateauError)];
  const defect = corrected[2].drift.energy / corrected[2].initialTotals.energy;
  return [
    ...published.map((expected, k) =>
      atMost({
        what: `corrected, ${50 * 2 ** k} cells`,
        origin: "published",
        expected,
        measured: good[k],
        limit: 1.5 * expected,
      }),
    ),
    atLeast({
      what: "uncorrected over corrected, 200 cells",
      origin: "published",
      measured: bad[2] / good[2],
      limit: 5,
    }),
    atLeast({
      what: "order, corrected",
      origin: "published",
      expected: 1.88,
      measured: Math.log2(good[1] / good[2]),
      limit: 1.6,
    }),
    atMost({
      what: "order, uncorrected",
      origin: "published",
      expected: 0.92,
      measured: Math.log2(bad[1] / bad[2]),
      limit: 1.2,
    }),
    relative({
      what: "energy defect, 200 cells",
      origin: "prototype",
      expected: -0.0027,
      measured: defect,
      tolerance: 0.1,
    }),
    balanceRow("corrected", corrected[2], ["mass.first", "mass.second", "momentumX"]),
  ];
}

async function airHelium(solver: Solver): Promise<Row[]> {
  const star = { p: 19360.18759, u: 417.2929375 };
  const run = await runCase(solver, "jenny-air-helium", CORRECTED);
  return [
    ...plateauRows("air", run, -0.265, { ...star, rho: 0.1927967605 }, 0.01),
    ...plateauRows("helium", run, -0.15, { ...star, rho: 0.02542176127 }, 0.01),
  ];
}

async function bubble(solver: Solver): Promise<Row[]> {
  const run = await runCase(solver, "jenny-bubble-2d", CORRECTED);
  const share = run.fields["massFraction.second"];
  const centre = (axis: number): number =>
    share.reduce((sum, y, n) => sum + y * run.mesh.centres[axis][axis === 0 ? n % 100 : Math.floor(n / 100)], 0) /
    share.reduce((sum, y) => sum + y);
  return [
    atMost({
      what: "p, u and v",
      origin: "exact",
      measured: disturbance(run, { p: 1e5, u: 500, v: 500 }),
      limit: 1e-12,
    }),
    ...[0, 1].map((axis) =>
      absolute({
        what: `shift along ${"xy"[axis]}`,
        origin: "exact",
        expected: 5e-4,
        measured: centre(axis) - 7e-4,
        tolerance: 2e-6,
      }),
    ),
    balanceRow("corrected", run, ["mass.first", "mass.second", "momentumX", "momentumY"]),
  ];
}

async function refraction(solver: Solver): Promise<Row[]> {
  const run = await runCase(solver, "jenny-oblique-refraction", CORRECTED);
  const { x0, y0, speed, climb, reflected, slip } = caseWith("jenny-oblique-refraction").constants!;
  const [xs, ys] = run.mesh.centres;
  const dy = ys[1] - ys[0];
  const heightOf = (slope: number, x: number): number => y0 + climb * run.time + slope * (x - x0 - speed * run.time);
  // The cells of the wedge that lie clear of the smeared shock and slip line.
  const inWedge = (_: number, n: number): boolean => {
    const [x, y] = [xs[n % 100], ys[Math.floor(n / 100)]];
    return y < heightOf(reflected, x) - 4 * dy && y > heightOf(slip, x + 4 * (xs[1] - xs[0])) + 4 * dy;
  };
  const misplacements = [10, 20, 30, 40, 50].map((i) => {
    const p = ys.map((_, j) => run.fields.p[i + 100 * j]);
    const found = lastCrossing({ x: ys, fields: { p } }, "p", (678655 + 450000) / 2);
    return Math.abs(found - heightOf(reflected, xs[i])) / dy;
  });
  return [
    ...Object.entries({ rho: 3.569018, u: 385.3606, v: 122.0574, p: 678655 }).map(([name, expected]) => {
      const values = run.fields[name].filter(inWedge);
      const measured = values.reduce((sum, value) => sum + value) / values.length;
      return relative({
        what: `mean ${name} behind the reflected shock`,
        origin: "exact",
        expected,
        measured,
        tolerance: 0.02,
      });
    }),
    atMost({ what: "cells by which that shock is off", origin: "exact", measured: highest(misplacements), limit: 2 }),
  ];
}

export default {
  citation:
    "P. Jenny, B. Müller, H. Thomann, Correction of conservative Euler solvers for gas mixtures, J. Comput. Phys. 132, 91 (1997)",
  options: ["formulation: energy-correction", "faceState: nearest-root, roe-mach or direct"],
  notes: [
    "The gas constants are not stated, but the temperature ratios imply equal heat capacities.",
    "The paper chooses the root by Roe's Mach number, which fails at a transonic contact. The default is the root nearer Roe's velocity.",
    "Eq. 47 has the wrong flux in its first coefficient.",
    "Table I does not say where it averages. We take the middle half of the plateau.",
    "The data of the last three problems were in figures that we lack, and are ours.",
  ],
  picture: { case: "jenny-oblique-refraction", overrides: CORRECTED },
  checks: [
    { name: "a moving contact", quick: true, run: convection },
    { name: "recovery of a face's state", quick: true, run: recovery },
    { name: "where the correction vanishes", quick: true, run: vanishing },
    { name: "Table I", quick: true, run: tableOne },
    { name: "a shock from air into helium", quick: true, run: airHelium },
    { name: "a square carried diagonally", run: bubble },
    { name: "oblique refraction", run: refraction },
  ],
} satisfies Paper;
