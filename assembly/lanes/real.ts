// The simd build. real.scalar.ts and real.plain.ts (which documents each function) give the same bits, one lane at a time.
import { Ptr } from "./memory";

export type Real = v128;
export type Mask = v128;
export const LANES: i32 = 2;

export function load(at: Ptr, offset: i32 = 0): Real {
  return v128.load((usize(at) << 3) + (usize(offset) << 3));
}

export function store(at: Ptr, offset: i32, value: Real): void {
  v128.store((usize(at) << 3) + (usize(offset) << 3), value);
}

export function gather(table: Ptr, index: Real): Real {
  const low = v128.load64_zero(usize(table + i32(f64x2.extract_lane(index, 0))) << 3);
  return v128.load64_lane(usize(table + i32(f64x2.extract_lane(index, 1))) << 3, low, 1);
}

export function sqrt(x: Real): Real {
  return f64x2.sqrt(x);
}

export function abs(x: Real): Real {
  return f64x2.abs(x);
}

export function floor(x: Real): Real {
  return f64x2.floor(x);
}

export function lesser(a: Real, b: Real): Real {
  return f64x2.pmin(a, b);
}

export function greater(a: Real, b: Real): Real {
  return f64x2.pmax(a, b);
}

export function any(mask: Mask): bool {
  return i64x2.bitmask(mask) !== 0;
}

export function all(mask: Mask): bool {
  return i64x2.bitmask(mask) === 3;
}

export function lane(x: Real, index: i32): f64 {
  return index === 0 ? f64x2.extract_lane(x, 0) : f64x2.extract_lane(x, 1);
}

export function laneIndex(): Real {
  return f64x2(0, 1);
}

// Adding 2^52 moves an integer between a double's value and its low bits.
const TWO_52: f64 = 4503599627370496.0;

export function exponentOf(x: Real): Real {
  return v128.or(i64x2.shr_u(f64x2.abs(x), 52), f64x2.splat(TWO_52)) - (TWO_52 + 1023);
}

export function powerOfTwo(n: Real): Real {
  return i64x2.shl(n + (TWO_52 + 1023), 52);
}
