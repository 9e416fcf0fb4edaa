// A row's reconstructed states: for each axis a block at the cells' lower edges and one at their upper edges, then one
// of the cell centres at the time of the fluxes (kept only if `hasSources`). Models use these helpers in their hooks.
import { Fixed, load, Mask, Ptr, Real, ROW, store } from "../../lanes";
import { splitAxes } from "../../models/signal-rate";
import { nextSlot } from "../../models/velocities";
import { dimensions } from "../cells/layout";

export declare const primitiveSlots: Fixed;
/** Doubles in a block of primitive variables or of fluxes. */
export declare const blockSize: Fixed;
export declare const hasSources: bool;
/** `adjustEdges` fills in the density. */
export declare const derivesDensity: bool;

export function lowEdge(edges: Ptr, axis: i32): Ptr {
  return edges + 2 * axis * blockSize;
}

export function highEdge(edges: Ptr, axis: i32): Ptr {
  return edges + (2 * axis + 1) * blockSize;
}

export function centreOf(edges: Ptr): Ptr {
  return edges + 2 * dimensions * blockSize;
}

export function sweeps(axes: i32, axis: i32): bool {
  return axis < dimensions && (!splitAxes || ((axes >> axis) & 1) !== 0);
}

/** The change of one variable across the cells. */
export function slopeOf(edges: Ptr, axis: i32, row: i32): Real {
  return load(highEdge(edges, axis), row) - load(lowEdge(edges, axis), row);
}

function shiftAlong(edges: Ptr, axis: i32, row: i32, change: Real): void {
  store(lowEdge(edges, axis), row, load(lowEdge(edges, axis), row) + change);
  store(highEdge(edges, axis), row, load(highEdge(edges, axis), row) + change);
}

/** Adds a predictor's change in one variable to the edges of the swept axes, and to the centre. @inline */
export function shiftEdges(edges: Ptr, axes: i32, row: i32, change: Real): void {
  if (sweeps(axes, 0)) shiftAlong(edges, 0, row, change);
  if (sweeps(axes, 1)) shiftAlong(edges, 1, row, change);
  if (sweeps(axes, 2)) shiftAlong(edges, 2, row, change);
  if (hasSources) store(centreOf(edges), row, load(centreOf(edges), row) + change);
}

/** Makes the cells of `which` first order: every edge, and the centre, takes the cell mean. */
export function flattenEdges(edges: Ptr, states: Ptr, which: Mask): void {
  for (let block = 0; block <= 2 * dimensions; block++) {
    const edge = edges + block * blockSize;
    for (let slot = 0; slot < primitiveSlots; slot = nextSlot(slot)) {
      store(edge, slot * ROW, which ? load(states, slot * ROW) : load(edge, slot * ROW));
    }
  }
}
