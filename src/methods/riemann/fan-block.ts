// What the Riemann solvers share: reading a solved block of assembly/riemann/fan-rows.ts.
import * as eulerRows from "../../../assembly/riemann/fan-rows";
import type { Ptr } from "../../../bindings";
import { InputError } from "../../case/errors";
import type { CheckedSide, Fan, WaveKind } from "./types";

export const SIDE_OFFSETS = [eulerRows.LEFT, eulerRows.RIGHT];

type SideRow = "SIDE_RHO" | "STAR_RHO" | "STAR_U" | "HEAD" | "TAIL" | "STRENGTH";
type FanRows = Record<SideRow | "LEFT" | "RIGHT" | "STAR_P" | "VACUUM" | "ITERATIONS", number>;

/** What a solver has found. Each list has the left value, then the right one. */
interface Solution {
  vacuum: boolean;
  p: number;
  densities: number[];
  /** The velocities behind the waves. */
  edges: number[];
  heads: number[];
  tails: number[];
  waves: WaveKind[];
  iterations: number;
}

export function describeFan(solution: Solution): Omit<Fan, "at" | "waveCurve"> {
  const { vacuum, p, densities, edges, heads, tails, waves, iterations } = solution;
  if (![p, ...heads, ...tails, ...densities].every(Number.isFinite)) {
    throw new InputError("this Riemann problem cannot be solved within the range of doubles; choose other units");
  }
  return {
    ...(vacuum
      ? { edges: { left: edges[0], right: edges[1] } }
      : { star: { p, u: edges[0], rhoLeft: densities[0], rhoRight: densities[1] } }),
    vacuum,
    waves: [waves[0], waves[1]],
    speeds: {
      leftHead: heads[0],
      leftTail: tails[0],
      ...(vacuum ? {} : { contact: edges[0] }),
      rightTail: tails[1],
      rightHead: heads[1],
    },
    iterations,
  };
}

/** The states, waves and speeds of the problem at `fan`. */
export function readFan(heap: Float64Array, fan: Ptr, rows: FanRows = eulerRows): Omit<Fan, "at" | "waveCurve"> {
  const both = (row: number): number[] => [rows.LEFT, rows.RIGHT].map((offset) => heap[fan + offset + row]);
  const [heads, tails, edges, densities] = [rows.HEAD, rows.TAIL, rows.STAR_U, rows.STAR_RHO].map(both);
  const waves = both(rows.STRENGTH).map((strength, k): WaveKind => {
    if (both(rows.SIDE_RHO)[k] === 0) return "none";
    return strength > 0 ? "shock" : "rarefaction";
  });
  const [p, vacuum, iterations] = [heap[fan + rows.STAR_P], heap[fan + rows.VACUUM] === 1, heap[fan + rows.ITERATIONS]];
  return describeFan({ vacuum, p, densities, edges, heads, tails, waves, iterations });
}

/** By a sample's SAMPLE_SIDE, what the flow carries unchanged to the contact: v, w and passive variables. */
export function carriedBy(sides: CheckedSide[]): (side: number) => Record<string, number> {
  const [left, right] = sides.map(({ state }) =>
    Object.fromEntries(Object.entries(state).filter(([name]) => !["rho", "u", "p", "T"].includes(name))),
  );
  const nothing = Object.fromEntries(Object.keys({ ...left, ...right }).map((name) => [name, 0]));
  return (side) => (side === 0 ? nothing : side < 0 ? left : right);
}

export function checkSpeed(xi: number): number {
  if (typeof xi !== "number" || Number.isNaN(xi)) throw new InputError(`x / t is ${xi}, but must be a number`);
  return xi;
}

/** 0 for the left side and 1 for the right one. */
export function sideNumber(side: string): number {
  const k = ["left", "right"].indexOf(side);
  if (k < 0) throw new InputError(`the side is "${side}", but must be "left" or "right"`);
  return k;
}
