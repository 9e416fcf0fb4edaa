// Volume fractions follow the flow. Their own rows of a flux are zero: the whole change is made here, from differences
// that vanish in a pure material, which therefore stays exactly pure.
import {
  all,
  any,
  few,
  greater,
  LANES,
  lesser,
  load,
  Mask,
  normalRow,
  Ptr,
  read,
  readInt,
  Real,
  ROW,
  store,
} from "../../lanes";
import { dimensions, fieldStride, perSpacing } from "../../methods/cells/layout";
import { CAREFUL, PREDICTION, SOURCE } from "../../methods/cells/stage-record";
import { troubledLanes } from "../../methods/cells/troubled";
import { centreOf, sweeps } from "../../methods/finite-volume/edges";
import { ROW_AXES, ROW_EDGES, ROW_SOURCE, ROW_STAGE, ROW_TARGET } from "../../methods/finite-volume/records";
import { highFaces, lowFaces, outflow } from "./divergence";
import { carried, densitySlot, faceRow, materials, shareAt, shareSlot } from "./layout";

/** Fractions move with the velocity of their cell, not with those that the flux gives its faces. */
export declare const byCellVelocity: bool;
/** First-order fluxes and a shorter step are at hand, and are sure to keep fractions in range. */
declare const guardsFractions: bool;

const ROUND_OFF: f64 = 1e-13;

/** Passes on each fraction on both sides of the face; or the velocity of the face, then the flux of each fraction. @inline */
export function storeFractionRows(l: Ptr, r: Ptr, flux: Ptr, volumeL: Real, volumeR: Real): void {
  if (!byCellVelocity) store(flux, faceRow, volumeL + volumeR);
  for (let k = 0; k < few(materials - 1); k++) {
    const left = load(l, shareAt(k));
    const right = load(r, shareAt(k));
    store(flux, shareSlot(k) * ROW, 0);
    if (byCellVelocity) {
      store(flux, faceRow + 2 * k * ROW, left);
      store(flux, faceRow + (2 * k + 1) * ROW, right);
    } else store(flux, faceRow + (1 + k) * ROW, volumeL * left + volumeR * right);
  }
}

/** What the faces along an axis take from a cell beyond the share `fraction` of their volume. @inline */
function fractionOutflow(row: Ptr, i: i32, axis: i32, low: Ptr, high: Ptr, at: i32, fraction: Real): Real {
  const below = load(low, at) - fraction * load(low, faceRow);
  return outflow(row, i, axis, below, load(high, at) - fraction * load(high, faceRow));
}

/** d(alpha)/dt = -div(alpha u) + alpha div(u), with the flux's own velocities (Johnsen and Colonius 2006). */
function advectByFaces(row: Ptr, material: i32, count: i32, step: f64): void {
  const stage = readInt(row, ROW_STAGE);
  const cell = readInt(row, ROW_SOURCE) - i32(read(stage, SOURCE));
  const source = readInt(row, ROW_SOURCE) + shareSlot(material) * fieldStride;
  const target = readInt(row, ROW_TARGET) + shareSlot(material) * fieldStride;
  const at = faceRow + (1 + material) * ROW;
  const axes = readInt(row, ROW_AXES);
  const lowX = lowFaces(row, 0);
  const lowY = lowFaces(row, 1);
  const highY = highFaces(row, 1);
  const lowZ = lowFaces(row, 2);
  const highZ = highFaces(row, 2);
  const prediction: Real = read(stage, PREDICTION);
  const careful = read(stage, CAREFUL) !== 0;
  for (let i = 0; i < count; i += LANES) {
    const fraction = load(source + i);
    let loss: Real = 0;
    let spread: Real = 0;
    if (sweeps(axes, 0)) {
      loss = fractionOutflow(row, i, 0, lowX + i, lowX + i + 1, at, fraction);
      spread = outflow(row, i, 0, load(lowX + i, faceRow), load(lowX + i + 1, faceRow));
    }
    if (sweeps(axes, 1)) {
      loss += fractionOutflow(row, i, 1, lowY + i, highY + i, at, fraction);
      spread += outflow(row, i, 1, load(lowY + i, faceRow), load(highY + i, faceRow));
    }
    if (sweeps(axes, 2)) {
      loss += fractionOutflow(row, i, 2, lowZ + i, highZ + i, at, fraction);
      spread += outflow(row, i, 2, load(lowZ + i, faceRow), load(highZ + i, faceRow));
    }
    // In one stage of second order, alpha div(u) takes alpha at the half step. A troubled cell is of first order.
    if (careful) spread = troubledLanes(cell + i) ? 0 : spread;
    store(target + i, 0, load(target + i) - step * loss * (1 + prediction * spread));
  }
}

