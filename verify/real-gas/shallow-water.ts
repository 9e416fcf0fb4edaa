// The shallow-water checks of Gallouët, Hérard and Seguin (2003), section 3.
import type { Solver } from "../../src/solver";
import { largestDifference } from "../extremes";
import type { Check } from "../paper";
import { absolute, atLeast, atMost, range, relative, type Row } from "../rows";
import { runCase } from "../support";
import { least, published, ratesBetween } from "./schemes";

const FLUX = "vfroe-c-u";
const G = 2;
const CREST = 0.25;

/** The mass flux between two cells, from one step behind a wall at which the left one is at rest. */
async function massFlux(solver: Solver, left: object, right: object): Promise<number> {
  const step = 1e-3;
  const flow = {
    model: "shallow-water",
    eos: { type: "shallow-water", g: G },
    grid: { cells: [2], lower: [-1], upper: [1] },
    initial: [right, { ...left, where: "x < 0" }],
    boundaries: { x: ["wall", "outflow"] },
    time: { end: step, step },
  };
  const { fields } = await runCase(solver, flow, { ...published(FLUX, 1), "scheme.entropyFix": false });
  return ((left as { rho: number }).rho - fields.rho[0]) / step;
}

async function middleStates(solver: Solver): Promise<Row[]> {
  const [left, right] = [
    { rho: 8, u: -1 },
    { rho: 4.5, u: 3 },
  ];
  const { star } = solver.riemann({ model: "shallow-water", eos: { type: "shallow-water", g: G }, left, right });
  // The wave speeds are 4 and 3, so the bed dries where the sides part at 14.
  const parting = (speed: number) => massFlux(solver, { rho: 8, u: 1 - speed / 2 }, { rho: 4.5, u: 1 + speed / 2 });
  return [
    relative({
      what: "mass flux between two fans",
      origin: "exact",
      expected: star!.rhoLeft * star!.u,
      measured: await massFlux(solver, left, right),
      tolerance: 1e-11,
    }),
    absolute({
      what: "mass flux as the bed dries",
      origin: "exact",
      expected: 0,
      measured: await parting(14),
      tolerance: 0,
    }),
    absolute({ what: "mass flux past that", origin: "exact", expected: 0, measured: await parting(20), tolerance: 0 }),
    atLeast({ what: "mass flux short of that", origin: "exact", measured: await parting(13.9), limit: 1e-4 }),
  ];
}

async function rates(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const id of ["gallouet-sym-dam-break", "gallouet-sym-dry"]) {
    const [measured] = await ratesBetween(solver, id, [1500, 5000], () => published(FLUX, 1, 0.49), ["rho"]);
    rows.push(
      range({ what: `${id}, L1 rate of h`, origin: "published", expected: 0.85, measured, low: 0.7, high: 0.95 }),
    );
    const runOf = (flux: string) => runCase(solver, id, { ...published(flux, 1, 0.49), "grid.cells": 5000 });
    const [own, godunov] = [await runOf(FLUX), await runOf("godunov")];
    const ratio = own.errors.rho.L1 / godunov.errors.rho.L1;
    rows.push(
      absolute({
        what: `${id}, error over Godunov's`,
        origin: "published",
        expected: 1,
        measured: ratio,
        tolerance: 0.1,
      }),
      atLeast({ what: `${id}, least depth`, origin: "exact", measured: least(own.fields.rho), limit: 0 }),
    );
  }
  return rows;
}

async function lakeAtRest(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const scheme of [published(FLUX, 1, 0.45), published(FLUX, 2, 0.45), {}]) {
    // The lower level leaves the crest dry.
    for (const level of [0.5, 0.2]) {
      const lake = { ...scheme, boundaries: "wall", initial: [{ level }], "grid.cells": 100, "time.end": 20 };
      const { fields, case: flow } = await runCase(solver, "gallouet-sym-reservoir", lake);
      const what = `${flow.scheme.flux}, ${flow.scheme.reconstruction}, level ${level}, largest speed`;
      rows.push(atMost({ what, origin: "exact", measured: largestDifference(fields.u, 0), limit: 1e-13 }));
    }
  }
  return rows;
}

async function reservoir(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const scheme of [published(FLUX, 1, 0.45), {}]) {
    const { x, fields, case: flow } = await runCase(solver, "gallouet-sym-reservoir", scheme);
    const behind = fields.level.filter((_, n) => x[n] < -0.1);
    const crest = x.length / 2;
    const figure = (what: string, measured: number) => ({
      what: `${flow.scheme.flux}, ${what}`,
      origin: "exact" as const,
      measured,
    });
    // Over a weir the excess level falls as 1 / t^2: to 2e-4 at the end time, with a discharge of 2e-6.
    rows.push(
      atMost({ ...figure("level behind the bump, off the crest", largestDifference(behind, CREST)), limit: 1e-3 }),
      atMost({ ...figure("discharge over the crest", Math.abs(fields.rho[crest] * fields.u[crest])), limit: 1e-5 }),
    );
  }
  return rows;
}

export const shallowWaterChecks: Check[] = [
  { name: "shallow water: the middle state", quick: true, run: middleStates },
  { name: "shallow water: rates", run: rates },
  { name: "shallow water: a lake at rest", quick: true, run: lakeAtRest },
  { name: "shallow water: the reservoir", run: reservoir },
];
