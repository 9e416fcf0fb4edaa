// The scalar WebAssembly build of real.ts.
import { Ptr, read, write } from "./memory";

export type Real = f64;
export type Mask = bool;
export const LANES: i32 = 1;

export function load(at: Ptr, offset: i32 = 0): Real {
  return read(at, offset);
}

export function store(at: Ptr, offset: i32, value: Real): void {
  write(at, offset, value);
}

export function gather(table: Ptr, index: Real): Real {
  return read(table, i32(index));
}

export function sqrt(x: Real): Real {
  return f64.sqrt(x);
}

export function abs(x: Real): Real {
  return f64.abs(x);
}

export function floor(x: Real): Real {
  return f64.floor(x);
}

export function exponentOf(x: Real): Real {
  return f64(i32(reinterpret<u64>(f64.abs(x)) >> 52) - 1023);
}

export function powerOfTwo(n: Real): Real {
  return reinterpret<f64>(u64(i32(n) + 1023) << 52);
}

export * from "./one-lane";
