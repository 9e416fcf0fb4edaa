// The block in which a row of nodes is advanced, and the records that the host shares. The host imports this file too.
import { ROW } from "../../lanes/rows";

// The gas at each node's foot point has the rows RHO, THETA and U to W. Theta is p / rho, the paper's T.
export const THETA: i32 = ROW;

/** A quadrature point z stands for the molecular velocity CENTRE + SPREAD z. CENTRE has a row per axis. */
export const CENTRE: i32 = 5 * ROW;
export const SPREAD: i32 = 8 * ROW;
// Per axis: the node below the foot point, how far beyond it the foot lies, and -1 if it is seen in a wall.
export const BELOW: i32 = 9 * ROW;
export const FRACTION: i32 = 12 * ROW;
export const PARITY: i32 = 15 * ROW;
// The four corners of the simplex around the foot point.
export const CORNER: i32 = 18 * ROW;
export const SHARE: i32 = 22 * ROW;
/** Sums of mass, twice the energy, and momentum, in the frame that moves with CENTRE. */
export const SUMS: i32 = 26 * ROW;
/** The mass that the present quadrature point brings. */
export const ARRIVING: i32 = 31 * ROW;
export const EXPONENT: i32 = 32 * ROW;
export const MOMENT_SUMS: i32 = 33 * ROW;

/** Higher moments: the kinetic entropy, then for each axis the fluxes of mass, energy, three momenta and entropy. */
export const FLUXES_PER_AXIS: i32 = 6;
const MOMENT_SLOTS: i32 = 1 + 3 * FLUXES_PER_AXIS;
export const BLOCK_SIZE: i32 = MOMENT_SUMS + MOMENT_SLOTS * ROW;

/** A quadrature point is its three components, then its weight over the standard normal density's exponential. */
export const POINT_WEIGHT: i32 = 3;
export const POINT_SIZE: i32 = 4;

// The extremes of the nodes' five variables.
export const LOWEST: i32 = 0;
export const HIGHEST: i32 = 5;
// The box of the trapezoidal rule. A half side of 0 centres the rule on each node's own Maxwellian.
export const BOX_CENTRE: i32 = 10;
export const BOX_HALF_SIDE: i32 = 13;
/** What enters through the sides per unit time, by slot. */
export const INFLOW: i32 = 14;
export const RECORD_SIZE: i32 = 19;
