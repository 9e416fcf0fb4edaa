// x^y = exp(y log x). An exponent in the hundreds magnifies the error of the logarithm, so that is carried to 63 bits.
import { clamp } from "../helpers";
import { abs, all, floor, powerOfTwo, Real } from "../real";
import { expOfSum } from "./exp";
import { excessExponent, hasMinusSign, head, isOrdinary, LN2_HIGH, LN2_LOW } from "./floats";
import { atanhTail, nearestExponent } from "./log";

/** Every larger exponent is even, and takes any base but 1 out of the double range. */
const LARGEST_EXPONENT: f64 = 1e20;

/** (2^excess x)^y for an ordinary x. The symbols are those of log.ts. */
function scaledPow(x: Real, excess: Real, y: Real): Real {
  const own = nearestExponent(x);
  const n = own + excess;
  const f = x * powerOfTwo(-own) - 1;

  // s is cut short, which makes its cube exact. The addition theorem gives what is missing, atanh d = d + d^3 / 3.
  const s = head(f / (2 + f));
  const fHead = head(f);
  const d = (f - 2 * s - s * fHead - s * (f - fHead)) / (2 + f - s * f);
  const z = s * s;
  const cube = z * s;
  const cubic = head(cube * (2.0 / 3.0));
  const small = 2 * d + (2 * cube - 3 * cubic + 2 * d * d * d) * (1.0 / 3.0) + n * LN2_LOW + cube * z * atanhTail(z);

  // From left to right, each term cancels most of what is left, without rounding.
  const logHead = head(n * LN2_HIGH + 2 * s + cubic + small);
  const logRest = n * LN2_HIGH - logHead + 2 * s + cubic + small;
  const yHead = head(y);
  return expOfSum(yHead * logHead, (y - yHead) * logHead + y * logRest);
}

/** The special cases are those of C99. */
function powOfAny(x: Real, y: Real): Real {
  const base = abs(x);
  const excess = excessExponent(base);
  const regular = scaledPow(base * powerOfTwo(-excess), excess, clamp(y, -LARGEST_EXPONENT, LARGEST_EXPONENT));
  const limit = y > 0 ? base : y < 0 ? 1 / base : y;
  const extreme = base === 0 || base === Infinity;
  const magnitude = extreme ? limit : regular;
  const whole = floor(y) === y;
  const odd = whole && floor(0.5 * y) !== 0.5 * y;
  const value = odd && hasMinusSign(x) ? -magnitude : magnitude;
  return x === 1 || y === 0 ? 1 : x < 0 && !whole && !extreme ? NaN : value;
}

export function pow(x: Real, y: Real): Real {
  if (!all(isOrdinary(x) && abs(y) < LARGEST_EXPONENT)) return powOfAny(x, y);
  return scaledPow(x, 0, y);
}
