// An ideal gas with turbulent kinetic energy K per volume (Gallouët, Hérard and Seguin 2003, section 5). The row P holds
// the total pressure p + 2 K / 3, which is what a contact keeps. K behaves as a second gas, of exponent 5 / 3.
import { abs, all, exp, EXTRA, log, Mask, Real, ROW } from "../../lanes";

export const TURBULENCE: i32 = EXTRA;
export const TURBULENT_GAMMA: f64 = 5.0 / 3.0;
/** The pressure of a unit of K. */
export const TURBULENT_PRESSURE: f64 = 2.0 / 3.0;

// What a flux passes on to the source.
export const FACE_VELOCITY: i32 = EXTRA + ROW;
export const FACE_TURBULENCE: i32 = EXTRA + 2 * ROW;

const MAXIMUM_ITERATIONS: i32 = 30;
/** Newton's error is the square of its last step. */
const LAST_STEP: f64 = 1e-8;

export function gasPressure(total: Real, turbulence: Real): Real {
  return total - TURBULENT_PRESSURE * turbulence;
}

/** rho c^2 */
export function turbulentModulus(gamma: f64, p: Real, turbulence: Real): Real {
  return gamma * p + TURBULENT_GAMMA * TURBULENT_PRESSURE * turbulence;
}

/**
 * The logarithm of the compression that multiplies the total pressure by `ratio` at constant entropy, where `share` of
 * that pressure is turbulent (eq. 17). In logarithms the equation is convex and nearly linear.
 */
export function isentropicCompression(gamma: f64, share: Real, ratio: Real): Real {
  let s: Real = 0;
  let done: Mask = ratio === 1 || ratio === 0;
  for (let n = 0; n < MAXIMUM_ITERATIONS && !all(done); n++) {
    const gas = (1 - share) * exp(gamma * s);
    const eddies = share * exp(TURBULENT_GAMMA * s);
    const step = (log((gas + eddies) / ratio) * (gas + eddies)) / (gamma * gas + TURBULENT_GAMMA * eddies);
    s = done ? s : s - step;
    done = done || !(abs(step) > LAST_STEP);
  }
  return ratio === 0 ? -Infinity : done ? s : NaN;
}
