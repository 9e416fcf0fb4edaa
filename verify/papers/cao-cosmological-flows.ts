import { observedOrders } from "../../src/analysis/convergence";
import type { Solver } from "../../src/solver";
import { FIRST_ORDER, largestOver, meanOf, planeChecks, SECOND_ORDER, STANDARD } from "../cosmological";
import { largestDifference } from "../extremes";
import type { Check, Paper } from "../paper";
import { fanErrors, readJson, referenceEntries } from "../references";
import { absolute, atLeast, atMost, range, relative, type Row } from "../rows";
import { type Outcome, type Overrides, runCase, runLadder } from "../support";

type Numbers = Record<string, number>;
const { homogeneous, acoustic } = readJson<Record<string, Numbers[]>>("cosmological.json");

const exact = { origin: "exact" } as const;
const prototype = { origin: "prototype" } as const;
const ORDERS = { first: FIRST_ORDER, second: SECOND_ORDER };
const STANDARD_SECOND = { ...SECOND_ORDER, ...STANDARD };

const shareNearLight = ({ fields }: Outcome): number => meanOf(fields.u.map((u) => Number(Math.abs(u) > 0.99)));
const until = (end: number): Overrides => ({ "time.end": end, output: null });

async function steadyRows(solver: Solver, id: string, standardSpeeds: number[]): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [n, [order, scheme]] of Object.entries(ORDERS).entries()) {
    const what = `${id}, ${order} order`;
    const { errors } = await runCase(solver, id, { ...scheme, "scheme.cfl": 0.6 });
    const measured = Math.max(errors.rho.Linf, errors.u.Linf);
    rows.push(atMost({ what: `${what}: largest of rho - b^2 and u`, ...exact, measured, limit: 1e-13 }));
    const speed = (await runCase(solver, id, { ...scheme, ...STANDARD, "scheme.cfl": 0.6 })).errors.u.Linf;
    const expected = standardSpeeds[n];
    rows.push(
      atLeast({ what: `${what}, standard HLL: largest u`, ...prototype, expected, measured: speed, limit: 1e-6 }),
    );
  }
  return rows;
}

async function uniformRows(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const { k, t0, u0, t, rho, u } of homogeneous) {
    const what = `k = ${k}, u0 = ${u0}, t = ${t}`;
    const changes = { "eos.k": k, initial: [{ rho: 1, u: u0 }], time: { start: t0, end: t }, "grid.cells": 8 };
    const run = await runCase(solver, "cao-jump", changes);
    const own = solver.exact(run.case)!.at([0.5], t);
    const misfit = Math.max(Math.abs(own.rho / rho - 1), Math.abs(own.u - u));
    rows.push(
      relative({ what: `${what}: rho`, ...exact, expected: rho, measured: run.fields.rho[0], tolerance: 2e-5 }),
      absolute({ what: `${what}: u`, ...exact, expected: u, measured: run.fields.u[0], tolerance: 1e-6 }),
      atMost({ what: `${what}: our exact solution`, ...exact, measured: misfit, limit: 1e-10 }),
    );
  }
  return rows;
}

async function smallWaveRows(solver: Solver): Promise<Row[]> {
  const [{ t, D }] = acoustic;
  const wave = { ...SECOND_ORDER, ...until(t), initial: [{ rho: "1 + 1e-6 * cos(2 * pi * x)" }] };
  const { errors, orders } = await runLadder(solver, "cao-wavy-expanding", [50, 100, 200], wave, ({ fields, x }) => {
    const mean = meanOf(fields.rho);
    return meanOf(fields.rho.map((rho, n) => Math.abs((rho / mean - 1) / 1e-6 - D * Math.cos(2 * Math.PI * x[n]))));
  });
  return [
    ...[4.5e-3, 1.1e-3, 2.7e-4].map((expected, n) =>
      relative({ what: `error on ${50 * 2 ** n} cells`, ...prototype, expected, measured: errors[n], tolerance: 0.1 }),
    ),
    atLeast({ what: "least order", ...exact, expected: 2, measured: Math.min(...orders), limit: 1.9 }),
  ];
}

