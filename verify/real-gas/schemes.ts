// What the checks of the two papers of Gallouët, Hérard and Seguin share.
import { observedOrders } from "../../src/analysis/convergence";
import type { Solver } from "../../src/solver";
import { largestDifference } from "../extremes";
import { type Overrides, runCase } from "../support";

export const RATE_FIELDS = ["rho", "u", "p"];
export const ORDERS = [1, 2];

/** First order, or minmod with Heun's method. Without `cfl`, the CFL number rises from 0.1 to 0.4. */
export function published(flux: string, order: number, cfl?: number): Overrides {
  const steps = order === 1 ? ["constant", "forward-euler"] : ["minmod", "ssp-rk2"];
  const ramp = cfl === undefined ? { cfl: 0.4, initialCfl: 0.1 } : { cfl };
  return { scheme: { flux, reconstruction: steps[0], integrator: steps[1], fallback: false, ...ramp } };
}

/** For case 1.2: the cells alone set the step, and the CFL number rises to 0.5 over about twenty steps. */
export function gentleStart(flux: string, order: number, cells: number): Overrides {
  return {
    ...published(flux, order, 0.5),
    "scheme.initialCfl": 0.1,
    "scheme.rampShare": 10 / cells,
    "scheme.faceSpeeds": flux === "rusanov" ? undefined : false,
  };
}

/** For each of `fields`, the L1 rate from the coarser grid to the finer one. */
export async function ratesBetween(
  solver: Solver,
  id: string,
  cells: [number, number],
  overrides: (cells: number) => Overrides,
  fields = RATE_FIELDS,
): Promise<number[]> {
  const runs = [];
  for (const count of cells) runs.push(await runCase(solver, id, { ...overrides(count), "grid.cells": count }));
  const [coarse, fine] = runs;
  return fields.map((name) => observedOrders(cells, [coarse.errors[name].L1, fine.errors[name].L1])[0]);
}

/** The largest departure from a uniform value, relative to it. */
export function departure(values: Float64Array, uniform: number): number {
  return largestDifference(values, uniform) / Math.abs(uniform);
}

export function least(values: Float64Array): number {
  return values.reduce((low, value) => Math.min(low, value));
}
