// The polynomial that has the means of a spectral volume's control volumes (Wang 2002), at points that lie symmetrically.
import { LANES, load, Ptr, read, Real, ROW, store } from "../../lanes";
import { nextSlot } from "../../models/velocities";
import { conservedSlots } from "../cells/layout";
import { blockSize, order, workBlock } from "./layout";

function evenPart(means: Ptr, pair: i32, base: Real): Real {
  return load(means, pair * blockSize) - base + (load(means, (order - 1 - pair) * blockSize) - base);
}

function oddPart(means: Ptr, pair: i32): Real {
  return load(means, pair * blockSize) - load(means, (order - 1 - pair) * blockSize);
}

/**
 * `means` is a list of blocks, and the blocks of `values` lie `stride` apart. For each point of the lower half, `table`
 * has the weights of the sum and the difference of each mirrored pair of means. That halves the work and gives mirrored
 * bits; and as they are taken from a base, uniform means give exactly themselves.
 */
export function interpolate(table: Ptr, points: i32, means: Ptr, values: Ptr, stride: i32, count: i32): void {
  const pairs = (order + 1) >> 1;
  const folded = workBlock();
  for (let slot = 0; slot < conservedSlots; slot = nextSlot(slot)) {
    for (let i = slot * ROW; i < slot * ROW + count; i += LANES) {
      const base = 0.5 * (load(means + i) + load(means + i, (order - 1) * blockSize));
      // The first two pairs stay in registers. The sum of the first is zero.
      const outerOdd = load(means + i) - load(means + i, (order - 1) * blockSize);
      const innerEven = evenPart(means + i, 1, base);
      const innerOdd = oddPart(means + i, 1);
      for (let k = 2; k < pairs; k++) {
        store(folded, 2 * k * LANES, evenPart(means + i, k, base));
        store(folded, (2 * k + 1) * LANES, oddPart(means + i, k));
      }
      for (let point = 0; 2 * point < points; point++) {
        const weights = table + 2 * pairs * point;
        let even: Real = 0;
        let odd = read(weights, 1) * outerOdd;
        if (order > 2) even = read(weights, 2) * innerEven;
        if (order > 3) odd += read(weights, 3) * innerOdd;
        for (let k = 2; k < pairs; k++) {
          even += read(weights, 2 * k) * load(folded, 2 * k * LANES);
          odd += read(weights, 2 * k + 1) * load(folded, (2 * k + 1) * LANES);
        }
        store(values + i, point * stride, base + (even + odd));
        store(values + i, (points - 1 - point) * stride, base + (even - odd));
      }
    }
  }
}
