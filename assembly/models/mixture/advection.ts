// Volume fractions follow the flow. Their own rows of a flux are zero: the whole change is made here, from differences
// that vanish in a pure material, which therefore stays exactly pure.
import {
  greater,
  laneIndex,
  LANES,
  lesser,
  load,
  Mask,
  normalRow,
  Ptr,
  read,
  readByte,
  readInt,
  Real,
  ROW,
  store,
} from "../../lanes";
import { TROUBLED } from "../../methods/cells/flags";
import { cellFlags, dimensions, fieldStride, perSpacing } from "../../methods/cells/layout";
import { centreOf, sweeps } from "../../methods/finite-volume/edges";
import {
  CAREFUL,
  PREDICTION,
  ROW_AXES,
  ROW_EDGES,
  ROW_SOURCE,
  ROW_STAGE,
  ROW_TARGET,
  SOURCE,
} from "../../methods/finite-volume/records";
import { highFaces, lowFaces, outflow } from "./divergence";
import { faceRow, materials, shareAt, shareSlot } from "./layout";

/** Fractions move with the velocity of their cell, not with those that the flux gives its faces. */
export declare const byCellVelocity: bool;

/** Passes on each fraction on both sides of the face; or the velocity of the face, then the flux of each fraction. */
export function storeFractionRows(l: Ptr, r: Ptr, flux: Ptr, volumeL: Real, volumeR: Real): void {
  if (!byCellVelocity) store(flux, faceRow, volumeL + volumeR);
  for (let k = 0; k < materials - 1; k++) {
    const left = load(l, shareAt(k));
    const right = load(r, shareAt(k));
    store(flux, shareSlot(k) * ROW, 0);
    if (byCellVelocity) {
      store(flux, faceRow + 2 * k * ROW, left);
      store(flux, faceRow + (2 * k + 1) * ROW, right);
    } else store(flux, faceRow + (1 + k) * ROW, volumeL * left + volumeR * right);
  }
}

function isCalm(cell: i32): Mask {
  return laneIndex() === 0
    ? (readByte(cellFlags, cell) & TROUBLED) === 0
    : (readByte(cellFlags, cell + 1) & TROUBLED) === 0;
}

/** d(alpha)/dt = -div(alpha u) + alpha div(u), with the flux's own velocities (Johnsen and Colonius 2006). */
function advectByFaces(row: Ptr, material: i32, count: i32, step: f64): void {
  const stage = readInt(row, ROW_STAGE);
  const axes = readInt(row, ROW_AXES);
  const cell = readInt(row, ROW_SOURCE) - i32(read(stage, SOURCE));
  const source = readInt(row, ROW_SOURCE) + shareSlot(material) * fieldStride;
  const target = readInt(row, ROW_TARGET) + shareSlot(material) * fieldStride;
  const at = faceRow + (1 + material) * ROW;
  const prediction = read(stage, PREDICTION);
  const careful = read(stage, CAREFUL) !== 0;
  for (let i = 0; i < count; i += LANES) {
    const fraction = load(source + i);
    let loss: Real = 0;
    let spread: Real = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      if (!sweeps(axes, axis)) continue;
      const low = lowFaces(row, axis) + i;
      const high = highFaces(row, axis) + i;
      const uLow = load(low, faceRow);
      const uHigh = load(high, faceRow);
      loss += outflow(row, i, axis, load(low, at) - fraction * uLow, load(high, at) - fraction * uHigh);
      spread += outflow(row, i, axis, uLow, uHigh);
    }
    // In one stage of second order, alpha div(u) takes alpha at the half step. A troubled cell is of first order.
    if (careful) spread = isCalm(cell + i) ? spread : 0;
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

export function advectFractions(row: Ptr, count: i32, step: f64): void {
  for (let k = 0; k < materials - 1; k++) {
    if (byCellVelocity) advectByCell(row, k, count, step);
    else advectByFaces(row, k, count, step);
  }
}
