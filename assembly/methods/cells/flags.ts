// The host imports this file too.

// Bits of a cell's flag byte.
/** All the cell's faces take the low-order flux. */
export const TROUBLED: i32 = 1;
/** Found unphysical in the sweep under way. Other tiles do not act on it before it becomes TROUBLED. */
export const SUSPECT: i32 = 2;
/** A ghost cell that holds a prescribed state. */
export const HELD: i32 = 4;

// Kinds of side. A prescribed state is painted over one of these.
export const OUTFLOW: i32 = 0;
export const WALL: i32 = 1;
export const PERIODIC: i32 = 2;

// The record that painting and measuring leave.
export const FASTEST_RATE: i32 = 0;
export const FASTEST_CELL: i32 = 1;
/** 1 if a cell is unphysical, and then its three indices. */
export const FOUND_BAD: i32 = 4;
export const BAD_CELL: i32 = 5;
export const SURVEY_SIZE: i32 = 8;
