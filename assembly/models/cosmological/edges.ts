import {
  abs,
  all,
  clamp,
  LANES,
  load,
  Mask,
  normalRow,
  Ptr,
  readInt,
  Real,
  RHO,
  ROW,
  sqrt,
  square,
  store,
} from "../../lanes";
import { dimensions, perSpacing } from "../../methods/cells/layout";
import { flattenEdges, highEdge, lowEdge, primitiveSlots, sweeps } from "../../methods/finite-volume/edges";
import { ROW_AXES, ROW_EDGES, ROW_STATES, ROW_STENCIL } from "../../methods/finite-volume/records";
import { lightShare, LOG_B, normalStress } from "./fluid";
import { balancedSource } from "./geometry";

declare const hasSlopes: bool;
/** Faces see b at the cell centres, as in the paper (4.49), which is of first order. */
declare const centredGeometry: bool;
declare const blends: bool;
/** The paper's m and M. */
declare const steadyBelow: f64;
declare const unsteadyAbove: f64;

function flowRise(l: Ptr, r: Ptr, normal: i32): Real {
  return load(r, RHO) * load(r, normal) - load(l, RHO) * load(l, normal);
}

/** One term of (4.52), per unit of density so that it sets no scale. (4.51) lacks a square on u. @inline */
function imbalance(l: Ptr, r: Ptr, normal: i32, perRho: Real): Real {
  const force = normalStress(r, normal) - normalStress(l, normal) - balancedSource(l, r);
  return sqrt(square(flowRise(l, r, normal) * perRho) + square(force * perRho));
}

/** Takes the slopes along an axis away as the flow nears a steady state (Cao, Ghazizadeh and LeFloch 2019, 4.50-4.53). */
function blendSlopes(row: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  const perRange = 1 / (unsteadyAbove - steadyBelow);
  for (let i = 0; i < count; i += LANES) {
    const state = readInt(row, ROW_STATES) + i;
    const before = readInt(row, ROW_STENCIL + 4 * axis + 1) + i;
    const after = readInt(row, ROW_STENCIL + 4 * axis + 2) + i;
    const perRho = 1 / load(state, RHO);
    // A lower bound of the indicator spares most logarithms.
    const least = (abs(flowRise(before, state, normal)) + abs(flowRise(state, after, normal))) * perRho;
    if (all(least * perSpacing(axis) > 2 * unsteadyAbove)) continue;
    const indicator = imbalance(before, state, normal, perRho) + imbalance(state, after, normal, perRho);
    const share = clamp((indicator * perSpacing(axis) - steadyBelow) * perRange, 0, 1);
    const low = lowEdge(readInt(row, ROW_EDGES) + i, axis);
    const high = highEdge(readInt(row, ROW_EDGES) + i, axis);
    for (let at = 0; at < primitiveSlots * ROW; at += ROW) {
      const mean = load(state, at);
      store(low, at, share < 1 ? mean + share * (load(low, at) - mean) : load(low, at));
      store(high, at, share < 1 ? mean + share * (load(high, at) - mean) : load(high, at));
    }
  }
}

function isPhysical(edge: Ptr): Mask {
  return load(edge, RHO) > 0 && lightShare(edge) < 1;
}

export function adjustEdges(row: Ptr, count: i32, _step: f64): void {
  if (!hasSlopes) return;
  const states = readInt(row, ROW_STATES);
  const edges = readInt(row, ROW_EDGES);
  const axes = readInt(row, ROW_AXES);
  for (let axis = 0; axis < dimensions; axis++) if (blends && sweeps(axes, axis)) blendSlopes(row, count, axis);
  for (let i = 0; i < count; i += LANES) {
    let physical: Mask = load(states + i, RHO) > 0;
    for (let axis = 0; axis < dimensions; axis++) {
      if (!sweeps(axes, axis)) continue;
      physical = physical && isPhysical(lowEdge(edges + i, axis)) && isPhysical(highEdge(edges + i, axis));
      if (!centredGeometry) continue;
      store(lowEdge(edges + i, axis), LOG_B, load(states + i, LOG_B));
      store(highEdge(edges + i, axis), LOG_B, load(states + i, LOG_B));
    }
    if (!all(physical)) flattenEdges(edges + i, states + i, !physical);
  }
}
