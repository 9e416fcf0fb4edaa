// Prepares a mixture's edge states for the fluxes.
import { LANES, load, normalRow, P, Ptr, readInt, Real, RHO, store, U } from "../../lanes";
import { curved, dimensions, highAreas, lowAreas, perDx, perDy, perDz } from "../../methods/cells/layout";
import { highEdge, lowEdge, shiftEdges, slopeOf, sweeps } from "../../methods/finite-volume/edges";
import { ROW_AXES, ROW_CELL, ROW_EDGES, ROW_STATES } from "../../methods/finite-volume/records";
import { flattenUnphysical, predict } from "../euler/predictor";
import { boundEdges, storeFooting, storeHeadroom } from "./bounds";
import { edgeFluxes, predictByEdgeFluxes } from "./edge-fluxes";
import { limitAtInterfaces } from "./interface-slopes";
import { closure, densityAt, densityRows, hasStiffInterfaces, materials, shareAt } from "./layout";
import { BY_PRESSURE, BY_VOLUME } from "./records";

/** The change along one axis in a variable that moves with the flow, per unit of -step / spacing. @inline */
function riseAlong(edges: Ptr, state: Ptr, at: i32, squeezed: bool, axis: i32): Real {
  const carry = load(state, normalRow(axis)) * slopeOf(edges, axis, at);
  return squeezed ? carry + load(state, at) * slopeOf(edges, axis, normalRow(axis)) : carry;
}

/** The Hancock predictor for a partial density, which is `squeezed`, or for a fraction. @inline */
function predictCarried(row: Ptr, at: i32, squeezed: bool, count: i32, step: f64): void {
  const states = readInt(row, ROW_STATES);
  const firstEdges = readInt(row, ROW_EDGES);
  const axes = readInt(row, ROW_AXES);
  const column = readInt(row, ROW_CELL);
  const byX: Real = -step * perDx;
  const byY: Real = -step * perDy;
  const byZ: Real = -step * perDz;
  for (let i = 0; i < count; i += LANES) {
    const state = states + i;
    const edges = firstEdges + i;
    let change: Real = 0;
    if (sweeps(axes, 0)) change = byX * riseAlong(edges, state, at, squeezed, 0);
    if (curved && squeezed && sweeps(axes, 0)) {
      change -= step * load(state, U) * load(state, at) * (load(highAreas + column + i) - load(lowAreas + column + i));
    }
    if (sweeps(axes, 1)) change += byY * riseAlong(edges, state, at, squeezed, 1);
    if (sweeps(axes, 2)) change += byZ * riseAlong(edges, state, at, squeezed, 2);
    shiftEdges(edges, axes, at, change);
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
