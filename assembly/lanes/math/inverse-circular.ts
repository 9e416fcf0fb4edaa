import { abs, Real, sqrt } from "../real";
import { hasMinusSign, oddExtension } from "./floats";

/** pi/4 in two parts. */
const EIGHTH_TURN: f64 = 0.7853981633974483;
const EIGHTH_TURN_LOW: f64 = 3.061616997868383e-17;

/** For |t| <= tan(pi/8). The polynomial is (atan t - t) / t^3. */
function reducedAtan(t: Real): Real {
  const z = t * t;
  let p: Real = -0.019174543572021332;
  p = p * z + 0.03922974453661223;
  p = p * z - 0.05085383488842831;
  p = p * z + 0.058581362519061465;
  p = p * z - 0.06664509989818045;
  p = p * z + 0.07692183087342026;
  p = p * z - 0.0909090457366906;
  p = p * z + 0.11111111015146714;
  p = p * z - 0.1428571428466518;
  p = p * z + 0.19999999999995513;
  p = p * z - 0.3333333333333333;
  return t + t * z * p;
}

/** atan x for x >= 0, measured from the nearest of 0, pi/4 and pi/2. */
function positiveAtan(x: Real): Real {
  const low = x < 0.41421356;
  const high = x > 2.41421356;
  const eighths = low ? 0 : high ? 2 : 1;
  const t = (low ? x : high ? -1 : x - 1) / (low ? 1 : high ? x : x + 1);
  return eighths * EIGHTH_TURN + (reducedAtan(t) + eighths * EIGHTH_TURN_LOW);
}

export function atan(x: Real): Real {
  return oddExtension(positiveAtan(abs(x)), x);
}

/** The angle of the point (x, y), from -pi to pi. */
export function atan2(y: Real, x: Real): Real {
  // 0 / 0 counts as 0, and a quotient of infinities as 1.
  const slope = abs(y) === abs(x) ? (y === 0 ? 0 : 1) : abs(y / x);
  const acute = positiveAtan(slope);
  const angle = hasMinusSign(x) ? 4 * EIGHTH_TURN - (acute - 4 * EIGHTH_TURN_LOW) : acute;
  return hasMinusSign(y) ? -angle : angle;
}

export function asin(x: Real): Real {
  // Whichever form of 1 - x^2 rounds less.
  return atan(x / sqrt(abs(x) < 0.5 ? 1 - x * x : (1 - x) * (1 + x)));
}

export function acos(x: Real): Real {
  return 2 * positiveAtan(sqrt((1 - x) / (1 + x)));
}
