// The schemes of Cao, Ghazizadeh and LeFloch (2019), and the checks of their flows in two dimensions.
import type { Solver } from "../src/solver";
import { largestDifference } from "./extremes";
import type { Check } from "./paper";
import { atMost, holds, relative, type Row } from "./rows";
import { type Outcome, type Overrides, runCase } from "./support";

export const FIRST_ORDER = {
  "scheme.reconstruction": "constant",
  "scheme.integrator": "forward-euler",
  "scheme.cfl": 0.3,
};
export const SECOND_ORDER = { "scheme.reconstruction": "minmod", "scheme.integrator": "rk4", "scheme.cfl": 0.3 };
export const STANDARD = { "scheme.flux": "hll" };
/** The paper's CFL number of 0.5 is per axis. */
const PLANE = { "scheme.reconstruction": "minmod", "scheme.cfl": 1 };

export function meanOf(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function largestOver(values: Float64Array): number {
  return largestDifference(values, 0);
}

/** A run stops at the first stage with an unphysical cell, so one that ends has had none. */
function soundnessRows(what: string, { fields: { rho, u, v }, x: { length: n } }: Outcome): Row[] {
  const turned = (values: Float64Array) => values.map((_, k) => values[n * (k % n) + Math.floor(k / n)]);
  const asymmetry = Math.max(largestDifference(rho, turned(rho)) / largestOver(rho), largestDifference(u, turned(v)));
  const physical = rho.every((density, k) => density > 0 && Math.hypot(u[k], v[k]) <= 1);
  return [
    atMost({ what: `${what}: asymmetry under x <-> y`, origin: "exact", measured: asymmetry, limit: 1e-12 }),
    holds({ what: `${what}: rho > 0 and V <= 1`, origin: "exact", measured: physical }),
  ];
}

async function extrudedRows(solver: Solver): Promise<Row[]> {
  const changes = { "scheme.integrator": "ssp-rk3", time: { start: 1, end: 1.3, step: 0.004 }, output: null };
  const line = await runCase(solver, "cao-perturbed-expanding", changes);
  const plane = await runCase(solver, "cao-perturbed-expanding", { ...changes, grid: { cells: [100, 3] } });
  return ["rho", "u"].map((name) => {
    const extruded = plane.fields[name].map((_, k) => line.fields[name][k % 100]);
    const measured = largestDifference(plane.fields[name], extruded);
    return atMost({ what: `difference in ${name}`, origin: "exact", measured, limit: 1e-12 });
  });
}

async function settlingRows(solver: Solver): Promise<Row[]> {
  const run = await runCase(solver, "cao-2d-static", { "scheme.reconstruction": "constant" });
  const levels = run.fields.rho.map((rho, k) => rho / run.fields.b[k] ** 2);
  const level = { origin: "exact", expected: 96.88955, tolerance: 0.005 } as const;
  return [
    relative({ what: "least rho / b^2", ...level, measured: Math.min(...levels) }),
    relative({ what: "largest rho / b^2", ...level, measured: Math.max(...levels) }),
    atMost({ what: "drift of U0", origin: "exact", measured: Math.abs(run.drift.energy), limit: 1e-12 }),
    ...soundnessRows("cao-2d-static", run),
  ];
}

async function planeRows(solver: Solver): Promise<Row[]> {
  const runs: [string, Overrides][] = [
    ["cao-2d-gaussian", STANDARD],
    ["cao-2d-static", STANDARD],
    ["cao-2d-static", {}],
    ["cao-2d-expanding", STANDARD],
    ["cao-2d-expanding", {}],
    ["cao-2d-contracting", STANDARD],
    ["cao-2d-contracting-geometry", STANDARD],
    ["cao-2d-contracting-geometry", {}],
  ];
  const rows: Row[] = [];
  for (const [id, flux] of runs) {
    const run = await runCase(solver, id, { ...PLANE, ...flux, "grid.cells": [40, 40] });
    rows.push(...soundnessRows(`${id}, ${run.case.scheme.flux}`, run));
  }
  return rows;
}

export const planeChecks: Check[] = [
  { name: "2D data that do not depend on y match 1D", quick: true, run: extrudedRows },
  { name: "2D flow settles into its geometry, at first order", run: settlingRows },
  { name: "2D cases to their ends, on 40 x 40 cells", run: planeRows },
];
