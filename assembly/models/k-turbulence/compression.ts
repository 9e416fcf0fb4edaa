// K is raised by compression: dK/dt + div(u K) = -(2 / 3) K div u. The paper does not discretise that product.
import { LANES, load, normalRow, Ptr, readInt, Real, store } from "../../lanes";
import { dimensions, fieldStride, highAreas, lowAreas, perSpacing } from "../../methods/cells/layout";
import { centreOf, shiftEdges, slopeOf, sweeps } from "../../methods/finite-volume/edges";
import {
  ROW_AXES,
  ROW_CELL,
  ROW_EDGES,
  ROW_HIGH_FLUX,
  ROW_LOW_FLUX,
  ROW_STATES,
  ROW_TARGET,
} from "../../methods/finite-volume/records";
import { flattenUnphysical, predict } from "../euler/predictor";
import { FACE_TURBULENCE, FACE_VELOCITY, TURBULENCE, TURBULENT_GAMMA, TURBULENT_PRESSURE } from "./gas";

/** The K of the product is the mean of that at the two faces. Otherwise it is the cell's own, which keeps K positive. */
declare const meanOfFaces: bool;

function predictTurbulence(row: Ptr, count: i32, step: f64): void {
  const axes = readInt(row, ROW_AXES);
  const column = readInt(row, ROW_CELL);
  for (let i = 0; i < count; i += LANES) {
    const state = readInt(row, ROW_STATES) + i;
    const edges = readInt(row, ROW_EDGES) + i;
    const modulus = TURBULENT_GAMMA * load(state, TURBULENCE);
    let loss: Real = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      if (!sweeps(axes, axis)) continue;
      const u = load(state, normalRow(axis));
      const planar = u * slopeOf(edges, axis, TURBULENCE) + modulus * slopeOf(edges, axis, normalRow(axis));
      const spread: Real = axis === 0 ? load(highAreas + column + i) - load(lowAreas + column + i) : 0;
      loss += perSpacing(axis) * planar + modulus * u * spread;
    }
    shiftEdges(edges, axes, TURBULENCE, -step * loss);
  }
}

export function adjustEdges(row: Ptr, count: i32, step: f64): void {
  if (step > 0) {
    predictTurbulence(row, count, step);
    predict(row, count, step);
  }
  flattenUnphysical(row, count);
}

export function addSources(row: Ptr, count: i32, step: f64): void {
  const column = readInt(row, ROW_CELL);
  for (let i = 0; i < count; i += LANES) {
    const own = load(centreOf(readInt(row, ROW_EDGES)) + i, TURBULENCE);
    let work: Real = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      if (!sweeps(readInt(row, ROW_AXES), axis)) continue;
      const low = readInt(row, ROW_LOW_FLUX + axis) + i;
      const high = readInt(row, ROW_HIGH_FLUX + axis) + i;
      const perWidth: Real = perSpacing(axis);
      const lowArea = axis === 0 ? load(lowAreas + column + i) : perWidth;
      const highArea = axis === 0 ? load(highAreas + column + i) : perWidth;
      const turbulence = meanOfFaces ? 0.5 * (load(low, FACE_TURBULENCE) + load(high, FACE_TURBULENCE)) : own;
      work += turbulence * (highArea * load(high, FACE_VELOCITY) - lowArea * load(low, FACE_VELOCITY));
    }
    const cell = readInt(row, ROW_TARGET) + i;
    store(cell, 5 * fieldStride, load(cell, 5 * fieldStride) - step * TURBULENT_PRESSURE * work);
  }
}
