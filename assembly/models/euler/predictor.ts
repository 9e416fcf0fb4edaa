import {
  abs,
  all,
  any,
  EXTRA,
  few,
  LANES,
  load,
  Mask,
  normalRow,
  P,
  Ptr,
  readInt,
  Real,
  RHO,
  ROW,
  U,
  V,
  W,
} from "../../lanes";
import { curved, dimensions, highAreas, lowAreas, perDx, perDy, perDz } from "../../methods/cells/layout";
import { derivesDensity, flattenEdges, highEdge, lowEdge, slopeOf, sweeps } from "../../methods/finite-volume/edges";
import { ROW_AXES, ROW_CELL, ROW_EDGES, ROW_STATES } from "../../methods/finite-volume/records";
import {
  largestOverAxes,
  moveEdges,
  neighbourOffset,
  ownSlopes,
  riseOf,
  sumOverAxes,
} from "../../methods/finite-volume/rises";
import { velocities } from "../velocities";
import { completeEdges, isPhysical, POSITIVE_IS_PHYSICAL, stiffness } from "./gas";
import { hasInterfaces, nearInterface, pressureSlope, velocitySlope } from "./interfaces";
import { SQUEEZE_EXPONENT, squeezedRows, unsqueezedRows } from "./passengers";

/** Advances a variable that moves with the flow at the rates `carry`, and gains `source`. Returns as `moveEdges`. @inline */
function advect(
  edges: Ptr,
  state: Ptr,
  at: i32,
  axes: i32,
  source: Real,
  carryX: Real,
  carryY: Real,
  carryZ: Real,
  south: i32,
  north: i32,
  down: i32,
  up: i32,
): Real {
  const x = riseOf(edges, state, at, axes, 0, -1, 1);
  const y = riseOf(edges, state, at, axes, 1, south, north);
  const z = riseOf(edges, state, at, axes, 2, down, up);
  return moveEdges(edges, state, at, axes, sumOverAxes(carryX * x, carryY * y, carryZ * z) + source, x, y, z);
}

/**
 * The Hancock predictor (van Leer 1984), unsplit and in primitive variables: every edge moves with its cell's centre.
 * Returns true if it is sure that `flattenUnphysical` would find nothing, a density that is derived later aside.
 */
export function predict(row: Ptr, count: i32, step: f64): bool {
  const states = readInt(row, ROW_STATES);
  const firstEdges = readInt(row, ROW_EDGES);
  const axes = readInt(row, ROW_AXES);
  const column = readInt(row, ROW_CELL);
  const south = neighbourOffset(row, 1, 0);
  const north = neighbourOffset(row, 1, 1);
  const down = neighbourOffset(row, 2, 0);
  const up = neighbourOffset(row, 2, 1);
  const byX: Real = -2 * step * perDx;
  const byY: Real = -2 * step * perDy;
  const byZ: Real = -2 * step * perDz;
  let usable: Mask = true;
  for (let i = 0; i < count; i += LANES) {
    const state = states + i;
    const edges = firstEdges + i;
    const rho = load(state, RHO);
    const volume = 1 / rho;
    const modulus = stiffness(state);
    const carryX = byX * load(state, U);
    const carryY = byY * load(state, V);
    const carryZ = byZ * load(state, W);

    // Along each axis, the rises in pressure and in the normal velocity.
    let xP = riseOf(edges, state, P, axes, 0, -1, 1);
    let yP = riseOf(edges, state, P, axes, 1, south, north);
    let zP = riseOf(edges, state, P, axes, 2, down, up);
    let xU = riseOf(edges, state, U, axes, 0, -1, 1);
    let yV = riseOf(edges, state, V, axes, 1, south, north);
    let zW = riseOf(edges, state, W, axes, 2, down, up);
    for (let axis = 0; ownSlopes && hasInterfaces() && axis < few(dimensions); axis++) {
      const before = state + (axis === 0 ? -1 : axis === 1 ? south : down);
      const after = state + (axis === 0 ? 1 : axis === 1 ? north : up);
      const near = nearInterface(before, state, after);
      if (sweeps(axes, axis) && any(near)) {
        const riseP = pressureSlope(before, state, after);
        const riseU = velocitySlope(before, state, after, normalRow(axis));
        xP = near && axis === 0 ? riseP : xP;
        xU = near && axis === 0 ? riseU : xU;
        yP = near && axis === 1 ? riseP : yP;
        yV = near && axis === 1 ? riseU : yV;
        zP = near && axis === 2 ? riseP : zP;
        zW = near && axis === 2 ? riseU : zW;
      }
    }

    const yU = riseOf(edges, state, U, axes, 1, south, north);
    const zU = riseOf(edges, state, U, axes, 2, down, up);
    const dU = sumOverAxes(carryX * xU, carryY * yU, carryZ * zU) + byX * xP * volume;
    moveEdges(edges, state, U, axes, dU, xU, yU, zU);
    if (velocities > 1) {
      const xV = riseOf(edges, state, V, axes, 0, -1, 1);
      const zV = riseOf(edges, state, V, axes, 2, down, up);
      const dV = sumOverAxes(carryX * xV, carryY * yV, carryZ * zV) + byY * yP * volume;
      moveEdges(edges, state, V, axes, dV, xV, yV, zV);
    }
    if (velocities > 2) {
      const xW = riseOf(edges, state, W, axes, 0, -1, 1);
      const yW = riseOf(edges, state, W, axes, 1, south, north);
      const dW = sumOverAxes(carryX * xW, carryY * yW, carryZ * zW) + byZ * zP * volume;
      moveEdges(edges, state, W, axes, dW, xW, yW, zW);
    }

    let compression = sumOverAxes(byX * xU, byY * yV, byZ * zW);
    if (curved && sweeps(axes, 0))
      compression -= step * load(state, U) * (load(highAreas + column + i) - load(lowAreas + column + i));
    const dP = sumOverAxes(carryX * xP, carryY * yP, carryZ * zP) + modulus * compression;
    const leastP = moveEdges(edges, state, P, axes, dP, xP, yP, zP);
    // Half the limit of `edgesAreUsable`, and for rising velocities too.
    usable = usable && leastP > 0 && 4 * rho * largestOverAxes(xU * xU, yV * yV, zW * zW) < modulus;
    if (!derivesDensity) {
      const gain = rho * compression;
      const leastRho = advect(edges, state, RHO, axes, gain, carryX, carryY, carryZ, south, north, down, up);
      usable = usable && leastRho > 0;
    }
    for (let k = 0; k < few(squeezedRows()); k++) {
      const source = SQUEEZE_EXPONENT * compression * load(state, EXTRA + k * ROW);
      advect(edges, state, EXTRA + k * ROW, axes, source, carryX, carryY, carryZ, south, north, down, up);
    }
    for (let k = 0; k < few(unsqueezedRows()); k++) {
      advect(edges, state, EXTRA + (squeezedRows() + k) * ROW, axes, 0, carryX, carryY, carryZ, south, north, down, up);
    }
  }
  return POSITIVE_IS_PHYSICAL && ownSlopes && all(usable);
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
  if ((step > 0 || ownSlopes) && predict(row, count, step)) return;
  flattenUnphysical(row, count);
}
