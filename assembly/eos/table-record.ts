// The layout of a tabulated EOS. The host imports this file too.

/** In the EOS record: the address of the table. */
export const TABLE: i32 = 1;

// An axis: the address of its rising logarithms, their number, and the nodes per unit where they are even, else 0.
export const AXIS_NODES: i32 = 0;
export const AXIS_COUNT: i32 = 1;
export const AXIS_DENSITY: i32 = 2;

// The table. Its pressure axis is ln(p + pInf). Its planes have one line of nodes per density.
export const RHO_AXIS: i32 = 0;
export const PRESSURE_AXIS: i32 = 3;
/** Of ln e. It has no nodes unless pressure has a table of its own. */
export const ENERGY_AXIS: i32 = 6;
export const PLANES: i32 = 9;
export const PLANE_COUNT: i32 = 10;
/** ln(p + pInf) over density and energy. */
export const PRESSURE_PLANE: i32 = 11;
/** What is taken from e - pInf / rho to make it positive. */
export const ENERGY_ZERO: i32 = 12;
export const TABLE_SIZE: i32 = 13;

// The planes hold logarithms of these three, and then the own fields as they are.
export const ENERGY_PLANE: i32 = 0;
export const SOUND_SQUARED_PLANE: i32 = 1;
export const KELVIN_PLANE: i32 = 2;
export const FIRST_OWN_PLANE: i32 = 3;

/** A state may lie this far outside an axis, in its logarithm, so that round-off on the edge is no excursion. */
export const EDGE_SLACK: f64 = 1e-9;
