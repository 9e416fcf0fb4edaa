// Bounds on the partial densities and volume fractions of edges, which leave the cells' own values alone.
import {
  abs,
  all,
  any,
  clamp,
  few,
  greater,
  LANES,
  lesser,
  load,
  Mask,
  normalRow,
  P,
  Ptr,
  read,
  readInt,
  Real,
  RHO,
  ROW,
  store,
} from "../../lanes";
import { dimensions, perSpacing } from "../../methods/cells/layout";
import { STEP, TERM_COUNT, TERMS } from "../../methods/cells/stage-record";
import { highEdge, lowEdge, sweeps } from "../../methods/finite-volume/edges";
import { ROW_AXES, ROW_STAGE, ROW_STATES } from "../../methods/finite-volume/records";
import { ownSlopes } from "../../methods/finite-volume/rises";
import { gOf, lastShare, piOf } from "./closure";
import { densityAt, densityRows, hasStiffInterfaces, materials, scratch, shareAt } from "./layout";

// Rows of the scratch: the most and the least that an edge may hold, as multiples of its cell's mean.
const HEADROOM: i32 = 0;
const FOOTING: i32 = ROW;

/** Added to a cell's Courant number, since its faces may move faster than its centre. */
const SPARE_COURANT: f64 = 0.1;
/** The share of its cell's rho c^2 that an edge keeps. */
export const KEPT_STIFFNESS: f64 = 0.4;

/** A stage must not take more out of a cell than is there (after Zhang and Shu 2010). */
export function storeHeadroom(row: Ptr, count: i32): void {
  const states = readInt(row, ROW_STATES);
  const stage = readInt(row, ROW_STAGE);
  const terms = i32(read(stage, TERM_COUNT));
  const step = read(stage, STEP) / (terms > 0 ? read(stage, TERMS + 2 * terms - 1) : 1.0);
  for (let i = 0; i < count; i += LANES) {
    let crossing: Real = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      if (sweeps(readInt(row, ROW_AXES), axis)) crossing += abs(load(states + i, normalRow(axis))) * perSpacing(axis);
    }
    store(scratch + i, HEADROOM, greater(1 / (step * crossing + SPARE_COURANT), 1));
  }
}

/**
 * A wet cell with a dry edge is unstable: the face yields to pressure as a gas does, and the cell answers as a liquid,
 * far faster than the time step allows for. So an edge keeps some of the liquid that makes its cell stiff.
 */
export function storeFooting(row: Ptr, count: i32): void {
  const states = readInt(row, ROW_STATES);
  for (let i = 0; i < count; i += LANES) {
    const softShare = ((gOf(states + i) + 1) * load(states + i, P)) / greater(piOf(states + i), 0);
    store(scratch + i, FOOTING, clamp(KEPT_STIFFNESS - (1 - KEPT_STIFFNESS) * softShare, 0, KEPT_STIFFNESS));
  }
}

/** Holds `rest`, the last material's fraction, to the same bounds as the others, at their expense. */
function boundLastFraction(edge: Ptr, state: Ptr, rest: Real, ceiling: Real): void {
  const surplus = (rest - ceiling) / (1 - lastShare(state));
  for (let k = 0; k < materials - 1; k++) {
    const fraction = load(edge, shareAt(k));
    const raised = fraction + surplus * load(state, shareAt(k));
    store(edge, shareAt(k), rest < 0 ? fraction / (1 - rest) : rest > ceiling ? raised : fraction);
  }
}

/** @inline */
function bound(edge: Ptr, state: Ptr, at: i32, limits: Ptr, capped: bool, footed: bool): Real {
  let value = load(edge, at);
  if (capped) value = lesser(value, load(limits, HEADROOM) * load(state, at));
  if (footed) value = greater(value, load(limits, FOOTING) * load(state, at));
  value = greater(value, 0);
  store(edge, at, value);
  return value;
}

/** Returns whether the edge has any mass. @inline */
function boundEdge(edge: Ptr, state: Ptr, limits: Ptr, capped: bool): Mask {
  let rho: Real = 0;
  for (let k = 0; k < few(densityRows); k++) {
    rho += bound(edge, state, densityAt(k), limits, capped, hasStiffInterfaces && k < materials - 1);
  }
  if (densityRows === materials) store(edge, RHO, rho);
  else if (hasStiffInterfaces) bound(edge, state, RHO, limits, false, true);
  let rest: Real = 1;
  for (let k = 0; k < few(materials - 1); k++)
    rest -= bound(edge, state, shareAt(k), limits, capped, hasStiffInterfaces);
  let ceiling: Real = 1;
  if (capped) ceiling = greater(load(limits, HEADROOM) * lastShare(state), 0);
  if (any(rest < 0 || rest > ceiling)) boundLastFraction(edge, state, rest, ceiling);
  return rho > 0;
}

/** Bounds both edges along an axis. Returns false if a density that it has derived is not positive. */
export function boundEdges(edges: Ptr, states: Ptr, axis: i32, capped: bool, count: i32): bool {
  // Tells the compiler what a predictor implies.
  const limited = !ownSlopes && capped;
  let dense: Mask = true;
  for (let i = 0; i < count; i += LANES) {
    const low = boundEdge(lowEdge(edges + i, axis), states + i, scratch + i, limited);
    const high = boundEdge(highEdge(edges + i, axis), states + i, scratch + i, limited);
    dense = dense && low && high;
  }
  return densityRows < materials || all(dense);
}
