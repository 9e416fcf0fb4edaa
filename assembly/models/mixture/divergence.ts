// The faces of a row's cells, as the sources of a mixture use them.
import { load, Ptr, readInt, Real } from "../../lanes";
import { curved, highAreas, lowAreas, perSpacing } from "../../methods/cells/layout";
import { ROW_CELL, ROW_HIGH_FLUX, ROW_LOW_FLUX } from "../../methods/finite-volume/records";

export function lowFaces(row: Ptr, axis: i32): Ptr {
  return readInt(row, ROW_LOW_FLUX + axis);
}

export function highFaces(row: Ptr, axis: i32): Ptr {
  return readInt(row, ROW_HIGH_FLUX + axis);
}

/** Net outflow per volume of the row's cells from `i` on, given what crosses their two faces along an axis. @inline */
export function outflow(row: Ptr, i: i32, axis: i32, low: Real, high: Real): Real {
  if (!curved || axis !== 0) return perSpacing(axis) * (high - low);
  const column = readInt(row, ROW_CELL) + i;
  return load(highAreas + column) * high - load(lowAreas + column) * low;
}
