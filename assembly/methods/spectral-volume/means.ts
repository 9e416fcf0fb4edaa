import { clear, LANES, load, Ptr, store } from "../../lanes";

/**
 * Adds to `means` the share of four mirrored Gauss points in a quadrature about the value at the centre. `lower` and
 * `upper` each hold the sum of two of them, and are cleared. So uniform data stay exact, and mirrored data give mirrored bits.
 */
export function addPoints(means: Ptr, centre: Ptr, lower: Ptr, upper: Ptr, weight: f64, count: i32): void {
  for (let i = 0; i < count; i += LANES)
    store(means + i, 0, load(means + i) + weight * (load(lower + i) + load(upper + i) - 4 * load(centre + i)));
  clear(lower, count);
  clear(upper, count);
}
