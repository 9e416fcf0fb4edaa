// The stored fields of a relativistic fluid. The host imports this file too.
//
// Conserved: D = rho W, the energy less D (so that cold gas keeps its pressure), and the momentum. A barotropic fluid
// has D = 0. The rest is what the last recovery found.
export const FOUND_RHO: i32 = 5;
export const FOUND_P: i32 = 6;
/** The four-velocity over the momentum. */
export const PER_MOMENTUM: i32 = 7;
export const STORED_SLOTS: i32 = 8;

// Fields beyond rho, p and the three-velocity.
export const LORENTZ_FIELD: i32 = 5;
export const ENERGY_FIELD: i32 = 6;
export const TEMPERATURE_FIELD: i32 = 7;

/** Rows of one summary of a row of states; see summary.ts. */
export const SUMMARY_ROWS: i32 = 9;

/** The share by which a pressure that is given beside a barotropic EOS may differ from that of its density. */
export const PRESSURE_SLACK: f64 = 1e-4;
