// The host imports this file too.
import { ROW } from "../../lanes/rows";

// Stored slots of a node, after the five conserved ones.
export const PRESSURE: i32 = 5;
/** NaN if the node is unphysical. */
export const SOUND: i32 = 6;
export const GRUNEISEN: i32 = 7;
/** The share of the node's faces that took WENO in the last stage. */
export const WENO_SHARE: i32 = 8;
export const NODE_SLOTS: i32 = 9;
/** Only in a state that holds several materials: the number of the node's own. */
export const MATERIAL: i32 = 9;

/** A node keeps the fluxes through its lower faces: for each axis the conserved slots, and 1 here if WENO was used. */
export const USED_WENO: i32 = 5;
export const FLUX_SLOTS: i32 = 6;

// A node's role, where only part of the grid is swept; 0 leaves it out. A ghost is advanced, but not checked or counted.
export const GHOST: i32 = 1;
export const REAL: i32 = 2;

// Kinds of reconstruction.
export const WENO: i32 = 0;
export const HYBRID: i32 = 1;
export const HYBRID_BY_ROOTS: i32 = 2;
export const LINEAR: i32 = 3;

/** Unless the case says otherwise, the hybrid switch takes slopes below this share of the value itself for noise. */
export const NOISE_SHARE: f64 = 1e-4;

// Rows of a block of nodes. Density and velocities are where blocks of primitive variables have them, but vectors are
// turned so that U lies along the axis of the faces.
export const ENTHALPY_ROW: i32 = ROW;
export const CONSERVED_ROWS: i32 = 5 * ROW;
export const FLUX_ROWS: i32 = 10 * ROW;
export const SOUND_ROW: i32 = 15 * ROW;
export const GRUNEISEN_ROW: i32 = 16 * ROW;
/** |u| + c along the axis. */
export const FASTEST_ROW: i32 = 17 * ROW;
/** From a node to the next along the axis. */
export const CONSERVED_RISES: i32 = 18 * ROW;
export const FLUX_RISES: i32 = 23 * ROW;
export const NODE_BLOCK: i32 = 28 * ROW;

/** Per wave, five differences of the conserved variables and five of the flux, in two lanes. */
export const WAVE_SCRATCH: i32 = 5 * 10 * 2;

// A tile's results. Those before SUSPECTS are combined by their maximum, and the others by their sum.
export const RATE: i32 = 0;
/** The fastest signal along each axis. */
export const SPEEDS: i32 = 1;
export const SUSPECTS: i32 = 4;
/** Nodes that are unphysical despite first-order fluxes. */
export const FAILURES: i32 = 5;
export const WENO_FACES: i32 = 6;
export const NODES: i32 = 7;
export const RESULT_SIZE: i32 = 8;
