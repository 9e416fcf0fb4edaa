// A strip is copied into blocks whose lanes run along its axis, with one more spectral volume at each end. In 2D it is
// then reconstructed across that axis, to the Gauss points of the faces, which leaves lines that are problems in 1D.
import { any, copy, LANES, load, Ptr, read, readInt, ROW, store, write } from "../../lanes";
import { primitives } from "../../models/hooks";
import { nextSlot } from "../../models/velocities";
import { conservedSlots, fieldStride, strideAlong } from "../cells/layout";
import {
  block,
  blockSize,
  COLUMN,
  facePoints,
  LINES,
  MARKS,
  MEANS,
  order,
  partOf,
  partStride,
  placesAcross,
  pointBlock,
  workBlock,
} from "./layout";
import { findFaces, judge, limit, LOW_CHANGED } from "./limiter";
import { interpolate } from "./polynomial";
import { STRIP_AXIS, STRIP_COUNT, STRIP_FIRST } from "./records";

declare function conserveStates(states: Ptr, cells: Ptr, stride: i32, count: i32): void;
/** For `interpolate`: the Gauss points of all control volumes. */
declare const gaussTable: Ptr;
/** The Gauss points of one, in half widths from its centre. */
declare const gaussOffsets: Ptr;

export function lanesOf(strip: Ptr): i32 {
  return readInt(strip, STRIP_COUNT) + 2;
}

export function gatherRow(strip: Ptr, field: Ptr, row: Ptr): void {
  const stride = strideAlong(readInt(strip, STRIP_AXIS));
  const from = field + readInt(strip, STRIP_FIRST) - stride;
  const count = lanesOf(strip);
  if (stride === 1) copy(row, from, count);
  else for (let i = 0; i < count; i++) write(row, i, read(from + i * stride));
}

/** The conserved means at one place. Across the axis, -1 and `order` are in the neighbouring strips. */
export function gatherMeans(strip: Ptr, state: Ptr, along: i32, across: i32, means: Ptr): void {
  const axis = readInt(strip, STRIP_AXIS);
  const shift = across < 0 ? -1 : across < order ? 0 : 1;
  const part = state + partOf(axis, along, across - shift * order) * partStride + shift * strideAlong(1 - axis);
  for (let slot = 0; slot < conservedSlots; slot = nextSlot(slot))
    gatherRow(strip, part + slot * fieldStride, means + slot * ROW);
}

/** The means along the line through one Gauss point of the control volumes at one place across the axis. */
export function lineAt(across: i32, point: i32): Ptr {
  return block(LINES, (across * facePoints + point) * order);
}

function limitPoint(across: i32, point: i32, values: Ptr, count: i32): void {
  const states = pointBlock();
  const limited = workBlock();
  const changed = block(MARKS, across) + LOW_CHANGED;
  primitives(values, ROW, states, count);
  limit(across, block(MEANS, across + 1), states, read(gaussOffsets, point), states, changed, count);
  conserveStates(states, limited, ROW, count);
  for (let i = 0; i < count; i += LANES) {
    const replaced = load(changed + i) > 0;
    if (!any(replaced)) continue;
    for (let slot = 0; slot < conservedSlots; slot = nextSlot(slot)) {
      store(values + i, slot * ROW, replaced ? load(limited + i, slot * ROW) : load(values + i, slot * ROW));
    }
  }
}

function reconstructColumn(strip: Ptr, state: Ptr, along: i32): void {
  const count = lanesOf(strip);
  for (let n = 0; n < order + 2; n++) {
    gatherMeans(strip, state, along, n - 1, block(COLUMN, n));
    primitives(block(COLUMN, n), ROW, block(MEANS, n), count);
  }
  findFaces(block(COLUMN, 1), count);
  interpolate(gaussTable, order * facePoints, block(COLUMN, 1), block(LINES, along), order * blockSize, count);
  for (let across = 0; across < order; across++) {
    const means = block(MEANS, across + 1);
    judge(across, means - blockSize, means, means + blockSize, 1 - readInt(strip, STRIP_AXIS), count);
    for (let point = 0; point < facePoints; point++)
      limitPoint(across, point, lineAt(across, point) + along * blockSize, count);
  }
}

export function fillLines(strip: Ptr, state: Ptr): void {
  for (let along = 0; along < order; along++) {
    if (facePoints > 1) reconstructColumn(strip, state, along);
    else {
      for (let across = 0; across < placesAcross(); across++)
        gatherMeans(strip, state, along, across, lineAt(across, 0) + along * blockSize);
    }
  }
}
