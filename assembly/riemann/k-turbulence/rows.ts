// A Riemann problem of turbulent gas and its solution. The host imports this file too.
import { ROW } from "../../lanes/rows";

// A state. P is the pressure of the gas alone, and a density of 0 is a vacuum.
export const RHO: i32 = 0;
export const U: i32 = ROW;
export const P: i32 = 2 * ROW;
export const K: i32 = 3 * ROW;
export const SOUND: i32 = 4 * ROW;

// A side begins with its outer state, of which the caller fills all but SOUND, and its gamma.
export const GAMMA: i32 = 5 * ROW;
/** The state behind the wave. */
export const STAR: i32 = 6 * ROW;
export const HEAD: i32 = 11 * ROW;
export const TAIL: i32 = 12 * ROW;
/** 1 for a shock, else 0. */
export const SHOCK: i32 = 13 * ROW;

export const LEFT: i32 = 0;
export const RIGHT: i32 = 14 * ROW;
/** The total pressure between the waves: 0 for a vacuum, and NaN if there is no root. */
export const STAR_TOTAL: i32 = 28 * ROW;
export const ITERATIONS: i32 = 29 * ROW;
/** A state. */
export const SAMPLE: i32 = 30 * ROW;
/** The caller's Gauss rule on [-1/2, 1/2]: a row for each point, then one for each weight. */
export const RULE: i32 = 35 * ROW;
export const RULE_POINTS: i32 = 10;
export const FAN_ROWS: i32 = 55;
