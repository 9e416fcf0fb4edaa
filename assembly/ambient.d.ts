// AssemblyScript's own types and casts, and the js build's views of the memory, as tsc sees them.
type i32 = number;
type f64 = number;
type bool = boolean;
/** Truncates towards zero. */
declare function i32(value: number): i32;
declare function f64(value: number): f64;

declare const heap: Float64Array;
declare const heapInts: Int32Array;
declare const heapBytes: Uint8Array;
