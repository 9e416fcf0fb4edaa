// A block of Riemann problems and their solutions, one per column. The host imports this file too.
import { ROW } from "../lanes/rows";

// The rows of one side. The caller fills the first five; a density of 0 is a vacuum.
export const SIDE_RHO: i32 = 0;
export const SIDE_U: i32 = ROW;
export const SIDE_P: i32 = 2 * ROW;
export const SIDE_GAMMA: i32 = 3 * ROW;
export const SIDE_P_INF: i32 = 4 * ROW;
export const SIDE_SOUND: i32 = 5 * ROW;
/** The state behind the wave. Both sides have the same STAR_U, unless a vacuum lies between. */
export const STAR_RHO: i32 = 6 * ROW;
export const STAR_U: i32 = 7 * ROW;
export const STAR_SOUND: i32 = 8 * ROW;
export const HEAD: i32 = 9 * ROW;
export const TAIL: i32 = 10 * ROW;
/** (p* - p) / (p + pInf): positive for a shock. */
export const STRENGTH: i32 = 11 * ROW;
/** Working rows: ln((p* + pInf) / (p + pInf)), and the slope of the wave curve. */
export const LOG_RATIO: i32 = 12 * ROW;
export const SLOPE: i32 = 13 * ROW;

export const LEFT: i32 = 0;
export const RIGHT: i32 = 14 * ROW;
/** NaN if the input is unphysical or no root was found. */
export const STAR_P: i32 = 28 * ROW;
/** 1 if there is a vacuum, else 0. */
export const VACUUM: i32 = 29 * ROW;
export const ITERATIONS: i32 = 30 * ROW;
export const FAN_ROWS: i32 = 31;

// A sample has the rows RHO, P and U of primitive variables, and these two.
export const SAMPLE_SOUND: i32 = 5 * ROW;
/** -1 in the left material, 1 in the right one, 0 in a vacuum between or beside them. */
export const SAMPLE_SIDE: i32 = 6 * ROW;
export const SAMPLE_ROWS: i32 = 7;

/** Doubles of `riemannScratch` that the Euler fluxes need on each thread. */
export const RIEMANN_SCRATCH: i32 = (FAN_ROWS + SAMPLE_ROWS) * ROW;
