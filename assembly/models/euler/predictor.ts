import { abs, all, LANES, load, Mask, normalRow, P, Ptr, readInt, Real, RHO, U, V, W } from "../../lanes";
import { curved, highAreas, lowAreas, perDx, perDy, perDz } from "../../methods/cells/layout";
import { flattenEdges, highEdge, lowEdge, shiftEdges, slopeOf, sweeps } from "../../methods/finite-volume/edges";
import { ROW_AXES, ROW_CELL, ROW_EDGES, ROW_STATES } from "../../methods/finite-volume/records";
import { velocities } from "../velocities";
import { completeEdges, isPhysical, stiffness } from "./gas";

/** The Hancock predictor (van Leer 1984), unsplit and in primitive variables: every edge moves with its cell's centre. */
export function predict(row: Ptr, count: i32, step: f64): void {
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
    const rho = load(state, RHO);
    const volume = 1 / rho;
    let dRho: Real = 0;
    let dP: Real = 0;
    let dU: Real = 0;
    let dV: Real = 0;
    let dW: Real = 0;
    let compression: Real = 0;
    if (sweeps(axes, 0)) {
      const carry = byX * load(state, U);
      const slopeP = slopeOf(edges, 0, P);
      const slopeU = slopeOf(edges, 0, U);
      compression = byX * slopeU;
      if (curved) compression -= step * load(state, U) * (load(highAreas + column + i) - load(lowAreas + column + i));
      dRho = carry * slopeOf(edges, 0, RHO);
      dP = carry * slopeP;
      dU = carry * slopeU + byX * volume * slopeP;
      if (velocities > 1) dV = carry * slopeOf(edges, 0, V);
      if (velocities > 2) dW = carry * slopeOf(edges, 0, W);
    }
    if (sweeps(axes, 1)) {
      const carry = byY * load(state, V);
      const slopeP = slopeOf(edges, 1, P);
      const slopeV = slopeOf(edges, 1, V);
      compression += byY * slopeV;
      dRho += carry * slopeOf(edges, 1, RHO);
      dP += carry * slopeP;
      dU += carry * slopeOf(edges, 1, U);
      dV += carry * slopeV + byY * volume * slopeP;
      if (velocities > 2) dW += carry * slopeOf(edges, 1, W);
    }
    if (sweeps(axes, 2)) {
      const carry = byZ * load(state, W);
      const slopeP = slopeOf(edges, 2, P);
      const slopeW = slopeOf(edges, 2, W);
      compression += byZ * slopeW;
      dRho += carry * slopeOf(edges, 2, RHO);
      dP += carry * slopeP;
      dU += carry * slopeOf(edges, 2, U);
      dV += carry * slopeOf(edges, 2, V);
      dW += carry * slopeW + byZ * volume * slopeP;
    }
    shiftEdges(edges, axes, RHO, dRho + rho * compression);
    shiftEdges(edges, axes, P, dP + stiffness(state) * compression);
    shiftEdges(edges, axes, U, dU);
    if (velocities > 1) shiftEdges(edges, axes, V, dV);
    if (velocities > 2) shiftEdges(edges, axes, W, dW);
  }
}

/**
 * False too where the velocity falls across the cell by more than sqrt 2 sound speeds. Gas could then stream in through
 * both edges faster than sound can leave, and a collision would pile up in this one cell for ever and form no shocks.
 * @inline
 */
function edgesAreUsable(edges: Ptr, state: Ptr, axis: i32): Mask {
  const slope = slopeOf(edges, axis, normalRow(axis));
  const holds = load(state, RHO) * slope * abs(slope) > -2 * stiffness(state);
  return holds && isPhysical(lowEdge(edges, axis)) && isPhysical(highEdge(edges, axis));
}

/** Completes the edges for the fluxes, and makes first order the cells where one is unphysical. */
export function flattenUnphysical(row: Ptr, count: i32): void {
  const states = readInt(row, ROW_STATES);
  const edges = readInt(row, ROW_EDGES);
  const axes = readInt(row, ROW_AXES);
  for (let axis = 0; axis < 3; axis++) {
    if (!sweeps(axes, axis)) continue;
    completeEdges(lowEdge(edges, axis), count);
    completeEdges(highEdge(edges, axis), count);
  }
  for (let i = 0; i < count; i += LANES) {
    let physical: Mask = true;
    if (sweeps(axes, 0)) physical = edgesAreUsable(edges + i, states + i, 0);
    if (sweeps(axes, 1)) physical = physical && edgesAreUsable(edges + i, states + i, 1);
    if (sweeps(axes, 2)) physical = physical && edgesAreUsable(edges + i, states + i, 2);
    if (!all(physical)) flattenEdges(edges + i, states + i, !physical);
  }
}

export function adjustEdges(row: Ptr, count: i32, step: f64): void {
  if (step > 0) predict(row, count, step);
  flattenUnphysical(row, count);
}
