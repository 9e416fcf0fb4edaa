// Records of the staggered radial scheme. The host imports this file too.

// A level holds these rows, `levelStride` apart. Index -1 is the mirror image of the first point.
export const A: i32 = 0;
export const B: i32 = 1;
export const C: i32 = 2;
export const LEVEL_ROWS: i32 = 3;

// What `measure` writes.
export const TOTAL_ENERGY: i32 = 0;
export const TOTAL_ENTROPY: i32 = 1;
/** The largest fall of the four-velocity from one cell to the next, the node at which it is, and the largest rise. */
export const STEEPEST_FALL: i32 = 2;
export const STEEPEST_NODE: i32 = 3;
export const STEEPEST_RISE: i32 = 4;
export const MEASURES: i32 = 5;

// The rows that `describe` writes.
export const PRESSURE: i32 = 0;
export const FOUR_VELOCITY: i32 = 1;
export const ENTROPY: i32 = 2;
export const ENTROPY_FLUX: i32 = 3;
export const DESCRIPTION_ROWS: i32 = 4;
