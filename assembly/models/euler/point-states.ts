// For methods that build states of their own at points inside a cell.
import { LANES, load, Ptr, RHO, ROW, store, U } from "../../lanes";
import { velocities } from "../velocities";
import { isPhysical, totalEnergy } from "./gas";

/** The reverse of `primitives`. */
export function conserveStates(states: Ptr, cells: Ptr, stride: i32, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const rho = load(states + i, RHO);
    store(cells + i, 0, rho);
    store(cells + i, stride, totalEnergy(states + i));
    for (let n = 0; n < velocities; n++) store(cells + i, (2 + n) * stride, rho * load(states + i, U + n * ROW));
  }
}

/** Writes to a row 1 for each state that is unphysical, and 0 for the others. */
export function markUnphysical(states: Ptr, marks: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) store(marks + i, 0, isPhysical(states + i) ? 0 : 1);
}
