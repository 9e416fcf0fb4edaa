import { A, B } from "../../assembly/methods/radial-staggered/rows";
import type * as Staggered from "../../assembly/modules/radial-staggered";
import { type Ptr, Workspace } from "../../bindings";
import { selfSimilarProfile } from "../../src/analysis/exact/self-similar-profile";
import { sphericalWave } from "../../src/analysis/exact/spherical-wave";
import type { Solver } from "../../src/solver";
import { largestDifference, largestOf } from "../extremes";
import type { Check, Paper } from "../paper";
import { readJson, referenceEntries } from "../references";
import { absolute, atMost, holds, knownMiss, relative, type Row } from "../rows";
import { caseWith, type Outcome, runCase } from "../support";

type Numbers = Record<string, number>;
const reference = readJson<{
  selfSimilar: Record<string, Numbers & { samples: Numbers[] }>;
  linearImplosion: Numbers[];
  linearSmooth: { samples: Numbers[] };
  schemeOneUpdate: Numbers & { result: number[] };
  schemeRuns: { id: string; N: number; cells: Numbers[] }[];
  schemeBubble: Numbers[];
  bubble: Numbers[];
}>("radial-radiation.json");

const SOUND = Math.sqrt(1 / 3);
const exact = { origin: "exact" } as const;
const prototype = { origin: "prototype" } as const;
const published = { origin: "published" } as const;

/** Without snapshots, every grid takes the paper's step. */
function runOn(solver: Solver, id: string, cells: number, changes = {}): Promise<Outcome> {
  return runCase(solver, id, { "grid.cells": cells, output: null, ...changes });
}

async function restRows(solver: Solver): Promise<Row[]> {
  const { fields, steps } = await runCase(solver, "kunik-rest");
  const measured = Math.max(largestDifference(fields.rho, 3), largestDifference(fields.u, 0));
  return [atMost({ what: `change after ${steps} steps`, ...exact, measured, limit: 1e-13 })];
}

async function updateRows(solver: Solver): Promise<Row[]> {
  const { aMinus, bMinus, aPlus, bPlus, x, dx, lambda, result } = reference.schemeOneUpdate;
  const space = new Workspace(solver.runtime);
  const [from, to, curvature] = [24, 24, 8].map((count) => space.allocate(count));
  const kernel = space.link<typeof Staggered>("radial-staggered", { levelStride: 8, description: 0, volumes: 0 });
  space.open();
  space.doubles(from + 8 * A, 2).set([aMinus, aPlus]);
  space.doubles(from + 8 * B, 2).set([bMinus, bPlus]);
  const update = (first: Ptr, radius: number): number[] => {
    kernel.call.tabulateCurvature(curvature, radius / dx, 1);
    kernel.call.marchLevel(first, to, curvature, 1, 1 / lambda);
    return [A, B].map((row) => space.doubles(to + 8 * row, 1)[0]);
  };
  kernel.call.findFluxes(from, 2);
  const [a, b] = update(from, x);
  kernel.call.fillEnds(from, 2);
  return [
    absolute({ what: "a", ...prototype, expected: result[0], measured: a, tolerance: 1e-13 }),
    absolute({ what: "b", ...prototype, expected: result[1], measured: b, tolerance: 1e-13 }),
    absolute({ what: "b at the origin", ...exact, expected: 0, measured: update(from - 1, 0)[1], tolerance: 0 }),
  ];
}

async function prototypeRows(solver: Solver, counts: number[]): Promise<Row[]> {
  const rows: Row[] = [];
  for (const { id, N, cells } of reference.schemeRuns.filter(({ N }) => counts.includes(N))) {
    const { p, u } = (await runOn(solver, id, N)).fields;
    const measured = largestOf(cells.flatMap((cell) => [p[cell.j - 1] / cell.p - 1, u[cell.j - 1] - cell.v]));
    rows.push(atMost({ what: `${id}, N = ${N}: difference in p and v`, ...prototype, measured, limit: 1e-8 }));
  }
  return rows;
}

async function selfSimilarRows(solver: Solver): Promise<Row[]> {
  return Object.entries(reference.selfSimilar).flatMap(([id, known]) => {
    const { rimSpeed, ahead, core } = selfSimilarProfile(SOUND, 2, known.v0);
    const own = { restEdge: rimSpeed, shockSpeed: rimSpeed, pCentre: core.rho, pAhead: ahead.rho, vAhead: ahead.u };
    const found = solver.exact(caseWith(id))!;
    const misfits = known.samples.flatMap(({ xi, p, v }) => [found.at([xi], 1).p / p - 1, found.at([xi], 1).u - v]);
    return [
      ...Object.entries(own)
        .filter(([name]) => name in known)
        .map(([name, measured]) =>
          relative({ what: `${id}: ${name}`, ...exact, expected: known[name], measured, tolerance: 1e-8 }),
        ),
      atMost({
        what: `${id}: samples of the recognised solution`,
        ...exact,
        measured: largestOf(misfits),
        limit: 1e-8,
      }),
    ];
  });
}

