// What the host and the kernels of the random choice method share. The host imports this file too.
import { ROW } from "../../lanes/rows";

// The exact solvers.
export const STIFFENED_GAS: i32 = 0;
export const GENERAL_GAS: i32 = 1;
export const RELATIVISTIC_FLUID: i32 = 2;
export const SHALLOW_WATER: i32 = 3;
export const TURBULENT_GAS: i32 = 4;

/** Room for any model's stored fields, primitive variables or fluxes. */
export const BLOCK: i32 = 12 * ROW;
/** Blocks of `choiceScratch`. */
export const SCRATCH_BLOCKS: i32 = 7;

// The result of one tile.
export const RATE: i32 = 0;
export const CHOSEN: i32 = 1;
/** Cells whose sample is a vacuum or unphysical. */
export const REJECTED: i32 = 2;
export const RESULT_SIZE: i32 = 8;

// A band of characteristics. Lengths are in cells, from the centre of the first.
export const BAND_CURVES: i32 = 0;
export const BAND_WIDTH: i32 = 1;
export const BAND_MIDDLE: i32 = 2;
export const BAND_SIZE: i32 = 3;
