// How a predictor reads and moves a row's edges. A rise is the change from a cell's centre to its upper edge.
import { abs, greater, load, Ptr, readInt, Real, store } from "../../lanes";
import { monotonisedCentralRise } from "../../reconstruction/limiters";
import { dimensions } from "../cells/layout";
import { centreOf, hasSources, highEdge, lowEdge, shiftEdges, slopeOf, sweeps } from "./edges";
import { ROW_STATES, ROW_STENCIL } from "./records";

/** The sweep leaves MC slopes to the predictor, which then writes each edge once instead of twice. */
export declare const ownSlopes: bool;

/** From a row's states to those of its neighbour along an axis, on the lower (0) or upper (1) side. */
export function neighbourOffset(row: Ptr, axis: i32, side: i32): i32 {
  return readInt(row, ROW_STENCIL + 4 * axis + 1 + side) - readInt(row, ROW_STATES);
}

/** Zero along an axis that is not swept. @inline */
export function riseOf(edges: Ptr, state: Ptr, at: i32, axes: i32, axis: i32, before: i32, after: i32): Real {
  let rise: Real = 0;
  if (sweeps(axes, axis)) {
    const mean = load(state, at);
    if (ownSlopes) rise = monotonisedCentralRise(mean - load(state + before, at), load(state + after, at) - mean);
    else rise = 0.5 * slopeOf(edges, axis, at);
  }
  return rise;
}

/** Of three terms, one per axis; those of axes that the grid lacks cost nothing. @inline */
export function sumOverAxes(x: Real, y: Real, z: Real): Real {
  return dimensions === 1 ? x : dimensions === 2 ? x + y : x + y + z;
}

/** @inline */
export function largestOverAxes(x: Real, y: Real, z: Real): Real {
  return dimensions === 1 ? x : dimensions === 2 ? greater(x, y) : greater(greater(x, y), z);
}

function placeAlong(edges: Ptr, axis: i32, at: i32, centre: Real, rise: Real): void {
  store(lowEdge(edges, axis), at, centre - rise);
  store(highEdge(edges, axis), at, centre + rise);
}

/** Moves the edges of one variable, whose rises are x, y and z. With `ownSlopes` it returns the least of them. @inline */
export function moveEdges(edges: Ptr, state: Ptr, at: i32, axes: i32, change: Real, x: Real, y: Real, z: Real): Real {
  const centre = load(state, at) + change;
  if (ownSlopes) {
    if (sweeps(axes, 0)) placeAlong(edges, 0, at, centre, x);
    if (sweeps(axes, 1)) placeAlong(edges, 1, at, centre, y);
    if (sweeps(axes, 2)) placeAlong(edges, 2, at, centre, z);
    if (hasSources) store(centreOf(edges), at, centre);
  } else shiftEdges(edges, axes, at, change);
  return centre - largestOverAxes(abs(x), abs(y), abs(z));
}
