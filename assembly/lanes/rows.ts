// Row kernels work on blocks: one row of ROW doubles per variable, in numbered slots. The host imports this file too.

/** The most cells of one row that a kernel is given at a time. Even, so that no pair of lanes spans two tiles. */
export const TILE: i32 = 256;
/** Room on each side of a tile for its stencil and for the spare lane. */
export const MARGIN: i32 = 4;
/** Distance between the rows of a block. */
export const ROW: i32 = TILE + 2 * MARGIN;

// Every model begins its primitive variables with these five rows (or its nearest kin of them) ...
export const RHO: i32 = 0;
export const P: i32 = ROW;
export const U: i32 = 2 * ROW;
export const V: i32 = 3 * ROW;
export const W: i32 = 4 * ROW;

// ... and its conserved variables and fluxes with these; the momenta follow at U, V and W.
export const MASS: i32 = 0;
export const ENERGY: i32 = ROW;

/** The first row that is a model's own. */
export const EXTRA: i32 = 5 * ROW;

/** Row of the velocity (or momentum) along an axis. */
export function normalRow(axis: i32): i32 {
  return U + axis * ROW;
}

/** Row of the lower-numbered velocity across an axis: in use if the flow has two velocities or more. */
export function firstTangentRow(axis: i32): i32 {
  return axis === 0 ? V : U;
}

/** Row of the other velocity across an axis: in use if the flow has three. */
export function secondTangentRow(axis: i32): i32 {
  return axis === 2 ? V : W;
}
