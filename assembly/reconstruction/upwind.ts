// Fifth-order upwind values from four differences, as in weno.ts: the value at the edge between the third and fourth of
// five points, less the third point's.
import { Real } from "../lanes";
import { edgeOffset, middleRoughness, outerRoughness, weightJs } from "./weno";

export function linearOffset(d1: Real, d2: Real, d3: Real, d4: Real): Real {
  return (11.0 / 60.0) * d2 + 0.4 * d3 - ((1.0 / 30.0) * d1 + 0.05 * d4);
}

/** The differences must have been scaled to the size that `epsilon` assumes. @inline */
export function wenoOffset(d1: Real, d2: Real, d3: Real, d4: Real, epsilon: f64): Real {
  const b0 = outerRoughness(d2, d1) + epsilon;
  const b1 = middleRoughness(d2, d3) + epsilon;
  const b2 = outerRoughness(d3, d4) + epsilon;
  return edgeOffset(d1, d2, d3, d4, weightJs(b1, b2), weightJs(b0, b2), weightJs(b1, b0));
}
