// The js build of memory.ts, and the one that tsc and ESLint read.

/** An address in the shared memory, counted in doubles. */
export type Ptr = i32;

export function read(at: Ptr, offset: i32 = 0): f64 {
  return heap[at + offset];
}

export function write(at: Ptr, offset: i32, value: f64): void {
  heap[at + offset] = value;
}

/** An entry of the 32-bit integer array that starts at `at`. */
export function readInt(at: Ptr, index: i32 = 0): i32 {
  return heapInts[2 * at + index];
}

export function writeInt(at: Ptr, index: i32, value: i32): void {
  heapInts[2 * at + index] = value;
}

/** An entry of the byte array that starts at `at`. */
export function readByte(at: Ptr, index: i32): i32 {
  return heapBytes[8 * at + index];
}

export function writeByte(at: Ptr, index: i32, value: i32): void {
  heapBytes[8 * at + index] = value;
}

/** Copies `count` doubles; the two ranges may overlap. */
export function copy(to: Ptr, from: Ptr, count: i32): void {
  heap.copyWithin(to, from, from + count);
}

export function clear(at: Ptr, count: i32): void {
  heap.fill(0, at, at + count);
}
