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
/** A relativistic fluid with p = PRESSURE_FACTOR rho^GAMMA. */
export const BAROTROPIC_FLUID: i32 = 22;
export const PRESSURE_FACTOR: i32 = 2;

// The kinds below serve the Euler equations through eos/describe.ts. Their records keep P_INF, minus the pressure of a
// vacuum, in its place; each kernel file names its other slots. A negative kind is barotropic.
export const NOBLE_ABEL: i32 = 1;
export const VAN_DER_WAALS: i32 = 2;
export const JWL: i32 = 3;
export const MIE_GRUNEISEN: i32 = 4;
export const HYDROGEN: i32 = 5;
export const HYDROGEN_REGIONS: i32 = 6;
export const TABULATED: i32 = 7;
export const TAIT: i32 = -1;
