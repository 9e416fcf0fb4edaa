import { Ptr, read, readInt } from "../../lanes";

/** Integers: the kind of the lower and the upper side of x, of y and of z. */
declare const sideKinds: Ptr;
/** For each axis, -1 for each stored slot that a wall across that axis reverses, and 1 for the others. */
declare const storedParity: Ptr;

export function sideKind(axis: i32, upper: bool): i32 {
  return readInt(sideKinds, 2 * axis + (upper ? 1 : 0));
}

export function wallSign(axis: i32, slot: i32): f64 {
  return read(storedParity, 3 * slot + axis);
}
