import { abs, any, Real, sqrt } from "../real";
import { exp, expm1, expOfSum } from "./exp";
import { LN2_HIGH, LN2_LOW, oddExtension } from "./floats";
import { log1p } from "./log";

/** `value`, or exp x / 2 where exp(-x) no longer counts. The half goes into the exponent, lest exp x overflow first. */
function orHalfExp(x: Real, value: Real): Real {
  if (any(x > 40)) return x > 40 ? expOfSum(x - LN2_HIGH, -LN2_LOW) : value;
  return value;
}

export function sinh(x: Real): Real {
  const growth = expm1(abs(x));
  return oddExtension(orHalfExp(abs(x), 0.5 * (growth + growth / (growth + 1))), x);
}

export function cosh(x: Real): Real {
  const growth = exp(abs(x));
  return orHalfExp(abs(x), 0.5 * (growth + 1 / growth));
}

export function tanh(x: Real): Real {
  const decay = expm1(-2 * abs(x));
  return oddExtension(-decay / (decay + 2), x);
}

export function asinh(x: Real): Real {
  const a = abs(x);
  // Where 1 is lost in a, the result is log a + ln 2; the square might overflow.
  const large = a > 1e18;
  const value = log1p(large ? a : a + (a * a) / (1 + sqrt(1 + a * a)));
  return oddExtension(large ? value + (LN2_HIGH + LN2_LOW) : value, x);
}

export function atanh(x: Real): Real {
  return oddExtension(0.5 * log1p((2 * abs(x)) / (1 - abs(x))), x);
}
