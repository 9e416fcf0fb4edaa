// Prepares a mixture's edge states for the fluxes.
import { LANES, load, normalRow, P, Ptr, readInt, Real, RHO, store } from "../../lanes";
import { curved, dimensions, highAreas, lowAreas, perSpacing } from "../../methods/cells/layout";
import { blockSize, highEdge, lowEdge, shiftEdges, slopeOf, sweeps } from "../../methods/finite-volume/edges";
import { ROW_AXES, ROW_CELL, ROW_EDGES, ROW_STATES } from "../../methods/finite-volume/records";
import { flattenUnphysical, predict } from "../euler/predictor";
import { boundEdges, storeFooting, storeHeadroom } from "./bounds";
import { edgeFluxes, predictByEdgeFluxes } from "./edge-fluxes";
import { limitAtInterfaces } from "./interface-slopes";
import { closure, densityAt, densityRows, hasStiffInterfaces, materials, scratch, shareAt } from "./layout";
import { BY_PRESSURE, BY_VOLUME } from "./records";

/** Adds to the row `change` what the flow along one axis does to a variable in `step`. */
function addChange(row: Ptr, change: Ptr, at: i32, squeezed: bool, axis: i32, count: i32, step: f64): void {
  const states = readInt(row, ROW_STATES);
  const edges = readInt(row, ROW_EDGES);
  const column = readInt(row, ROW_CELL);
  const normal = normalRow(axis);
  const by: Real = -step * perSpacing(axis);
  const spreads = squeezed && curved && axis === 0;
  for (let i = 0; i < count; i += LANES) {
    const u = load(states + i, normal);
    let rise = u * slopeOf(edges + i, axis, at);
    if (squeezed) rise += load(states + i, at) * slopeOf(edges + i, axis, normal);
    let sum = load(change + i) + by * rise;
    if (spreads) sum -= step * u * load(states + i, at) * (load(highAreas + column + i) - load(lowAreas + column + i));
    store(change + i, 0, sum);
  }
}

/** The Hancock predictor for a partial density, which is `squeezed`, or for a fraction. */
function predictCarried(row: Ptr, at: i32, squeezed: bool, count: i32, step: f64): void {
  const edges = readInt(row, ROW_EDGES);
  const axes = readInt(row, ROW_AXES);
  for (let axis = 0; axis < dimensions; axis++) {
    if (sweeps(axes, axis)) addChange(row, scratch + blockSize, at, squeezed, axis, count, step);
  }
  for (let i = 0; i < count; i += LANES) {
    shiftEdges(edges + i, axes, at, load(scratch + blockSize + i));
    store(scratch + blockSize + i, 0, 0);
  }
}

/** Limited slopes of more than two partial pressures need not cancel, so the last then yields to the total's own. */
function sumSpecies(edges: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    let rho: Real = 0;
    let p: Real = 0;
    for (let k = 0; k < materials; k++) {
      rho += load(edges + i, densityAt(k));
      p += load(edges + i, shareAt(k));
    }
    store(edges + i, RHO, rho);
    const last = shareAt(materials - 1);
    if (materials <= 2) store(edges + i, P, p);
    else store(edges + i, last, load(edges + i, last) + (load(edges + i, P) - p));
  }
}

function predictAll(row: Ptr, count: i32, step: f64): void {
  for (let i = 0; i < count; i += LANES) store(scratch + blockSize + i, 0, 0);
  for (let k = 0; k < densityRows; k++) predictCarried(row, densityAt(k), true, count, step);
  for (let k = 0; k < materials - 1; k++) predictCarried(row, shareAt(k), false, count, step);
  predict(row, count, step);
}

export function adjustEdges(row: Ptr, count: i32, step: f64): void {
  for (let axis = 0; hasStiffInterfaces && axis < dimensions; axis++) {
    if (sweeps(readInt(row, ROW_AXES), axis)) limitAtInterfaces(row, axis, count, step);
  }
  if (step > 0 && edgeFluxes) predictByEdgeFluxes(row, count, step);
  else if (step > 0) predictAll(row, count, step);
  // After a predictor, a limited slope cannot empty a cell.
  const capped = closure === BY_VOLUME && step === 0 && !edgeFluxes;
  if (capped) storeHeadroom(row, count);
  if (hasStiffInterfaces) storeFooting(row, count);
  const edges = readInt(row, ROW_EDGES);
  for (let side = 0; side < 2 * dimensions; side++) {
    const axis = side >> 1;
    if (!sweeps(readInt(row, ROW_AXES), axis)) continue;
    const edge = (side & 1) === 0 ? lowEdge(edges, axis) : highEdge(edges, axis);
    if (closure === BY_VOLUME) boundEdges(edge, readInt(row, ROW_STATES), capped, count);
    else if (closure === BY_PRESSURE) sumSpecies(edge, count);
  }
  flattenUnphysical(row, count);
}
