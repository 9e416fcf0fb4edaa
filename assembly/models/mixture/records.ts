// How the host describes a mixture to the kernels. The host imports this file too.
import { EXTRA, ROW } from "../../lanes/rows";

// One material's record. Its internal energy per volume is G p + PI; CV and R are NaN where the case gives neither.
export const MATERIAL_G: i32 = 0;
export const MATERIAL_PI: i32 = 1;
export const MATERIAL_P_INF: i32 = 2;
export const MATERIAL_CV: i32 = 3;
export const MATERIAL_R: i32 = 4;
export const MATERIAL_SIZE: i32 = 5;

// Closures: the shares from which a state's own G and PI follow.
/** Volume fractions of all materials but the last, at one pressure. */
export const BY_VOLUME: i32 = 0;
/** Mass fractions of all gases but the last, at one temperature. */
export const BY_MASS: i32 = 1;
/** The partial pressure of every gas. */
export const BY_PRESSURE: i32 = 2;

// Rows that follow a block's primitive variables, from `gasRow` on. Only faces have the last.
export const GAS_G: i32 = 0;
export const GAS_PI: i32 = ROW;
/** rho c^2 */
export const GAS_STIFFNESS: i32 = 2 * ROW;
export const GAS_CV: i32 = 3 * ROW;
export const GAS_ROWS: i32 = 4;

// Where a flux leaves the speeds of euler/carriers.ts, until the materials' own fluxes take their place.
export const CARRY_MASS_L: i32 = EXTRA;
export const CARRY_MASS_R: i32 = EXTRA + ROW;
export const CARRY_VOLUME_L: i32 = EXTRA + 2 * ROW;
export const CARRY_VOLUME_R: i32 = EXTRA + 3 * ROW;

// How the partial densities cross a face (Chargy et al. 1990, section 3).
export const COUPLED: i32 = 0;
export const WITH_MASS_FLUX: i32 = 1;
export const DONOR_MEAN: i32 = 2;
export const DONOR_ROE: i32 = 3;

// Where the energy correction finds the velocity of a face.
export const NO_CORRECTION: i32 = 0;
export const NEAREST_ROOT: i32 = 1;
export const ROOT_BY_MACH: i32 = 2;
export const KNOWN_TO_FLUX: i32 = 3;

// Slots of fields, after the five primitive variables. Every volume fraction follows, then every mass fraction.
export const FIELD_ENERGY: i32 = 5;
export const FIELD_TEMPERATURE: i32 = 6;
export const FIELD_GAMMA: i32 = 7;
export const FIELD_FRACTIONS: i32 = 8;

/** The fractions that a case gives may miss a sum of 1 by this much. */
export const SUM_TOLERANCE: f64 = 1e-6;
/** One of them may be this far below 0, as what is left of 1 after the others can be. */
export const SIGN_TOLERANCE: f64 = 1e-12;
