// The records of the recovery with a magnetic field. The host imports this file too.

// Its working record, with room for two lanes in each entry. First the state, in units where 1 <= E < 2 ...
export const GIVEN_MASS: i32 = 0;
export const GIVEN_ENERGY: i32 = 2;
/** |m| */
export const GIVEN_MOMENTUM: i32 = 4;
export const FIELD_SQUARED: i32 = 6;
/** (m.B)^2 */
export const TAU_SQUARED: i32 = 8;
/** The factor that led to those units. */
export const SCALE: i32 = 10;
// ... then what follows from the latest trial value of xi = rho h W^2 ...
export const TRIAL_XI: i32 = 12;
/** 1 / W^2 */
export const TRIAL_SLOWNESS: i32 = 14;
export const TRIAL_RHO: i32 = 16;
export const TRIAL_P: i32 = 18;
export const RESIDUAL: i32 = 20;
export const NEWTON_STEP: i32 = 22;
// ... then the tallies.
export const ITERATIONS: i32 = 24;
/** Iterates with no positive pressure or no speed below light's. */
export const STRAYS: i32 = 26;
/** 1 if the iteration started from xi_d. */
export const CHEAP_START: i32 = 28;
export const RECOVERY_SIZE: i32 = 30;

// Outcomes. The three after the first are the conditions (2.2) of Cai, Qiu and Wu (2024), in order.
export const RECOVERED: i32 = 0;
export const NO_MASS: i32 = 1;
export const NO_GAP: i32 = 2;
export const NO_PSI: i32 = 3;
/** Admissible, but by no more than round-off. */
export const LOST: i32 = 4;

// Slots of a batch. The conserved state is as the srmhd model stores it: D, E, m and B.
export const FIELD_SLOT: i32 = 5;
export const CONSERVED_SLOTS: i32 = 8;
export const FOUND_RHO: i32 = 8;
export const FOUND_P: i32 = 9;
export const FOUND_XI: i32 = 10;
export const FOUND_VELOCITY: i32 = 11;
export const FOUND_OUTCOME: i32 = 14;
export const FOUND_ITERATIONS: i32 = 15;
export const FOUND_STRAYS: i32 = 16;
export const FOUND_CHEAP_START: i32 = 17;
export const BATCH_SLOTS: i32 = 18;
