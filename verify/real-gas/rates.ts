// The mesh-refinement study of Gallouët, Hérard and Seguin (2002), section 4.2.
import type { Solver } from "../../src/solver";
import type { Check } from "../paper";
import { absolute, knownMiss, range, type Row } from "../rows";
import { runCase } from "../support";
import { PUBLISHED_RATES } from "./published-rates";
import { gentleStart, ORDERS, published, RATE_FIELDS, ratesBetween } from "./schemes";

/** At first and at second order. */
const TOLERANCES: Record<string, number[]> = {
  "gallouet-1-1": [0.03, 0.05],
  "gallouet-1-2": [0.03, 0.05],
  "gallouet-2-3": [0.015, 0.01],
};
const MISSES = ["vffc, gallouet-1-2, order 2, rho"];
const MISS_REASON =
  "our second-order rates of rho lie below the printed ones wherever there is a contact; the paper leaves its domain and its Runge-Kutta method open";
const FIT_CELLS = [100, 300, 1000, 3000];

async function finestRates(solver: Solver, id: string, flux: string): Promise<Row[]> {
  const rows: Row[] = [];
  for (const order of ORDERS) {
    const rates = await ratesBetween(solver, id, [3000, 10000], (cells) =>
      id === "gallouet-1-2" ? gentleStart(flux, order, cells) : published(flux, order, 0.5),
    );
    rates.forEach((measured, k) => {
      const what = `${id}, order ${order}, ${RATE_FIELDS[k]}`;
      const expected = PUBLISHED_RATES[id][flux][3 * (order - 1) + k];
      const row = absolute({ what, origin: "published", expected, measured, tolerance: TOLERANCES[id][order - 1] });
      rows.push(MISSES.includes(`${flux}, ${what}`) ? knownMiss(row, MISS_REASON) : row);
    });
  }
  return rows;
}

function fittedRate(errors: number[]): number {
  const centred = (values: number[]): number[] => {
    const logs = values.map(Math.log);
    return logs.map((value) => value - logs.reduce((sum, term) => sum + term) / logs.length);
  };
  const [x, y] = [centred(FIT_CELLS), centred(errors)];
  return -x.reduce((sum, value, k) => sum + value * y[k], 0) / x.reduce((sum, value) => sum + value * value, 0);
}

/** The error of two shocks depends on where they lie in their cells, so one pair of grids gives an erratic rate. */
async function shockRates(solver: Solver, flux: string): Promise<Row[]> {
  const id = "gallouet-1-4";
  const rows: Row[] = [];
  for (const order of ORDERS) {
    const runs = [];
    for (const cells of FIT_CELLS) {
      runs.push(await runCase(solver, id, { ...published(flux, order, 0.5), "grid.cells": cells }));
    }
    for (const [k, name] of RATE_FIELDS.entries()) {
      const what = `${id}, order ${order}, ${name}, fit over 100 to 3000 cells`;
      const expected = PUBLISHED_RATES[id][flux][3 * (order - 1) + k];
      const measured = fittedRate(runs.map(({ errors }) => errors[name].L1));
      rows.push(range({ what, origin: "published", expected, measured, low: 0.85, high: 1.2 }));
    }
  }
  return rows;
}

async function allRates(solver: Solver, flux: string): Promise<Row[]> {
  const rows: Row[] = [];
  for (const id of Object.keys(TOLERANCES)) rows.push(...(await finestRates(solver, id, flux)));
  return [...rows, ...(await shockRates(solver, flux))];
}

async function contactAndShockRates(solver: Solver): Promise<Row[]> {
  const flux = "vfroe-tau-u-p";
  const rows: Row[] = [];
  for (const order of ORDERS) {
    const [measured] = await ratesBetween(solver, "gallouet-1-6", [1000, 3000], () => published(flux, order, 0.5));
    const what = `gallouet-1-6, order ${order}, rho`;
    rows.push(absolute({ what, origin: "published", expected: order / (order + 1), measured, tolerance: 0.02 }));
  }
  const rates = await ratesBetween(solver, "gallouet-1-4", [3000, 10000], () => published(flux, 1, 0.5));
  rates.forEach((measured, k) => {
    const expected = PUBLISHED_RATES["gallouet-1-4"][flux][k];
    const what = `gallouet-1-4, order 1, ${RATE_FIELDS[k]}`;
    rows.push(range({ what, origin: "published", expected, measured, low: 0.85, high: 1.2 }));
  });
  return rows;
}

export const rateChecks: Check[] = [
  ...Object.keys(PUBLISHED_RATES["gallouet-1-1"]).map((flux) => ({
    name: `L1 rates with ${flux}`,
    run: (solver: Solver) => allRates(solver, flux),
  })),
  { name: "L1 rates of a contact, and of shocks on the finest grids", run: contactAndShockRates },
];
