// The TVB minmod limiter (Shu 1987; Wang 2002) on each control volume. Each primitive variable is judged on its own:
// a jump in the fractions must not cost a smooth density its order.
import {
  abs,
  any,
  clamp,
  clear,
  normalRow,
  P,
  EXTRA,
  Fixed,
  greater,
  LANES,
  lesser,
  load,
  Mask,
  Ptr,
  read,
  Real,
  RHO,
  ROW,
  square,
  store,
} from "../../lanes";
import { primitives } from "../../models/hooks";
import { KEPT_STIFFNESS } from "../../models/mixture/bounds";
import { differs, pressureSlope, velocitySlope } from "../../models/mixture/interface-slopes";
import { nextSlot } from "../../models/velocities";
import { minmod } from "../../reconstruction/limiters";
import { perSpacing } from "../cells/layout";
import { block, blockSize, FACE_STATES, FACES, MARKS, order, primitiveSlots, shapeOf, slopeBlock } from "./layout";
import { interpolate } from "./polynomial";
import { REACH_ABOVE, REACH_BELOW, WIDTH } from "./records";

declare function markUnphysical(states: Ptr, marks: Ptr, count: i32): void;
declare const faceTable: Ptr;
/** M, alone in a table: an edge may differ from its mean by M h^2. */
declare const tvbConstant: Ptr;
/** How many partial densities add up to the density; 0 if that is a variable of its own. */
declare const densityParts: Fixed;
declare const guardsEdges: bool;
/** There is a liquid, and a flux that resolves contacts. */
declare const guardsInterfaces: bool;

// Rows of a control volume's marks, each 0 or 1.
/** A variable, at least, is linear. */
const LIMITED: i32 = 0;
/** The state at the lower edge, or at the upper one, is not the polynomial's. */
export const LOW_CHANGED: i32 = ROW;
export const HIGH_CHANGED: i32 = 2 * ROW;
/** Its faces take first-order fluxes. */
export const TROUBLED_ROW: i32 = 3 * ROW;

/** Fills the lists FACES and FACE_STATES from a list of conserved means. */
export function findFaces(means: Ptr, count: i32): void {
  interpolate(faceTable, order + 1, means, block(FACES, 0), blockSize, count);
  for (let face = 0; face <= order; face++) primitives(block(FACES, face), ROW, block(FACE_STATES, face), count);
}

/** Whether the TVB minmod leaves a deviation as it is. False for NaN. */
function isWithin(deviation: Real, lowest: Real, highest: Real, allowance: Real): Mask {
  return (deviation >= lowest && deviation <= highest) || abs(deviation) <= allowance;
}

function linearChange(place: i32, backward: Real, forward: Real): Real {
  return minmod(shapeOf(place, REACH_BELOW) * backward, shapeOf(place, REACH_ABOVE) * forward);
}

/** A density or a fraction keeps a share of its mean at both edges; models/mixture/bounds.ts says why. */
function keepFooting(place: i32, below: Ptr, means: Ptr, above: Ptr, at: i32, near: Mask): void {
  const mean = load(means + at);
  const slope = load(slopeBlock() + at);
  const low = block(FACE_STATES, place) + at;
  const sinks = slope === slope || lesser(load(low), load(low, blockSize)) < KEPT_STIFFNESS * mean;
  const most = (1 - KEPT_STIFFNESS) * abs(mean);
  const change = clamp(linearChange(place, mean - load(below + at), load(above + at) - mean), -most, most);
  store(slopeBlock() + at, 0, near && sinks ? change : slope);
}

/** Between a liquid and a gas, with the slopes of models/mixture/interface-slopes.ts. */
function limitAtInterfaces(place: i32, below: Ptr, means: Ptr, above: Ptr, normal: i32, count: i32): void {
  const marks = block(MARKS, place);
  for (let i = 0; i < count; i += LANES) {
    const near = differs(means + i, below + i) || differs(means + i, above + i);
    if (!any(near)) continue;
    const slopes = slopeBlock() + i;
    store(slopes, P, near ? pressureSlope(below + i, means + i, above + i) : load(slopes, P));
    store(slopes, normal, near ? velocitySlope(below + i, means + i, above + i, normal) : load(slopes, normal));
    keepFooting(place, below, means, above, i + RHO, near);
    for (let slot = 5; slot < primitiveSlots; slot++) keepFooting(place, below, means, above, i + slot * ROW, near);
    store(marks + i, LIMITED, near ? 1 : load(marks + i, LIMITED));
  }
}

/** Leaves in the slope block each variable's change from the centre to the upper edge, or NaN if it is not limited. */
export function judge(place: i32, below: Ptr, means: Ptr, above: Ptr, axis: i32, count: i32): void {
  const allowance = read(tvbConstant) * square(shapeOf(place, WIDTH) / perSpacing(axis));
  const low = block(FACE_STATES, place);
  const slopes = slopeBlock();
  const marks = block(MARKS, place);
  clear(marks + LIMITED, count + 1);
  for (let slot = 0; slot < primitiveSlots; slot = nextSlot(slot)) {
    for (let i = 0; i < count; i += LANES) {
      const at = i + slot * ROW;
      const mean = load(means + at);
      const backward = mean - load(below + at);
      const forward = load(above + at) - mean;
      const lowest = lesser(greater(backward, forward), 0);
      const highest = greater(lesser(backward, forward), 0);
      const kept =
        isWithin(mean - load(low + at), lowest, highest, allowance) &&
        isWithin(load(low + at, blockSize) - mean, lowest, highest, allowance);
      store(slopes + at, 0, kept ? NaN : linearChange(place, backward, forward));
      store(marks + i, LIMITED, kept ? load(marks + i, LIMITED) : 1);
    }
  }
  if (guardsInterfaces) limitAtInterfaces(place, below, means, above, normalRow(axis), count);
}

/**
 * After `judge`, turns the polynomial's `states` at a point, `offset` half widths from the centre, into `limited` ones,
 * and marks in the row `changed` where they differ. One that is unphysical gives way to the mean.
 */
export function limit(place: i32, means: Ptr, states: Ptr, offset: f64, limited: Ptr, changed: Ptr, count: i32): void {
  const slopes = slopeBlock();
  for (let slot = 0; slot < primitiveSlots; slot = nextSlot(slot)) {
    for (let at = slot * ROW; at < slot * ROW + count; at += LANES) {
      const slope = load(slopes + at);
      store(limited + at, 0, slope === slope ? load(means + at) + offset * slope : load(states + at));
    }
  }
  for (let i = 0; densityParts > 0 && i < count; i += LANES) {
    let rho: Real = 0;
    for (let k = 0; k < densityParts; k++) rho += load(limited + i, EXTRA + k * ROW);
    store(limited + i, RHO, rho);
  }
  if (guardsEdges) markUnphysical(limited, changed, count);
  const marks = block(MARKS, place);
  for (let i = 0; i < count; i += LANES) {
    let unphysical: Mask = false;
    if (guardsEdges) unphysical = load(changed + i) > 0;
    store(changed + i, 0, unphysical ? 1 : load(marks + i, LIMITED));
    if (!any(unphysical)) continue;
    for (let slot = 0; slot < primitiveSlots; slot = nextSlot(slot)) {
      store(limited + i, slot * ROW, unphysical ? load(means + i, slot * ROW) : load(limited + i, slot * ROW));
    }
  }
}
