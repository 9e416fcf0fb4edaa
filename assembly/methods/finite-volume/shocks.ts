// Fluxes that resolve contacts let errors grow along a strong shock (the carbuncle, odd-even decoupling). As Quirk (1994)
// proposed, faces that lie across such a shock's front take a flux that damps them.
import {
  abs,
  any,
  clear,
  LANES,
  lesser,
  load,
  Mask,
  normalRow,
  P,
  Ptr,
  read,
  RHO,
  ROW,
  store,
  write,
} from "../../lanes";
import { dimensions } from "../cells/layout";
import { marksOf, neighbourStates, width } from "./tile";

export declare const shockFix: bool;
/** Pressures are measured from here: minus the stiffening pressure in a liquid. */
declare const vacuumPressure: f64;

/** A shock is strong if pressure rises by this share between a cell's two neighbours. */
const STRONG: f64 = 0.5;
/** Far above what round-off in a uniform stream can feign. */
const LEAST_COMPRESSION: f64 = 1e-16;
const ANY_MARK: i32 = -2;

/** Adds 2^axis to the mark of each cell that lies in a strong shock moving along that axis. */
export function markShocks(row: i32): void {
  const marks = marksOf(row);
  if (read(marks, ANY_MARK) !== 0) clear(marks + ANY_MARK, ROW - 1);
  for (let axis = 0; axis < dimensions; axis++) {
    const before = neighbourStates(row, axis, -1);
    const after = neighbourStates(row, axis, 1);
    const normal = normalRow(axis);
    for (let i = -1; i <= width; i += LANES) {
      const pBefore = load(before + i, P);
      const pAfter = load(after + i, P);
      const steep = abs(pAfter - pBefore) > STRONG * (lesser(pBefore, pAfter) - vacuumPressure);
      if (!any(steep)) continue;
      // Across a shock, rho du^2 / dp is the share by which the gas is compressed.
      const fall = load(before + i, normal) - load(after + i, normal);
      const inShock = steep && load(after + i, RHO) * fall * abs(fall) > LEAST_COMPRESSION * abs(pAfter - pBefore);
      store(marks + i, 0, load(marks + i) + (inShock ? f64(1 << axis) : 0));
      write(marks, ANY_MARK, 1);
    }
  }
}

export function hasMarks(row: i32): bool {
  return read(marksOf(row), ANY_MARK) !== 0;
}

/** Whether the cells lie in a shock that moves along some other axis. */
export function inCrossShock(marks: Ptr, axis: i32): Mask {
  const mark = load(marks);
  return mark > 0 && mark !== f64(1 << axis);
}
