// The polynomial that has the means of a spectral volume's control volumes (Wang 2002), at points that lie symmetrically.
import { LANES, load, Ptr, read, Real, ROW, store } from "../../lanes";
import { nextSlot } from "../../models/velocities";
import { conservedSlots } from "../cells/layout";
import { blockSize, order, workBlock } from "./layout";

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
      for (let k = 0; k < pairs; k++) {
        const low = load(means + i, k * blockSize) - base;
        const high = load(means + i, (order - 1 - k) * blockSize) - base;
        store(folded, 2 * k * LANES, low + high);
        store(folded, (2 * k + 1) * LANES, low - high);
      }
      for (let point = 0; 2 * point < points; point++) {
        const weights = table + 2 * pairs * point;
        let even: Real = 0;
        let odd: Real = 0;
        for (let k = 0; k < pairs; k++) {
          even += read(weights, 2 * k) * load(folded, 2 * k * LANES);
          odd += read(weights, 2 * k + 1) * load(folded, (2 * k + 1) * LANES);
        }
        store(values + i, point * stride, base + (even + odd));
        store(values + i, (points - 1 - point) * stride, base + (even - odd));
      }
    }
  }
}
