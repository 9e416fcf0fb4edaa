import { abs, exponentOf, floor, powerOfTwo, Real } from "../real";
import { excessExponent, head, oddExtension } from "./floats";

/** The real cube root. A factor 8 in x is a factor 2 in the result, to the bit. */
export function cbrt(x: Real): Real {
  const excess = excessExponent(abs(x));
  const scaled = abs(x) * powerOfTwo(-excess);
  const n = floor(exponentOf(scaled) / 3);
  const m = scaled * powerOfTwo(-3 * n);

  // A cubic for 1 <= m < 8, good to 2%, and one step of Halley's method.
  const guess = 0.7167 + m * (0.3288 + m * (-0.03403 + m * 0.001627));
  const guessCubed = guess * guess * guess;
  const root = head((guess * (guessCubed + 2 * m)) / (2 * guessCubed + m));
  // This cube is exact; the binomial series of (1 + r)^(1/3) does the rest.
  const cube = root * root * root;
  const r = (m - cube) / cube;
  const value = (root + root * r * (1.0 / 3.0 + r * (r * (5.0 / 81.0) - 1.0 / 9.0))) * powerOfTwo(n + excess / 3);
  return abs(x) < Infinity ? oddExtension(value, x) : x;
}
