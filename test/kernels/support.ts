import { lane, Mask, Ptr, Real } from "../../assembly/lanes";

export function pair(first: f64, second: f64): Real {
  return f64x2(first, second);
}

/** Zeroed doubles that the test runner does not use. */
export function allocate(count: i32): Ptr {
  const at = heap.alloc(8 * count);
  memory.fill(at, 0, 8 * count);
  return i32(at >> 3);
}

export function expectLanes(value: Real, first: f64, second: f64): void {
  expect<f64>(lane(value, 0)).toBe(first, "first lane");
  expect<f64>(lane(value, 1)).toBe(second, "second lane");
}

export function expectMask(mask: Mask, first: bool, second: bool): void {
  expectLanes(mask ? 1 : 0, f64(first), f64(second));
}

/** The tolerance is relative, and NaN fails it. */
export function expectNear(value: Real, first: f64, second: f64, tolerance: f64 = 5e-16): void {
  expect<f64>(Math.abs(lane(value, 0) / first - 1)).toBeLessThanOrEqual(tolerance, "first lane");
  expect<f64>(Math.abs(lane(value, 1) / second - 1)).toBeLessThanOrEqual(tolerance, "second lane");
}