/** The mean difference in rho from a finer run, averaged onto the coarser cells. */
function errorAgainst({ fields: { rho } }: Outcome, finer: Outcome): number {
  const ratio = finer.x.length / rho.length;
  return meanOf(rho.map((value, n) => Math.abs(value - meanOf(finer.fields.rho.subarray(n * ratio, (n + 1) * ratio)))));
}

async function jumpRows(solver: Solver): Promise<Row[]> {
  const on = (cells: number, scheme: Overrides) => runCase(solver, "cao-jump", { ...scheme, "grid.cells": cells });
  const fine = await on(1600, SECOND_ORDER);
  const { rho, u } = fine.fields;
  const rows = [
    absolute({ what: "rho(0.25)", ...exact, expected: 1.1 ** -4.94, measured: rho[400], tolerance: 1e-6 }),
    absolute({ what: "rho(0.5)", ...prototype, expected: 0.59279, measured: rho[800], tolerance: 1e-4 }),
    absolute({ what: "u(0.5)", ...prototype, expected: 0.025863, measured: u[800], tolerance: 1e-4 }),
    absolute({ what: "u(0)", ...prototype, expected: -0.025863, measured: u[0], tolerance: 1e-4 }),
  ];
  const ladder = [
    ["first", 100, 4.3e-3],
    ["second", 100, 1.3e-3],
    ["second", 200, 7.4e-4],
    ["second", 400, 3.8e-4],
  ] as const;
  for (const [order, cells, expected] of ladder) {
    const measured = errorAgainst(await on(cells, ORDERS[order]), fine);
    rows.push(
      relative({ what: `error, ${order} order, ${cells} cells`, ...prototype, expected, measured, tolerance: 0.3 }),
    );
  }
  return rows;
}

async function conformalRows(solver: Solver): Promise<Row[]> {
  const { fields } = await runCase(solver, "cao-conformal-jump", SECOND_ORDER);
  const rows = referenceEntries(/^cao-/).map((entry) => {
    const measured = Math.max(...Object.values(fanErrors(solver.riemann(entry), { ...entry, speeds: {} })));
    return atMost({ what: `${entry.id}: exact solver`, ...exact, measured, limit: 1e-9 });
  });
  const [, inFan, plateau] = [0, -0.29618, 0.3].map((xi) => Math.floor(400 * (0.5 + 0.2 * xi)));
  const figures = [
    ["plateau", plateau, 0.46338146543, 0.31398315582, 2e-3],
    ["fan", inFan, 0.33916783407, 0.44238737893, 0.04],
  ] as const;
  for (const [where, n, u, rho, tolerance] of figures) {
    const [expected, measured] = [rho / 1.2 ** 4, fields.rhoProper[n]];
    rows.push(
      relative({ what: `${where}: u`, ...exact, expected: u, measured: fields.u[n], tolerance }),
      relative({ what: `${where}: proper density`, ...exact, expected, measured, tolerance }),
    );
  }
  return rows;
}

async function expandingRows(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [t, level, speed] of [
    [10, 0.9203, 0.06],
    [20, 0.92, 0.033],
  ]) {
    const { fields } = await runCase(solver, "cao-wavy-expanding", { ...STANDARD_SECOND, ...until(t) });
    const [mean, fastest] = [meanOf(fields.rhoRescaled), largestOver(fields.u)];
    rows.push(
      absolute({ what: `t = ${t}: mean t^3.5 rho`, ...prototype, expected: level, measured: mean, tolerance: 1e-3 }),
      relative({ what: `t = ${t}: largest u`, ...prototype, expected: speed, measured: fastest, tolerance: 0.1 }),
    );
  }
  return rows;
}

