// Fifth-order WENO from the four differences d1..d4 of five neighbouring values.
import { abs, Real, square, TINY } from "../lanes";

/** Jiang and Shu's epsilon, taken relative to the mean square of the stencil so that no units are assumed. */
export const EPSILON_JS: f64 = 1e-6;
export const EPSILON_Z: f64 = 1e-36;

/** One over the stencil's mean square. Outer pairs first: mirroring changes no bit. */
export function inverseScale(a: Real, b: Real, c: Real, d: Real, e: Real): Real {
  return 5 / (a * a + e * e + (b * b + d * d) + c * c + TINY);
}

/** Smoothness of a one-sided stencil (Jiang and Shu 1996, eqs. 3.2 and 3.4); `near` touches the middle cell. */
export function outerRoughness(near: Real, far: Real): Real {
  return (13.0 / 12.0) * square(near - far) + 0.25 * square(3 * near - far);
}

export function middleRoughness(d2: Real, d3: Real): Real {
  return (13.0 / 12.0) * square(d3 - d2) + 0.25 * square(d2 + d3);
}

// The three weights are multiplied through by the squares of all three roughnesses, which leaves one division per edge.

/** Weight of a stencil, from the roughness of the other two (Jiang and Shu 1996). */
export function weightJs(other: Real, another: Real): Real {
  return square(other * another);
}

/** Borges et al. (2008) with power 2, which keeps fifth order at extrema; `contrast` is their tau_5. */
export function weightZ(own: Real, other: Real, another: Real, contrast: Real): Real {
  return (square(own) + square(contrast)) * weightJs(other, another);
}

export function contrastOf(first: Real, last: Real): Real {
  return abs(first - last);
}

/** The value at the edge between the third and fourth cells, less the third cell's. */
export function edgeOffset(d1: Real, d2: Real, d3: Real, d4: Real, w0: Real, w1: Real, w2: Real): Real {
  const a1 = 6 * w1;
  const a2 = 3 * w2;
  return (w0 * (5 * d2 - 2 * d1) + a1 * (d2 + 2 * d3) + a2 * (4 * d3 - d4)) / (6 * (w0 + a1 + a2));
}
