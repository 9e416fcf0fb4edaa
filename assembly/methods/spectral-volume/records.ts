// The host imports this file too.
import { TILE } from "../../lanes/rows";

/** The most spectral volumes of a strip: with one more at each end they fill a row. Even. */
export const LONGEST_STRIP: i32 = TILE - 2;

// Integers that describe a strip: a run of spectral volumes along an axis.
export const STRIP_AXIS: i32 = 0;
/** The index in a field of its first spectral volume. */
export const STRIP_FIRST: i32 = 1;
export const STRIP_COUNT: i32 = 2;
/** 1 if it begins at the lower side of the grid, and 0 if not; then the same for the upper side. */
export const STRIP_AT_LOWER: i32 = 3;
export const STRIP_AT_UPPER: i32 = 4;
export const STRIP_INTS: i32 = 6;

// What the work on a strip reports.
export const FASTEST: i32 = 0;
/** Unphysical control volumes that were not troubled yet, and those that were. */
export const SUSPECTS: i32 = 1;
export const FAILURES: i32 = 2;
export const FALLBACK_FACES: i32 = 3;
/** By slot, the flux into the grid, per length of a spectral volume's side. */
export const INFLOW: i32 = 4;

// Tables by control volume along an axis, in units of the spectral volume.
export const WIDTH: i32 = 0;
/** Half its width, over the distance to the centre of its lower neighbour; then of its upper one. */
export const REACH_BELOW: i32 = 1;
export const REACH_ABOVE: i32 = 2;
export const VOLUME_SIZE: i32 = 3;

/** Blocks of each thread's scratch: so many lists of `order` + 2 blocks, then the lines across a strip. */
export const BLOCK_LISTS: i32 = 11;
