// Reading and writing the fluids' states at the nodes of a band.
import { gather, LANES, load, P, Ptr, read, Real, RHO, ROW, store, U, write } from "../../lanes";
import { encode, finish } from "../../models/hooks";
import { nextSlot, velocities } from "../../models/velocities";
import { dimensions, fieldStride } from "../cells/layout";
import { NODE_SLOTS, PRESSURE, WENO_SHARE } from "../finite-difference/records";
import { bandRow, cellAt, cellsAt, normalAt, owners } from "./band";
import { FAULT, GIVEN_KELVIN, GIVEN_MATERIAL, GIVEN_SLOTS } from "./records";

/** The state that each fluid's stage starts from. */
export declare const sources: Ptr;
/** This thread's own: three blocks of given variables, one of stored fields and a row of rates. */
declare const blocks: Ptr;
/** Set to 1 along with any entry's FAULT. */
declare const faulted: Ptr;

/** Overwrites the density of `states` with that at their own pressure on the isentropes through `anchors`. */
export declare function followIsentropes(anchors: Ptr, states: Ptr, count: i32): void;

export function block(n: i32): Ptr {
  return blocks + n * GIVEN_SLOTS * ROW;
}

export function noteFault(entry: i32, fault: i32): void {
  write(bandRow(FAULT), entry, f64(fault));
  write(faulted, 0, 1);
}

/** The address of the state of each entry's real fluid. */
export function realState(entry: i32): Real {
  return gather(sources, gather(owners, cellsAt(entry)));
}

/** The real fluid at the nodes of `count` entries, as given variables. */
export function readRealNodes(first: i32, states: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const nodes = realState(first + i) + cellsAt(first + i);
    const rho = gather(0, nodes);
    store(states + i, RHO, rho);
    store(states + i, P, gather(PRESSURE * fieldStride, nodes));
    for (let n = 0; n < velocities; n++) store(states + i, U + n * ROW, gather((2 + n) * fieldStride, nodes) / rho);
    store(states + i, GIVEN_MATERIAL, gather(owners, cellsAt(first + i)));
  }
}

/** Stores given variables in the state of their material, and returns a row of rates: NaN where one is unphysical. */
export function writeNodes(first: i32, states: Ptr, count: i32): Ptr {
  const stored = block(3);
  const rates = stored + (NODE_SLOTS + 1) * ROW;
  for (let i = 0; i < count; i += LANES) store(states + i, GIVEN_KELVIN, NaN);
  encode(states, stored, ROW, count);
  finish(stored, stored, ROW, rates, count);
  for (let i = 0; i < count; i++) {
    const node = i32(read(sources, i32(read(states + i, GIVEN_MATERIAL)))) + cellAt(first + i);
    for (let slot = 0; slot < WENO_SHARE; slot = nextSlot(slot))
      write(node, slot * fieldStride, read(stored + i, slot * ROW));
  }
  return rates;
}

export function normalVelocity(state: Ptr, entry: i32): Real {
  let sum: Real = 0;
  for (let axis = 0; axis < dimensions; axis++) sum += load(state, U + axis * ROW) * normalAt(entry, axis);
  return sum;
}

/** Keeps the velocity along the interface. */
export function setNormalVelocity(state: Ptr, entry: i32, velocity: Real): void {
  const change = velocity - normalVelocity(state, entry);
  for (let axis = 0; axis < dimensions; axis++)
    store(state, U + axis * ROW, load(state, U + axis * ROW) + change * normalAt(entry, axis));
}
