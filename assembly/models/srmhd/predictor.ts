import { all, LANES, load, Mask, P, Ptr, readInt, Real, RHO, ROW, store } from "../../lanes";
import { dimensions, perSpacing } from "../../methods/cells/layout";
import { flattenEdges, highEdge, lowEdge, shiftEdges } from "../../methods/finite-volume/edges";
import { ROW_AXES, ROW_EDGES, ROW_STATES } from "../../methods/finite-volume/records";
import { CONSERVED_SLOTS, FOUND_XI } from "../relativistic/records";
import { primitives, recoverCells, spareStates } from "./cells";
import { removeDivergence } from "./divergence";
import { flattenShocks } from "./flattening";
import { addFlux, describe, plasmas } from "./plasma";
import { FLUX, PAIR, PLASMA_SIZE, STORED_SLOTS, XI } from "./records";

/** Two blocks of stored slots, for this thread alone. */
declare const spareCells: Ptr;

function isPhysical(state: Ptr): Mask {
  return load(state, RHO) > 0 && load(state, P) > 0;
}

/** Sums, in the third record, what the edges of a cell carry off in `step`. */
function sumLosses(edges: Ptr, step: f64): void {
  const low = plasmas;
  const high = plasmas + PLASMA_SIZE;
  const losses = plasmas + 2 * PLASMA_SIZE;
  for (let axis = 0; axis < dimensions; axis++) {
    describe(lowEdge(edges, axis), low);
    describe(highEdge(edges, axis), high);
    addFlux(low, axis);
    addFlux(high, axis);
    const ratio: Real = step * perSpacing(axis);
    for (let at = 0; at < CONSERVED_SLOTS * PAIR; at += PAIR) {
      const loss = ratio * (load(high + at, FLUX) - load(low + at, FLUX));
      store(losses + at, 0, axis === 0 ? loss : load(losses + at) + loss);
    }
  }
}

/**
 * The Hancock predictor (van Leer 1984). A cell's centre moves on by the fluxes of its own edges, and every edge moves
 * with it. An inadmissible centre leaves edges of no pressure, which are then flattened.
 */
function predict(row: Ptr, count: i32, step: f64): void {
  const states = readInt(row, ROW_STATES);
  const edges = readInt(row, ROW_EDGES);
  const axes = readInt(row, ROW_AXES);
  const before = spareCells;
  const after = spareCells + STORED_SLOTS * ROW;
  for (let i = 0; i < count; i += LANES) {
    sumLosses(edges + i, step);
    describe(states + i, plasmas);
    for (let slot = 0; slot < CONSERVED_SLOTS; slot++) {
      const mean = load(plasmas, slot * PAIR);
      store(before + i, slot * ROW, mean);
      store(after + i, slot * ROW, mean - load(plasmas + 2 * PLASMA_SIZE, slot * PAIR));
    }
    store(before + i, FOUND_XI * ROW, load(plasmas, XI));
  }
  recoverCells(after, before, ROW, count);
  primitives(after, ROW, spareStates, count);
  for (let at = 0; at < CONSERVED_SLOTS * ROW; at += ROW) {
    for (let i = 0; i < count; i += LANES)
      shiftEdges(edges + i, axes, at, load(spareStates + i, at) - load(states + i, at));
  }
}

export function adjustEdges(row: Ptr, count: i32, step: f64): void {
  const edges = readInt(row, ROW_EDGES);
  flattenShocks(edges, readInt(row, ROW_STATES), count);
  if (dimensions > 1) removeDivergence(edges, count);
  if (step > 0) predict(row, count, step);
  for (let i = 0; i < count; i += LANES) {
    let physical: Mask = true;
    if (step > 0) physical = isPhysical(spareStates + i);
    for (let axis = 0; axis < dimensions; axis++)
      physical = physical && isPhysical(lowEdge(edges + i, axis)) && isPhysical(highEdge(edges + i, axis));
    if (!all(physical)) flattenEdges(edges + i, readInt(row, ROW_STATES) + i, !physical);
  }
}
