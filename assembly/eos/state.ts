// A block of primitive variables with what the EOS says of them. The host imports this file too.
import { EXTRA, ROW } from "../lanes/rows";

/** Internal energy per volume. */
export const INTERNAL: i32 = EXTRA;
/** rho c^2. It is positive if and only if the EOS admits the state. */
export const MODULUS: i32 = EXTRA + ROW;
export const STATE_SLOTS: i32 = 7;

// Written only on a request IN_FULL.
/** dp / d(INTERNAL) at constant density. */
export const GRUNEISEN: i32 = EXTRA + 2 * ROW;
export const KELVIN: i32 = EXTRA + 3 * ROW;
/** The first row of the fields that the EOS's entry lists, such as its composition. */
export const OWN_FIELDS: i32 = EXTRA + 4 * ROW;
const MOST_OWN_FIELDS: i32 = 4;
export const FULL_STATE_SLOTS: i32 = 9 + MOST_OWN_FIELDS;

// A request names the row that is given beside RHO ...
export const BY_PRESSURE: i32 = 0;
export const BY_ENERGY: i32 = 1;
export const BY_TEMPERATURE: i32 = 2;
export const GIVEN_BITS: i32 = 3;
// ... and may add these.
export const IN_FULL: i32 = 4;
/** P holds p + pInf, which keeps its digits near a vacuum, and INTERNAL is the energy that goes with that pressure. */
export const ABOVE_VACUUM: i32 = 8;

/** A pressure given to a barotropic fluid may be off by this share of rho c^2, since published states are rounded. */
export const PRESSURE_ROUNDING: f64 = 1e-4;
