// log x = n ln 2 + 2 atanh s, where x = 2^n (1 + f) with 1 + f between sqrt(1/2) and sqrt 2, and s = f / (2 + f).
import { all, exponentOf, powerOfTwo, Real } from "../real";
import { excessExponent, isOrdinary, LN2_HIGH, LN2_LOW } from "./floats";

/** The whole number nearest to log2 x, for an ordinary x. */
export function nearestExponent(x: Real): Real {
  return exponentOf(x * 1.4142135623730951);
}

/** (2 atanh s - 2 s - 2 s^3 / 3) / s^5 for z = s^2 <= 0.02944, in Estrin's order. */
export function atanhTail(z: Real): Real {
  const z2 = z * z;
  const p0 = 0.40000000000000024 + 0.2857142857133851 * z + (0.2222222227110069 + 0.18181808247814057 * z) * z2;
  const p4 = 0.15385574776827135 + 0.13285958087797103 * z + 0.12913609606437132 * z2;
  return p0 + z2 * z2 * p4;
}

/** log(2^excess x) for an ordinary x. */
function scaledLog(x: Real, excess: Real): Real {
  const own = nearestExponent(x);
  const n = own + excess;
  const f = x * powerOfTwo(-own) - 1;
  const s = f / (2 + f);
  const z = s * s;
  // 2 s = f - s f, which keeps the rounding of s out of the leading term.
  const deficit = s * (f - z * (2.0 / 3.0 + z * atanhTail(z)));
  return n * LN2_HIGH + (f - (deficit - n * LN2_LOW));
}

function logOfAny(x: Real): Real {
  const excess = excessExponent(x);
  const value = scaledLog(x * powerOfTwo(-excess), excess);
  return x > 0 ? (x < Infinity ? value : x) : x === 0 ? -Infinity : NaN;
}

export function log(x: Real): Real {
  if (!all(isOrdinary(x))) return logOfAny(x);
  return scaledLog(x, 0);
}

/** log(1 + x), accurate near 0: what the sum rounds away is restored to first order. */
export function log1p(x: Real): Real {
  const sum = 1 + x;
  const value = log(sum) + (isOrdinary(sum) ? (x - (sum - 1)) / sum : 0);
  return x === 0 ? x : value;
}
