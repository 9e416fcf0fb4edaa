// An EOS reaches the kernels as the address of a record: its kind, then its numbers. The host imports this file too.

export const KIND: i32 = 0;

/** The ideal gas is the stiffened one with pInf = 0. */
export const STIFFENED: i32 = 0;
export const GAMMA: i32 = 1;
export const P_INF: i32 = 2;
/** 1 / (gamma - 1) */
export const ENERGY_PER_PRESSURE: i32 = 3;
export const HEAT_CAPACITY: i32 = 4;

/** Relativistic gases, which have no parameters. */
export const MATHEWS: i32 = 20;
export const RYU_CHATTOPADHYAY: i32 = 21;
