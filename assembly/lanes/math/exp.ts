// exp x = 2^k exp r, with r = x - k ln 2 in two parts (Cody and Waite 1980).
import { clamp } from "../helpers";
import { Ptr } from "../memory";
import { abs, all, any, LANES, load, powerOfTwo, Real, store } from "../real";
import { LN2_HIGH, LN2_LOW, nearestWhole } from "./floats";

const LOG2_E: f64 = 1.4426950408889634;

/** exp(high + low - k ln 2) - 1. The polynomial is (exp r - 1 - r) / r^2 for |r| <= ln 2 / 2, in Estrin's order. */
function reducedExpm1(high: Real, low: Real, k: Real): Real {
  const exact = high - k * LN2_HIGH;
  const rest = low - k * LN2_LOW;
  const r = exact + rest;
  const r2 = r * r;
  const r4 = r2 * r2;
  const p0 = 0.5 + 0.1666666666666667 * r + (0.04166666666666667 + 0.008333333333326119 * r) * r2;
  const p4 =
    0.0013888888888883653 + 0.00019841269874876956 * r + (2.4801587325811654e-5 + 2.7557255328775363e-6 * r) * r2;
  const p8 = 2.755727335284493e-7 + 2.5105246725855422e-8 * r + 2.091479665457699e-9 * r2;
  return exact + (rest + r2 * (p0 + r4 * (p4 + r4 * p8)));
}

/** Scales in two steps, which reach the subnormals and infinity. */
function expOfAnySum(high: Real, low: Real): Real {
  const bounded = clamp(high, -750, 750);
  const rest = bounded === high ? low : 0;
  const k = nearestWhole((bounded + rest) * LOG2_E);
  const half = nearestWhole(0.5 * k);
  return (1 + reducedExpm1(bounded, rest, k)) * powerOfTwo(half) * powerOfTwo(k - half);
}

/** exp(high + low) without rounding the sum, for |low| well below 1. */
export function expOfSum(high: Real, low: Real): Real {
  if (!all(abs(high) < 700)) return expOfAnySum(high, low);
  const k = nearestWhole((high + low) * LOG2_E);
  return (1 + reducedExpm1(high, low, k)) * powerOfTwo(k);
}

export function exp(x: Real): Real {
  if (!all(abs(x) < 700)) return expOfAnySum(x, 0);
  const k = nearestWhole(x * LOG2_E);
  return (1 + reducedExpm1(x, 0, k)) * powerOfTwo(k);
}

/** `exp` of two rows, in place. It gives the same bits at less cost, since the two share their constants. */
export function expOfRows(first: Ptr, second: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const x = load(first + i);
    const y = load(second + i);
    if (all(abs(x) < 700 && abs(y) < 700)) {
      const j = nearestWhole(x * LOG2_E);
      const k = nearestWhole(y * LOG2_E);
      store(first + i, 0, (1 + reducedExpm1(x, 0, j)) * powerOfTwo(j));
      store(second + i, 0, (1 + reducedExpm1(y, 0, k)) * powerOfTwo(k));
    } else {
      store(first + i, 0, exp(x));
      store(second + i, 0, exp(y));
    }
  }
}

/** exp x - 1, accurate near 0. */
export function expm1(x: Real): Real {
  // Beyond 40 either way, one of the two terms is lost in the other.
  const bounded = clamp(x, -40, 40);
  const k = nearestWhole(bounded * LOG2_E);
  const scale = powerOfTwo(k);
  const value = x === 0 ? x : scale * reducedExpm1(bounded, 0, k) + (scale - 1);
  if (any(x > 40)) return x > 40 ? exp(x) : value;
  return value;
}
