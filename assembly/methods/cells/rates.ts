import { read } from "../../lanes";
import { curved, highAreas, lowAreas, perDx } from "./layout";

export function isRate(rate: f64): bool {
  return rate >= 0 && rate < Infinity;
}

/** A cell near the centre of a sphere has more surface for its volume than a slab, and empties faster by this factor. */
export function curvatureFactor(i: i32): f64 {
  return curved ? (read(lowAreas, i) + read(highAreas, i)) / (2 * perDx) : 1.0;
}
