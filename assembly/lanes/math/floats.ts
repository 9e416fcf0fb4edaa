// Exact manipulations of doubles that the elementary functions share.
import { Mask, Real } from "../real";

/** ln 2 in two parts. The first has 32 bits, so that its product with an exponent is exact. */
export const LN2_HIGH: f64 = 0.6931471803691238;
export const LN2_LOW: f64 = 1.9082149292705877e-10;

/** 1.5 * 2^52: a sum with it has no bits left for a fraction. */
const ROUNDER: f64 = 6755399441055744.0;

/** The nearest whole number, for |x| < 2^51. */
export function nearestWhole(x: Real): Real {
  return x + ROUNDER - ROUNDER;
}

/** x rounded to 17 bits, so that a product of three such numbers is exact (Veltkamp's split, with 2^36 + 1). */
export function head(x: Real): Real {
  const spread = x * 68719476737.0;
  return spread - (spread - x);
}

/** True for -0 too. */
export function hasMinusSign(x: Real): Mask {
  return x + 1 / x < 0;
}

/** The value at x of an odd function, from its value at |x|. */
export function oddExtension(atMagnitude: Real, x: Real): Real {
  return x < 0 ? -atMagnitude : x === 0 ? x : atMagnitude;
}

/** Whether x is positive, and far enough from the ends of the double range for exponentOf and powerOfTwo. */
export function isOrdinary(x: Real): Mask {
  return x > 1e-300 && x < 1e300;
}

/** The n for which x / 2^n is ordinary, given a positive finite x: 0 if it is so already, and a multiple of 3. */
export function excessExponent(x: Real): Real {
  return x <= 1e-300 ? -120 : x >= 1e300 ? 120 : 0;
}