/** Plain means over the cells, as the prototype took them. */
async function ladderRows(solver: Solver, id: string, field: string, errors: number[], tolerance: number) {
  const runs: Outcome[] = [];
  for (const cells of [600, 1000, 3000]) runs.push(await runOn(solver, id, cells));
  const solution = solver.exact(runs[0].case)!;
  const rows = runs.map(({ fields, x }, n) => {
    const measured =
      x.reduce((sum, r, k) => sum + Math.abs(fields[field][k] - solution.at([r], 1)[field]), 0) / x.length;
    return relative({
      what: `mean error of ${field}, N = ${x.length}`,
      ...prototype,
      expected: errors[n],
      measured,
      tolerance,
    });
  });
  return { rows, coarser: runs[1], finest: runs[2] };
}

async function outflowRows(solver: Solver): Promise<Row[]> {
  const { rows, finest } = await ladderRows(solver, "kunik-outflow", "u", [1.03e-2, 6.3e-3, 2.1e-3], 0.1);
  const [measured] = finest.fields.p;
  return [
    absolute({ what: "core p", ...published, expected: 0.00032, measured, tolerance: 5e-6 }),
    relative({ what: "core p of the scheme", ...prototype, expected: 3.2225e-4, measured, tolerance: 1e-3 }),
    relative({ what: "core p of the equations", ...exact, expected: 3.2105697933e-4, measured, tolerance: 5e-3 }),
    ...rows,
  ];
}

async function inflowRows(solver: Solver): Promise<Row[]> {
  const { rows, coarser, finest } = await ladderRows(solver, "kunik-inflow", "p", [0.088, 0.057, 0.026], 0.25);
  const [measured] = finest.fields.p;
  const { steepestFallRadius, entropyProduced } = finest.diagnostics;
  // What the jump conditions of the exact shock produce, against the limit of a first-order sequence.
  const { shockSpeed: s, pCentre, pAhead, vAhead } = reference.selfSimilar["kunik-inflow"];
  const gain = pCentre ** 0.75 * s - (pAhead ** 0.75 * (s - vAhead)) / Math.sqrt(1 - vAhead ** 2);
  const limit = 1.5 * entropyProduced - 0.5 * coarser.diagnostics.entropyProduced;
  return [
    absolute({ what: "core p", ...published, expected: 25.55, measured, tolerance: 0.005 }),
    absolute({ what: "core p of the scheme", ...prototype, expected: 25.5537, measured, tolerance: 0.002 }),
    absolute({ what: "shock radius", ...published, expected: 0.523, measured: steepestFallRadius, tolerance: 0.001 }),
    relative({
      what: "entropy produced, extrapolated",
      ...exact,
      expected: (4 / 3) * Math.PI * s * s * gain,
      measured: limit,
      tolerance: 0.1,
    }),
    ...rows.slice(0, 2),
    knownMiss(
      rows[2],
      "ours is smaller, and of first order. Our cells and our exact solution each match the prototype's to 1e-9, so its mean was taken in another way",
    ),
  ];
}

async function focusRows(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  const times: number[] = [];
  for (const [n, { N, focusTime, pLowest }] of reference.schemeBubble.entries()) {
    const { diagnostics } = await runOn(solver, "kunik-bubble", N);
    times.push(diagnostics.peakOriginTime);
    // The excess over the ambient 0.3 is 2.7 in the unit sphere, and the drift is a share of all in the sphere of radius 6.
    const drift = diagnostics.energyDrift * (1 + (0.3 * 6 ** 3) / 2.7);
    rows.push(
      absolute({
        what: `N = ${N}: time of the peak`,
        ...prototype,
        expected: focusTime,
        measured: times[n],
        tolerance: 0.005,
      }),
      atMost({
        what: `N = ${N}: lowest p at the origin`,
        ...published,
        expected: pLowest,
        measured: diagnostics.lowestOriginPressure,
        limit: 1e-5,
      }),
      relative({
        what: `N = ${N}: drift of the excess energy`,
        ...prototype,
        expected: [-0.0139, -0.0072, -0.0037][n],
        measured: drift,
        tolerance: 0.05,
      }),
    );
  }
  return [
    ...rows,
    absolute({ what: "time of the peak", ...published, expected: 4.16, measured: times[2], tolerance: 0.005 }),
    absolute({ what: "its limit", ...prototype, expected: 4.167, measured: 2 * times[2] - times[1], tolerance: 0.003 }),
  ];
}

