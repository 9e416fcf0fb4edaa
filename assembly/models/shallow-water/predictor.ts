import { abs, all, LANES, lesser, load, Mask, normalRow, Ptr, readInt, Real, U, V } from "../../lanes";
import { curved, dimensions, highAreas, lowAreas, perSpacing } from "../../methods/cells/layout";
import { flattenEdges, highEdge, lowEdge, shiftEdges, slopeOf, sweeps } from "../../methods/finite-volume/edges";
import { ROW_AXES, ROW_CELL, ROW_EDGES, ROW_STATES } from "../../methods/finite-volume/records";
import { velocities } from "../velocities";
import { DEPTH, g, LEVEL } from "./water";

/** The Hancock predictor (van Leer 1984). The slope of the surface drives the flow, which takes in that of the bottom. */
function predict(state: Ptr, edges: Ptr, axes: i32, column: i32, step: f64): void {
  const depth = load(state, DEPTH);
  let rise: Real = 0;
  let dU: Real = 0;
  let dV: Real = 0;
  for (let axis = 0; axis < dimensions; axis++) {
    if (!sweeps(axes, axis)) continue;
    const by: Real = -step * perSpacing(axis);
    const carry = by * load(state, normalRow(axis));
    const push = by * g * slopeOf(edges, axis, LEVEL);
    rise += carry * slopeOf(edges, axis, DEPTH) + by * depth * slopeOf(edges, axis, normalRow(axis));
    dU += carry * slopeOf(edges, axis, U) + (axis === 0 ? push : 0);
    if (velocities > 1) dV += carry * slopeOf(edges, axis, V) + (axis === 1 ? push : 0);
  }
  if (curved) rise -= step * depth * load(state, U) * (load(highAreas + column) - load(lowAreas + column));
  shiftEdges(edges, axes, DEPTH, rise);
  shiftEdges(edges, axes, LEVEL, rise);
  shiftEdges(edges, axes, U, dU);
  if (velocities > 1) shiftEdges(edges, axes, V, dV);
}

/**
 * Whether both edges are deeper than the bottom's rise across the cell. Limited slopes can leave a lip half that high
 * at a face, and water trapped behind it would be sped up by the slope for ever.
 */
function isSubmerged(edges: Ptr, axis: i32): Mask {
  const thinnest = lesser(load(lowEdge(edges, axis), DEPTH), load(highEdge(edges, axis), DEPTH));
  return thinnest > abs(slopeOf(edges, axis, LEVEL) - slopeOf(edges, axis, DEPTH));
}

export function adjustEdges(row: Ptr, count: i32, step: f64): void {
  const states = readInt(row, ROW_STATES);
  const edges = readInt(row, ROW_EDGES);
  const axes = readInt(row, ROW_AXES);
  const column = readInt(row, ROW_CELL);
  for (let i = 0; i < count; i += LANES) {
    if (step > 0) predict(states + i, edges + i, axes, column + i, step);
    let submerged: Mask = load(states + i, DEPTH) > 0;
    if (sweeps(axes, 0)) submerged = submerged && isSubmerged(edges + i, 0);
    if (sweeps(axes, 1)) submerged = submerged && isSubmerged(edges + i, 1);
    if (!all(submerged)) flattenEdges(edges + i, states + i, !submerged);
  }
}