async function perturbedRows(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const id of ["cao-perturbed-static", "cao-perturbed-expanding"]) {
    for (const [order, expected, limit] of [
      ["first", 3.5e-6, 2e-5],
      ["second", 3.5e-4, 1e-3],
    ] as const) {
      const run = await runCase(solver, id, {
        ...ORDERS[order],
        "scheme.integrator": "rk4",
        "scheme.cfl": 0.6,
        ...until(10),
      });
      const { rho, rhoRescaled = rho, b } = run.fields;
      const measured = largestDifference(
        rhoRescaled.map((value, n) => value / b[n] ** 2),
        1,
      );
      rows.push(atMost({ what: `${id}, ${order} order: rho / b^2 - 1`, ...prototype, expected, measured, limit }));
      if (!("energy" in run.drift)) continue;
      rows.push(
        atMost({
          what: `${id}, ${order} order: drift of U0`,
          ...exact,
          measured: Math.abs(run.drift.energy),
          limit: 1e-12,
        }),
      );
    }
  }
  return rows;
}

/** rho u and u b^2 (1 - u^2)^((1 - k^2) / (2 k^2)) are constant. For k = 1/2 and u = 0.2 where b = 1, as a formula. */
function movingSteadyState(b: string): object {
  let u = "0.2";
  for (let n = 0; n < 14; n++) u = `(0.2 * 0.96^1.5 / (${b})^2 / (1 - ${u}^2)^1.5)`;
  return { rho: `0.2 / ${u}`, u };
}

async function movingRows(solver: Solver): Promise<Row[]> {
  const initial = [movingSteadyState("1 + 0.01 * (sin(6 * pi * x) + cos(2 * pi * x))")];
  const rows: Row[] = [];
  for (const [cells, expected] of [
    [50, 3e-8],
    [100, 7.5e-9],
  ]) {
    const changes = { ...FIRST_ORDER, initial, exact: null, "grid.cells": cells, "time.end": 3 };
    const [start, end] = [
      await runCase(solver, "cao-steady-2", changes, { steps: 0 }),
      await runCase(solver, "cao-steady-2", changes),
    ];
    const measured = largestDifference(start.fields.rho, end.fields.rho);
    rows.push(
      range({
        what: `drift of rho, ${cells} cells`,
        ...prototype,
        expected,
        measured,
        low: expected / 2,
        high: 2 * expected,
      }),
    );
  }
  return rows;
}

async function formRows(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  const smooth = { initial: [{ rho: 1 }], exact: null, "time.end": 1.2, "parameters.b": "1 + 0.1 * sin(2 * pi * x)" };
  for (const [form, expected] of [
    ["centres", 1],
    ["edges", 1.94],
  ] as const) {
    const runs: Outcome[] = [];
    for (const cells of [100, 200, 400])
      runs.push(
        await runCase(solver, "cao-steady-1", {
          ...SECOND_ORDER,
          ...smooth,
          "scheme.geometrySource": form,
          "grid.cells": cells,
        }),
      );
    const [measured] = observedOrders(
      [100, 200],
      [0, 1].map((n) => errorAgainst(runs[n], runs[n + 1])),
    );
    rows.push(absolute({ what: `order with b at the ${form}`, ...prototype, expected, measured, tolerance: 0.15 }));
  }
  return rows;
}

