// Control of div B, after Wu and Shu (2021). The field is reconstructed without divergence inside each cell, so all of
// it shows as jumps of the normal field, which the fluxes diffuse. That is conservative. Where the gas is too thin to
// bear the force of what is left, the source of Godunov and Powell takes that force away, at the price of conservation.
import {
  abs,
  any,
  clamp,
  EXTRA,
  greater,
  lane,
  LANES,
  laneIndex,
  largestLane,
  load,
  Mask,
  P,
  Ptr,
  readInt,
  Real,
  ROW,
  sqrt,
  store,
  write,
} from "../../lanes";
import {
  cellIndex,
  cellsAlong,
  dimensions,
  fieldStride,
  nx,
  ny,
  nz,
  perSpacing,
  strideAlong,
} from "../../methods/cells/layout";
import { troubledLanes } from "../../methods/cells/troubled";
import { centreOf, highEdge, lowEdge, slopeOf } from "../../methods/finite-volume/edges";
import { ROW_CELL, ROW_EDGES, ROW_HIGH_FLUX, ROW_LOW_FLUX, ROW_TARGET } from "../../methods/finite-volume/records";
import { brokenCondition } from "../relativistic/admissible";
import { FIELD_SLOT, RECOVERED } from "../relativistic/records";
import { dot, pose } from "../relativistic/residual";
import { work } from "./cells";
import { describe, plasmas, tension } from "./plasma";
import { ALIGNMENT, FACE_FIELD_SLOT, PAIR, POWELL_EVERYWHERE, TOTAL_PRESSURE, VELOCITY } from "./records";

declare const powell: i32;

/** The source sets in as the total pressure passes this many times that of the gas, and is whole at twice that. */
const LOW_BETA: f64 = 200;

/** Changes the slopes of the normal components as little as will do, in the least-squares sense. */
export function removeDivergence(edges: Ptr, count: i32): void {
  let norm = 0.0;
  for (let axis = 0; axis < dimensions; axis++) norm += perSpacing(axis) * perSpacing(axis);
  for (let i = 0; i < count; i += LANES) {
    let divergence: Real = 0;
    for (let axis = 0; axis < dimensions; axis++)
      divergence += perSpacing(axis) * slopeOf(edges + i, axis, EXTRA + axis * ROW);
    for (let axis = 0; axis < dimensions; axis++) {
      const change = ((0.5 * perSpacing(axis)) / norm) * divergence;
      const low = lowEdge(edges + i, axis) + EXTRA + axis * ROW;
      const high = highEdge(edges + i, axis) + EXTRA + axis * ROW;
      store(low, 0, load(low) + change);
      store(high, 0, load(high) - change);
    }
  }
}

function faceDivergence(row: Ptr, i: i32): Real {
  let sum: Real = 0;
  for (let axis = 0; axis < dimensions; axis++) {
    const high = load(readInt(row, ROW_HIGH_FLUX + axis) + i, FACE_FIELD_SLOT * ROW);
    sum += perSpacing(axis) * (high - load(readInt(row, ROW_LOW_FLUX + axis) + i, FACE_FIELD_SLOT * ROW));
  }
  return sum;
}

/** The cells that first-order fluxes alone leave inadmissible. */
function stranded(cell: i32, target: Ptr): Mask {
  const troubled = troubledLanes(cell);
  if (!any(troubled)) return troubled;
  pose(work, target, fieldStride);
  return troubled && brokenCondition(work) !== RECOVERED;
}

function subtract(target: Ptr, slot: i32, amount: Real): void {
  store(target, slot * fieldStride, load(target, slot * fieldStride) - amount);
}

/** -div B (0, v.B, B / W^2 + (v.B) v, v) */
export function addSources(row: Ptr, count: i32, step: f64): void {
  const centres = centreOf(readInt(row, ROW_EDGES));
  const first = cellIndex(readInt(row, ROW_CELL), readInt(row, ROW_CELL + 1), readInt(row, ROW_CELL + 2));
  for (let i = 0; i < count; i += LANES) {
    const target = readInt(row, ROW_TARGET) + i;
    const centre = centres + i;
    const onset = LOW_BETA * load(centre, P);
    let whole: Mask = true;
    if (powell !== POWELL_EVERYWHERE) whole = stranded(first + i, target);
    // The field is no stronger in the gas's own frame than in the grid's.
    const acts = whole || load(centre, P) + 0.5 * dot(centre + EXTRA, centre + EXTRA, ROW) > onset;
    if (!any(acts)) continue;
    describe(centre, plasmas);
    const ramp: Real = acts ? clamp(load(plasmas, TOTAL_PRESSURE) / onset - 1, 0, 1) : 0;
    const share: Real = whole ? 1 : ramp;
    const charge = step * share * faceDivergence(row, i);
    subtract(target, 1, charge * load(plasmas, ALIGNMENT));
    for (let n = 0; n < 3; n++) {
      subtract(target, 2 + n, charge * tension(plasmas, n));
      subtract(target, FIELD_SLOT + n, charge * load(plasmas, VELOCITY + n * PAIR));
    }
  }
}

/** 1 if an axis has room for a central difference. */
function rim(axis: i32): i32 {
  return axis < dimensions && cellsAlong(axis) > 2 ? 1 : 0;
}

/** The cells that a central difference leaves out at one side: none where another rank's lie beyond. */
function leftOut(borders: i32, axis: i32, side: i32): i32 {
  return (borders & (1 << (2 * axis + side))) !== 0 ? 0 : rim(axis);
}

/** Writes the largest |div B|, the largest |B| over the least cell width, the sum of |div B|, and the cells summed. */
export function measure(state: Ptr, out: Ptr, borders: i32): void {
  const first = leftOut(borders, 0, 0);
  const end = nx - leftOut(borders, 0, 1);
  let cells = 0.0;
  let largest: Real = 0;
  let strongest: Real = 0;
  let sum = 0.0;
  for (let k = leftOut(borders, 2, 0); k < nz - leftOut(borders, 2, 1); k++) {
    for (let j = leftOut(borders, 1, 0); j < ny - leftOut(borders, 1, 1); j++) {
      cells += f64(end - first);
      for (let i = first; i < end; i += LANES) {
        const field = state + FIELD_SLOT * fieldStride + cellIndex(i, j, k);
        let divergence: Real = 0;
        for (let axis = 0; axis < dimensions; axis++) {
          const own = field + axis * fieldStride;
          const reach = rim(axis) * strideAlong(axis);
          divergence += 0.5 * perSpacing(axis) * (load(own + reach) - load(own - reach));
        }
        const inside = laneIndex() < f64(end - i);
        const size: Real = inside ? abs(divergence) : 0;
        largest = greater(largest, size);
        strongest = greater(strongest, inside ? dot(field, field, fieldStride) : 0);
        for (let n = 0; n < LANES; n++) sum += lane(size, n);
      }
    }
  }
  let finest = 0.0;
  for (let axis = 0; axis < dimensions; axis++) finest = perSpacing(axis) > finest ? perSpacing(axis) : finest;
  write(out, 0, largestLane(largest));
  write(out, 1, finest * largestLane(sqrt(strongest)));
  write(out, 2, sum);
  write(out, 3, cells);
}
