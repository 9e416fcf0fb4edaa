// Prepares a mixture's edge states for the fluxes.
import {
  abs,
  any,
  greater,
  LANES,
  lesser,
  load,
  normalRow,
  P,
  Ptr,
  read,
  readInt,
  Real,
  RHO,
  store,
} from "../../lanes";
import { curved, dimensions, highAreas, lowAreas, perSpacing } from "../../methods/cells/layout";
import { blockSize, highEdge, lowEdge, shiftEdges, slopeOf, sweeps } from "../../methods/finite-volume/edges";
import {
  ROW_AXES,
  ROW_CELL,
  ROW_EDGES,
  ROW_STAGE,
  ROW_STATES,
  STEP,
  TERM_COUNT,
  TERMS,
} from "../../methods/finite-volume/records";
import { flattenUnphysical, predict } from "../euler/predictor";
import { lastShare } from "./closure";
import { edgeFluxes, predictByEdgeFluxes } from "./edge-fluxes";
import { closure, densityAt, densityRows, materials, scratch, shareAt } from "./layout";
import { BY_PRESSURE, BY_VOLUME } from "./records";

/** Added to a cell's Courant number, since its faces may move faster than its centre. */
const SPARE_COURANT: f64 = 0.1;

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

/** The most that an edge may hold, as a multiple of its cell's mean, for a stage not to take out more than is there. */
function storeHeadroom(row: Ptr, headroom: Ptr, count: i32): void {
  const states = readInt(row, ROW_STATES);
  const stage = readInt(row, ROW_STAGE);
  const terms = i32(read(stage, TERM_COUNT));
  const step = read(stage, STEP) / (terms > 0 ? read(stage, TERMS + 2 * terms - 1) : 1.0);
  for (let i = 0; i < count; i += LANES) {
    let crossing: Real = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      if (sweeps(readInt(row, ROW_AXES), axis)) crossing += abs(load(states + i, normalRow(axis))) * perSpacing(axis);
    }
    store(headroom + i, 0, greater(1 / (step * crossing + SPARE_COURANT), 1));
  }
}

/** Draws an edge's fractions towards the cell's until the last material is within the same bounds as the others. */
function boundLastFraction(edge: Ptr, state: Ptr, rest: Real, ceiling: Real): void {
  const own = lastShare(state);
  const bounded = greater(lesser(rest, greater(ceiling, own)), lesser(own, 0));
  const outside = bounded !== rest;
  const kept = (bounded - own) / (rest - own);
  for (let k = 0; k < materials - 1; k++) {
    const mean = load(state, shareAt(k));
    const fraction = load(edge, shareAt(k));
    store(edge, shareAt(k), outside ? mean + kept * (fraction - mean) : fraction);
  }
}

/** Keeps one variable of an edge from going negative or, if `capped`, past its headroom. */
function bound(edge: Ptr, state: Ptr, at: i32, headroom: Ptr, capped: bool): Real {
  let value = load(edge, at);
  if (capped) value = lesser(value, load(headroom) * load(state, at));
  value = greater(value, 0);
  store(edge, at, value);
  return value;
}

/** Bounds on edges keep the cells' fractions within [0, 1] without touching a cell (after Zhang and Shu 2010). */
function boundEdges(edges: Ptr, states: Ptr, headroom: Ptr, capped: bool, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const edge = edges + i;
    const state = states + i;
    let rho: Real = 0;
    for (let k = 0; k < densityRows; k++) rho += bound(edge, state, densityAt(k), headroom + i, capped);
    if (densityRows === materials) store(edge, RHO, rho);
    let rest: Real = 1;
    for (let k = 0; k < materials - 1; k++) rest -= bound(edge, state, shareAt(k), headroom + i, capped);
    let ceiling: Real = 1;
    if (capped) ceiling = load(headroom + i) * lastShare(state);
    if (any(rest < 0 || rest > ceiling)) boundLastFraction(edge, state, rest, ceiling);
  }
}

function sumSpecies(edges: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    let rho: Real = 0;
    let p: Real = 0;
    for (let k = 0; k < materials; k++) {
      rho += load(edges + i, densityAt(k));
      p += load(edges + i, shareAt(k));
    }
    store(edges + i, RHO, rho);
    store(edges + i, P, p);
  }
}

function predictAll(row: Ptr, count: i32, step: f64): void {
  for (let i = 0; i < count; i += LANES) store(scratch + blockSize + i, 0, 0);
  for (let k = 0; k < densityRows; k++) predictCarried(row, densityAt(k), true, count, step);
  for (let k = 0; k < materials - 1; k++) predictCarried(row, shareAt(k), false, count, step);
  predict(row, count, step);
}

export function adjustEdges(row: Ptr, count: i32, step: f64): void {
  if (step > 0 && edgeFluxes) predictByEdgeFluxes(row, count, step);
  else if (step > 0) predictAll(row, count, step);
  // After a predictor, a limited slope cannot empty a cell.
  const capped = closure === BY_VOLUME && step === 0 && !edgeFluxes;
  if (capped) storeHeadroom(row, scratch, count);
  const edges = readInt(row, ROW_EDGES);
  for (let side = 0; side < 2 * dimensions; side++) {
    const axis = side >> 1;
    if (!sweeps(readInt(row, ROW_AXES), axis)) continue;
    const edge = (side & 1) === 0 ? lowEdge(edges, axis) : highEdge(edges, axis);
    if (closure === BY_VOLUME) boundEdges(edge, readInt(row, ROW_STATES), scratch, capped, count);
    else if (closure === BY_PRESSURE) sumSpecies(edge, count);
  }
  flattenUnphysical(row, count);
}