async function contractingRows(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  const figures = [
    { k: 0.5, t: -1e-5, level: 0.0241, tolerance: 0.05 },
    { k: 0.5, t: -1e-7, level: 0.0237, tolerance: 0.05, share: { expected: 0.97, limit: 0.9 } },
    { k: 0.1, t: -1e-4, level: 0.00575, tolerance: 0.1, share: { expected: 0.99, limit: 0.95 } },
    { k: 0.9, t: -1e-6, level: 0.8664, tolerance: 0.01, cells: 100 },
  ];
  for (const { k, t, level, tolerance, share, cells } of figures) {
    const changes = { ...STANDARD_SECOND, ...until(t), "eos.k": k, "grid.cells": cells };
    const run = await runCase(solver, "cao-wavy-contracting", changes);
    const [what, measured] = [`k = ${k}, t = ${t}`, meanOf(run.fields.rhoRescaled)];
    rows.push(relative({ what: `${what}: mean rescaled rho`, ...prototype, expected: level, measured, tolerance }));
    if (share)
      rows.push(
        atLeast({ what: `${what}: share with |u| > 0.99`, ...prototype, ...share, measured: shareNearLight(run) }),
      );
    if (cells)
      rows.push(
        atMost({
          what: `${what}: largest u`,
          ...prototype,
          expected: 1.5e-7,
          measured: largestOver(run.fields.u),
          limit: 1e-6,
        }),
      );
  }
  return rows;
}

async function restRows(solver: Solver): Promise<Row[]> {
  const { errors, fields } = await runCase(solver, "cao-rest-contracting", SECOND_ORDER);
  const standard = await runCase(solver, "cao-rest-contracting", STANDARD_SECOND);
  return [
    atMost({ what: "well-balanced: largest u", ...exact, measured: errors.u.Linf, limit: 1e-4 }),
    atMost({
      what: "well-balanced: relative error of rho",
      ...exact,
      measured: errors.rho.Linf / Math.min(...fields.rho),
      limit: 1e-4,
    }),
    atLeast({
      what: "standard HLL: largest u",
      origin: "published",
      expected: 1,
      measured: standard.errors.u.Linf,
      limit: 0.99,
    }),
  ];
}

const checks: Check[] = [
  { name: "steady state of one mode", run: (solver) => steadyRows(solver, "cao-steady-1", [3.5e-4, 1.2e-5]) },
  {
    name: "steady state of two modes",
    quick: true,
    run: (solver) => steadyRows(solver, "cao-steady-2", [1.1e-3, 9e-5]),
  },
  { name: "uniform flow", quick: true, run: uniformRows },
  { name: "small wave", quick: true, run: smallWaveRows },
  { name: "jump", quick: true, run: jumpRows },
  { name: "conformal jump", quick: true, run: conformalRows },
  { name: "waves in expansion", run: expandingRows },
  { name: "perturbed steady states", run: perturbedRows },
  { name: "moving steady state", quick: true, run: movingRows },
  { name: "the two second-order forms", quick: true, run: formRows },
  { name: "waves in contraction", run: contractingRows },
  { name: "rest in contraction", quick: true, run: restRows },
  ...planeChecks,
];

export default {
  citation:
    "Cao, Ghazizadeh and LeFloch (2019), Asymptotic structure of cosmological fluid flows in one and two space dimensions",
  options: ["flux: hll-well-balanced", "flux: hll", "geometrySource: centres"],
  notes: [
    "The paper has no tables. The figures are exact, or those of an independent 1D prototype.",
    "(4.63) has a spurious k^2, and (4.51) lacks a square on u. The speed of (2.8) bounds the 2D eigenvalues.",
    "The paper gives no values for alpha, theta, m and M. We take 2, 0, 1e-10 and 1e-4, and divide the indicator (4.52) by the density.",
    "(4.47)-(4.49) are of first order where b varies. By default ln b is reconstructed too, with a source inside each cell.",
    "The step is also held to 0.02 |t| / kappa, or it would cross t = 0.",
    "The data of section 6.3 are an exact solution at rest. The paper's streams at light speed are amplified error, which standard HLL reproduces.",
    "The perturbed cases take RK4 at both orders in space; forward Euler alone is 8 % off the rescaled level by t = 10.",
    "At t = 60, second order still holds weak shocks of a few per cent in cao-2d-static. The level that it tends to is checked at first order, which damps them.",
    "The paper writes out no 2D scheme; ours is the 1D one along each axis, with plain HLL for the momentum across it.",
  ],
  picture: { case: "cao-wavy-contracting" },
  checks,
} satisfies Paper;