async function profileRows(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [t, front] of [
    [1, 1.729],
    [3, 3.086],
  ]) {
    for (const method of ["radial-staggered", "finite-volume"]) {
      const cells = method === "finite-volume" ? 2400 : 12000;
      const { x, fields } = await runOn(solver, "kunik-bubble", cells, { "time.end": t, "scheme.method": method });
      const { p, u } = fields;
      const what = `${method}, ${cells} cells, t = ${t}`;
      const falls = p.map((value, k) => (x[k] > front - 0.3 ? value - (p[k + 1] ?? value) : 0));
      const measured = x[falls.indexOf(Math.max(...falls))];
      const samples = reference.bubble
        .filter((sample) => sample.t === t)
        .map((sample) => ({ p: sample.p, v: sample.v, k: Math.round((sample.x * cells) / 6) }));
      const misfits = samples.flatMap(({ k, ...known }) => [
        (p[k - 1] + p[k]) / 2 - known.p,
        (u[k - 1] + u[k]) / 2 - known.v,
      ]);
      rows.push(
        absolute({ what: `${what}: outer shock`, ...prototype, expected: front, measured, tolerance: 0.01 }),
        atMost({ what: `${what}: difference in p and v`, ...prototype, measured: largestOf(misfits), limit: 0.01 }),
      );
    }
  }
  return rows;
}

async function scalingRows(solver: Solver): Promise<Row[]> {
  const unit = await runOn(solver, "kunik-bubble", 300);
  const changes = { "grid.upper": [6 * 3.7], "time.end": 6 * 3.7, "initial.1.where": "x <= 3.7" };
  const scaled = await runOn(solver, "kunik-bubble", 300, changes);
  const measured = largestDifference(
    scaled.fields.p.map((p, k) => p / unit.fields.p[k]),
    1,
  );
  return [atMost({ what: "relative difference in p for R = 3.7", ...exact, measured, limit: 1e-9 })];
}

async function linearRows(solver: Solver): Promise<Row[]> {
  const step = sphericalWave(SOUND, (r) => ({ a: r < 1 ? 1 : 2, b: 0 }), 3);
  const smooth = sphericalWave(SOUND, (r) => ({ a: Math.exp(-r * r), b: Math.sin(r) }), 3);
  const misfit = (wave: typeof step, samples: Numbers[]): number =>
    largestOf(samples.flatMap(({ t, x, a, b }) => [wave(t)(x).a - a, wave(t)(x).b - b]));
  const errors: number[] = [];
  for (const cells of [300, 1200]) errors.push((await runOn(solver, "kunik-linear-implosion", cells)).errors.rho.L1);
  return [
    atMost({ what: "imploding step", ...exact, measured: misfit(step, reference.linearImplosion), limit: 1e-9 }),
    atMost({ what: "smooth data", ...exact, measured: misfit(smooth, reference.linearSmooth.samples), limit: 1e-9 }),
    relative({
      what: "a at t = sqrt 3, x = 0.001",
      ...exact,
      expected: 501.5,
      measured: step(Math.sqrt(3))(1e-3).a,
      tolerance: 1e-9,
    }),
    holds({ what: "a weak step nears it at order 1/2", ...exact, measured: errors[1] < 0.6 * errors[0] }),
  ];
}

async function planarRows(solver: Solver): Promise<Row[]> {
  const { star, speeds } = solver.riemann(referenceEntries(/^kunik-bubble-planar$/)[0]);
  return [
    relative({ what: "p*", ...exact, expected: 0.31398315582, measured: star!.p, tolerance: 1e-9 }),
    relative({ what: "v*", ...exact, expected: 0.46338146543, measured: star!.u, tolerance: 1e-9 }),
    relative({ what: "shock speed", ...exact, expected: 0.75211538541, measured: speeds.rightHead, tolerance: 1e-9 }),
  ];
}

const checks: Check[] = [
  { name: "rest", quick: true, run: restRows },
  { name: "one update", quick: true, run: updateRows },
  { name: "whole runs at N = 200 and 600", quick: true, run: (solver) => prototypeRows(solver, [200, 600]) },
  { name: "whole runs at N = 3000", run: (solver) => prototypeRows(solver, [3000]) },
  { name: "self-similar solutions", quick: true, run: selfSimilarRows },
  { name: "outflow", run: outflowRows },
  { name: "inflow", quick: true, run: inflowRows },
  { name: "the bubble's focus", quick: true, run: focusRows },
  { name: "the bubble's profiles", run: profileRows },
  { name: "a bubble of another radius", quick: true, run: scalingRows },
  { name: "linear waves", quick: true, run: linearRows },
  { name: "planar limit of the bubble", quick: true, run: planarRows },
];

export default {
  citation: "Kunik, Liu and Warnecke (2020), Radially symmetric solutions of the ultra-relativistic Euler equations",
  options: ["method: radial-staggered"],
  notes: [
    "The first line of (3.4) lacks a minus sign.",
    "The published 25.55 is the scheme's value at N = 3000; the exact one is 25.5646.",
    "The bubble has no grid or end in the paper; we take x* = t* = 6. Its peak pressure does not converge, only the time of the peak.",
    "The scheme does not conserve to round-off: a value is written and read back with different weights. The drift is of first order.",
    "A step here is two of the paper's. The kernel tests |b| < a at every point of every half step, and never clips, so each run that ends shows Theorem 4.6.",
  ],
  picture: { case: "kunik-bubble" },
  checks,
} satisfies Paper;
