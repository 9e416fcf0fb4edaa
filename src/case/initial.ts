import { describePosition, InputError } from "./errors";
import type { Formula } from "./formula";
import { parseCaseFormula } from "./position";
import type { Case, Point, Region } from "./types";

/** The initial state of a case at any position [x, y, z, t]. */
export interface InitialSampler {
  /** The index of the last region that covers the position, or -1 if none does. */
  regionAt(position: ArrayLike<number>): number;
  /** Undefined where the region does not give the variable, except that velocities are then 0. */
  valueAt(region: number, variable: string, position: ArrayLike<number>): number | undefined;
  /** Throws an InputError if no region covers the position. */
  pointAt(position: ArrayLike<number>): Point;
}

type Domain = Pick<Case, "grid" | "constants">;

/** The formula of each variable of a region or a prescribed boundary, with the velocities that it leaves out. */
export function stateFormulas(state: Region, flow: Domain): Map<string, Formula> {
  const formulas = new Map<string, Formula>();
  for (const [key, value] of Object.entries({ u: 0, v: 0, w: 0, ...state })) {
    if (value === undefined || ["where", "material", "otherwise"].includes(key)) continue;
    formulas.set(key, parseCaseFormula(value, flow, { time: true }));
  }
  return formulas;
}

export function evaluateState(formulas: Map<string, Formula>, position: ArrayLike<number>): Point {
  const point: Point = {};
  formulas.forEach((formula, variable) => (point[variable] = formula.evaluate(position)));
  return point;
}

export function describePoint({ grid }: Domain, position: ArrayLike<number>): string {
  return describePosition(grid.cells.map((_, axis) => position[axis]));
}

export function uncoveredError(flow: Domain, position: ArrayLike<number>): InputError {
  const message = `no region covers ${describePoint(flow, position)}; leave "where" out of the first region`;
  return new InputError(message, ["initial"]);
}

export function initialSampler(flow: Domain & Pick<Case, "initial">): InitialSampler {
  const states = flow.initial.map((region) => stateFormulas(region, flow));
  const conditions = flow.initial.map(({ where }) => (where === undefined ? undefined : parseCaseFormula(where, flow)));

  function regionAt(position: ArrayLike<number>): number {
    for (let region = conditions.length - 1; region >= 0; region--) {
      const inside = conditions[region]?.evaluate(position) ?? 1;
      if (Number.isNaN(inside)) {
        throw new InputError(`where is not a number at ${describePoint(flow, position)}`, ["initial", region, "where"]);
      }
      if (inside !== 0) return region;
    }
    return -1;
  }

  function formulasOf(region: number, position: ArrayLike<number>): Map<string, Formula> {
    if (region < 0) throw uncoveredError(flow, position);
    return states[region];
  }

  return {
    regionAt,
    valueAt: (region, variable, position) => formulasOf(region, position).get(variable)?.evaluate(position),
    pointAt: (position) => evaluateState(formulasOf(regionAt(position), position), position),
  };
}
