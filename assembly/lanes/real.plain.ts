// The js build of real.ts, and the one that tsc and ESLint read.
import { Ptr } from "./memory";

/** One double per lane. */
export type Real = number;
/** One truth value per lane. */
export type Mask = boolean;
export const LANES: i32 = 1;

/** The doubles from `at + offset` on, one per lane. */
export function load(at: Ptr, offset: i32 = 0): Real {
  return heap[at + offset];
}

export function store(at: Ptr, offset: i32, value: Real): void {
  heap[at + offset] = value;
}

/** Each lane's own entry of a table. */
export function gather(table: Ptr, index: Real): Real {
  return heap[table + (index | 0)];
}

export function sqrt(x: Real): Real {
  return Math.sqrt(x);
}

export function abs(x: Real): Real {
  return Math.abs(x);
}

export function floor(x: Real): Real {
  return Math.floor(x);
}

const bits = /* @__PURE__ */ new DataView(new ArrayBuffer(8));

/** floor(log2 |x|) of a normal number; -1023 for zero and subnormals, 1024 for infinities and NaN. */
export function exponentOf(x: Real): Real {
  bits.setFloat64(0, x, true);
  return ((bits.getUint32(4, true) >>> 20) & 0x7ff) - 1023;
}

const powers = /* @__PURE__ */ Float64Array.from({ length: 2048 }, (_, k) => (k === 0 ? 0 : 2 ** (k - 1023)));

/** 2^n for a whole n from -1022 to 1023. */
export function powerOfTwo(n: Real): Real {
  return powers[(n + 1023) & 0x7ff];
}

export * from "./one-lane";
