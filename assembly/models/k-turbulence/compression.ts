// K is raised by compression: dK/dt + div(u K) = -(2 / 3) K div u. The paper does not discretise that product.
import { any, LANES, lesser, load, Mask, Ptr, readInt, Real, store } from "../../lanes";
import { cellIndex, dimensions, fieldStride, highAreas, lowAreas, perSpacing } from "../../methods/cells/layout";
import { troubledLanes } from "../../methods/cells/troubled";
import { centreOf, sweeps } from "../../methods/finite-volume/edges";
import {
  ROW_AXES,
  ROW_CELL,
  ROW_EDGES,
  ROW_HIGH_FLUX,
  ROW_LOW_FLUX,
  ROW_SOURCE,
  ROW_TARGET,
} from "../../methods/finite-volume/records";
import { internalEnergyOf } from "../euler/stored-energy";
import { FACE_TURBULENCE, FACE_VELOCITY, TURBULENCE, TURBULENT_PRESSURE } from "./gas";

/** The K of the product is the mean of that at the two faces. Otherwise it is the cell's own, which keeps K positive. */
declare const meanOfFaces: bool;

/** Less than this share of its former heat counts as none. */
const LEAST_HEAT: f64 = 1e-3;

/**
 * Where K is nearly all of the energy, its truncation error can exceed the heat of the gas. A cell that has fallen back
 * to first order and still has no heat left keeps what it had, at the cost of K. The total energy is untouched.
 */
function spareHeat(before: Ptr, cell: Ptr, troubled: Mask): void {
  const turbulence = load(cell, 5 * fieldStride);
  const both = internalEnergyOf(cell, fieldStride);
  const bothBefore = internalEnergyOf(before, fieldStride);
  const heat = (bothBefore - load(before, 5 * fieldStride)) * lesser(both / bothBefore, 1);
  store(cell, 5 * fieldStride, troubled && turbulence > both - LEAST_HEAT * heat ? both - heat : turbulence);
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
    const troubled = troubledLanes(cellIndex(column + i, readInt(row, ROW_CELL + 1), readInt(row, ROW_CELL + 2)));
    if (any(troubled)) spareHeat(readInt(row, ROW_SOURCE) + i, cell, troubled);
  }
}
