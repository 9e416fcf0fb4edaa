// A block of relativistic Riemann problems and their solutions, one per column. The host imports this file too.
// A rapidity is atanh of the velocity along the normal, and adds under boosts along it.
import { ROW } from "../../lanes/rows";
import { SAMPLE_ROWS } from "../fan-rows";

// The caller fills a side's rows RHO, P, U, V and W (the four-velocity, U along the normal), and SIDE_EOS.
// A density of 0 is a vacuum.
/** The address of the side's EOS record, which must be the same in every column. */
export const SIDE_EOS: i32 = 5 * ROW;
export const RAPIDITY: i32 = 6 * ROW;
/** V^2 + W^2 */
export const TRANSVERSE: i32 = 7 * ROW;
/** Energy density plus pressure. */
export const INERTIA: i32 = 8 * ROW;
export const SOUND_SQUARED: i32 = 9 * ROW;
/** Both sides have the same, unless a vacuum lies between. */
export const STAR_RAPIDITY: i32 = 10 * ROW;
/** Its tanh. */
export const STAR_U: i32 = 11 * ROW;
export const HEAD: i32 = 12 * ROW;
export const TAIL: i32 = 13 * ROW;
/** p* - p: positive for a shock. */
export const EXCESS: i32 = 14 * ROW;
/** ln(p* / p), in a fan. */
export const LOG_RATIO: i32 = 15 * ROW;
/** The shock's outward rapidity, less that of the gas ahead. */
export const SHOCK_RAPIDITY: i32 = 16 * ROW;
/** The sinh of the rapidity gained across a jump, over the excess. */
export const CHORD: i32 = 17 * ROW;
/** Two states on the wave curve, each with the four rows below: the star state, and room for any other. */
export const STAR: i32 = 18 * ROW;
export const PROBE: i32 = 22 * ROW;

export const WAVE_RHO: i32 = 0;
export const WAVE_SOUND_SQUARED: i32 = ROW;
/** The factor by which the wave has changed V and W. */
export const WAVE_SHEAR: i32 = 2 * ROW;
/** The derivative of the outward rapidity by ln p. */
export const WAVE_SLOPE: i32 = 3 * ROW;

export const LEFT: i32 = 0;
export const RIGHT: i32 = 26 * ROW;
/** NaN if the input is unphysical or no root was found. */
export const STAR_P: i32 = 52 * ROW;
/** 1 if there is a vacuum, else 0. */
export const VACUUM: i32 = 53 * ROW;
export const ITERATIONS: i32 = 54 * ROW;
/** 1 if the solution is the two-shock one, else 0. */
export const TWO_SHOCK: i32 = 55 * ROW;
export const FAN_ROWS: i32 = 56;

// A sample has the rows of a side's state, then SAMPLE_SOUND and SAMPLE_SIDE of ../fan-rows.ts.

/** The two-shock solver's history has p, u of the left wave, and the two densities, for each iterate. */
export const ITERATE_SIZE: i32 = 4;
export const MOST_ITERATES: i32 = 2000;

/** Doubles of `fanScratch` that the fluxes need on each thread. */
export const FAN_SCRATCH: i32 = (FAN_ROWS + 2 * SAMPLE_ROWS + 1) * ROW;
