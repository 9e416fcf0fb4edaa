import { copy, Ptr } from "./memory";
import { abs, greater, lane, LANES, lesser, load, Mask, Real, store } from "./real";

/** Keeps a quotient of vanishing terms finite. It sits at the edge of the double range, so it sets no scale. */
export const TINY: f64 = 1e-300;

export function square(x: Real): Real {
  return x * x;
}

export function clamp(x: Real, low: Real, high: Real): Real {
  return lesser(greater(x, low), high);
}

/** False for NaN too. */
export function finite(x: Real): Mask {
  return abs(x) < Infinity;
}

export function largestLane(x: Real): f64 {
  const first = lane(x, 0);
  const last = lane(x, LANES - 1);
  return first < last ? last : first;
}

/** A row of the block `first` in the lanes of `which`, and of `second` in the others. */
export function loadEither(which: Mask, first: Ptr, second: Ptr, row: i32): Real {
  return which ? load(first, row) : load(second, row);
}

/** Faster than `copy` for one row of a block, whose spare lane it may overwrite. */
export function copyRow(to: Ptr, from: Ptr, count: i32): void {
  if (LANES === 1) copy(to, from, count);
  else for (let i = 0; i < count; i += LANES) store(to + i, 0, load(from + i));
}

/** The type of a whole-number setting that takes few values: like a `bool`, it is compiled in as a constant. */
export type Fixed = i32;

/** Marks the `Fixed` bound of a short inner loop, whose first `_trips` are then unrolled. It must not break or continue. */
export function few(count: i32, _trips: i32 = 2): i32 {
  return count;
}