/** Abgrall (1996), eqs. 10 and 14, with the signs of the latter put right. */
function advectByCell(row: Ptr, material: i32, count: i32, step: f64): void {
  const centres = centreOf(readInt(row, ROW_EDGES));
  const target = readInt(row, ROW_TARGET) + shareSlot(material) * fieldStride;
  const left = faceRow + 2 * material * ROW;
  const right = left + ROW;
  for (let i = 0; i < count; i += LANES) {
    let loss: Real = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      if (!sweeps(readInt(row, ROW_AXES), axis)) continue;
      const low = lowFaces(row, axis) + i;
      const high = highFaces(row, axis) + i;
      const u = perSpacing(axis) * load(centres + i, normalRow(axis));
      loss +=
        greater(u, 0) * (load(high, left) - load(low, left)) + lesser(u, 0) * (load(high, right) - load(low, right));
    }
    store(target + i, 0, load(target + i) - step * loss);
  }
}

function sinks(now: Real, before: Real, whole: Real): Mask {
  return now < lesser(before, 0) - ROUND_OFF * whole;
}

/** Of the density, the partial densities and the volume fractions of cells. @inline */
function leastAmount(cell: Ptr): Real {
  let least = load(cell);
  for (let k = 0; k < few(carried); k++) least = lesser(least, load(cell, densitySlot(k) * fieldStride));
  let rest: Real = 1;
  for (let k = 0; k < few(materials - 1); k++) {
    const fraction = load(cell, shareSlot(k) * fieldStride);
    least = lesser(least, fraction);
    rest -= fraction;
  }
  return lesser(least, rest);
}

/**
 * The bounds on edges can be outrun where a face moves much faster than its cell. A cell in which a material then turns
 * negative is made unphysical, which brings the fallback's first-order fluxes. If those fail too, the step is too long.
 */
function rejectNegatives(row: Ptr, count: i32): void {
  const source = readInt(row, ROW_SOURCE);
  const target = readInt(row, ROW_TARGET);
  for (let i = 0; i < count; i += LANES) {
    if (all(leastAmount(target + i) >= 0)) continue;
    let negative: Mask = false;
    for (let k = 0; k < few(carried); k++) {
      const field = densitySlot(k) * fieldStride;
      negative = negative || sinks(load(target + i, field), load(source + i, field), load(target + i));
    }
    let rest: Real = 1;
    let restBefore: Real = 1;
    for (let k = 0; k < few(materials - 1); k++) {
      const now = load(target + i, shareSlot(k) * fieldStride);
      const before = load(source + i, shareSlot(k) * fieldStride);
      negative = negative || sinks(now, before, 1);
      rest -= now;
      restBefore -= before;
    }
    negative = negative || sinks(rest, restBefore, 1);
    if (any(negative)) store(target + i, fieldStride, negative ? NaN : load(target + i, fieldStride));
  }
}

export function advectFractions(row: Ptr, count: i32, step: f64): void {
  for (let k = 0; k < materials - 1; k++) {
    if (byCellVelocity) advectByCell(row, k, count, step);
    else advectByFaces(row, k, count, step);
  }
  if (guardsFractions) rejectNegatives(row, count);
}
