// Scalar access to the shared memory in WebAssembly. memory.plain.ts is the js build and documents each function.
export type Ptr = i32;

export function read(at: Ptr, offset: i32 = 0): f64 {
  return f64.load((usize(at) << 3) + (usize(offset) << 3));
}

export function write(at: Ptr, offset: i32, value: f64): void {
  f64.store((usize(at) << 3) + (usize(offset) << 3), value);
}

export function readInt(at: Ptr, index: i32 = 0): i32 {
  return i32.load((usize(at) << 3) + (usize(index) << 2));
}

export function writeInt(at: Ptr, index: i32, value: i32): void {
  i32.store((usize(at) << 3) + (usize(index) << 2), value);
}

export function readByte(at: Ptr, index: i32): i32 {
  return i32.load8_u((usize(at) << 3) + usize(index));
}

export function writeByte(at: Ptr, index: i32, value: i32): void {
  i32.store8((usize(at) << 3) + usize(index), value);
}

export function copy(to: Ptr, from: Ptr, count: i32): void {
  memory.copy(usize(to) << 3, usize(from) << 3, usize(count) << 3);
}

export function clear(at: Ptr, count: i32): void {
  memory.fill(usize(at) << 3, 0, usize(count) << 3);
}
