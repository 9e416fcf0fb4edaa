// Nodes by their offset in a field, what they hold, and the model's hooks for one or two at a time.
import { floor, Ptr, read, readInt, ROW, write } from "../../lanes";
import { nextSlot } from "../../models/velocities";
import { PERIODIC } from "../cells/flags";
import { cellIndex, cellsAlong, fieldStride, nx, ny, storedSlots } from "../cells/layout";
import { sideKind } from "../cells/sides";

export declare const materials: i32;
/** Integers by material: the stored slot of its mass, and the address of its EOS. */
declare const massSlots: Ptr;
export declare const materialEos: Ptr;
/** By material, the given variables of a pure state, whose first five the kernel replaces. */
declare const pureStates: Ptr;
declare const givenSlots: i32;
/** Blocks of stored fields, given variables and decoded fields. */
export declare const cellBlock: Ptr;
export declare const givenBlock: Ptr;
export declare const fieldBlock: Ptr;

export function isPeriodic(axis: i32): bool {
  return sideKind(axis, false) === PERIODIC;
}

export function wrap(index: i32, axis: i32): i32 {
  const cells = cellsAlong(axis);
  return isPeriodic(axis) ? index - cells * i32(floor(f64(index) / f64(cells))) : index;
}

/** -1 outside the domain. */
export function nodeAt(i: i32, j: i32): i32 {
  const a = wrap(i, 0);
  const b = wrap(j, 1);
  return a < 0 || a >= nx || b < 0 || b >= ny ? -1 : cellIndex(a, b, 0);
}

export function materialOf(cell: Ptr): i32 {
  for (let material = 1; material < materials; material++) {
    if (read(cell, readInt(massSlots, material) * fieldStride) > 0.5 * read(cell)) return material;
  }
  return 0;
}

export function copyCell(to: Ptr, toStride: i32, from: Ptr, fromStride: i32): void {
  for (let slot = 0; slot < storedSlots; slot = nextSlot(slot))
    write(to, slot * toStride, read(from, slot * fromStride));
}

/** Fills a column of `givenBlock` from rho, p, u, v and w, which lie `stride` apart. */
export function givePure(column: i32, material: i32, state: Ptr, stride: i32): void {
  for (let slot = 0; slot < givenSlots; slot++) {
    const value = slot < 5 ? read(state, slot * stride) : read(pureStates, material * givenSlots + slot);
    write(givenBlock + column, slot * ROW, value);
  }
}
