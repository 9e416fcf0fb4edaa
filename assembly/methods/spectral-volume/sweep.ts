// What the control volumes of a strip lose per unit time through their faces along its axis (Liu, Xu and Chen, eqs. 4 and 16).
import { clear, copy, LANES, load, Ptr, read, readInt, ROW, store, write } from "../../lanes";
import { primitives } from "../../models/hooks";
import { nextSlot } from "../../models/velocities";
import { conservedSlots, dimensions, fieldStride, perSpacing, strideAlong } from "../cells/layout";
import { stage, stateAt } from "../cells/stage";
import { CAREFUL, SOURCE, TARGET } from "../cells/stage-record";
import { advected, blockBelow, findFluxes, fluxRows, replaceFlux } from "./faces";
import {
  block,
  blockSize,
  facePoints,
  FLUXES,
  MARKS,
  MEANS,
  MIRRORED_FLUXES,
  order,
  partOf,
  partStride,
  placesAcross,
  shapeOf,
  TOTAL_FLUXES,
  workBlock,
} from "./layout";
import { TROUBLED_ROW } from "./limiter";
import { fillLines, gatherMeans, gatherRow, lanesOf, lineAt } from "./lines";
import {
  FALLBACK_FACES,
  INFLOW,
  STRIP_AT_LOWER,
  STRIP_AT_UPPER,
  STRIP_AXIS,
  STRIP_COUNT,
  STRIP_FIRST,
  WIDTH,
} from "./records";
import { resultOf, stripOf, troubled } from "./strips";

declare function lowFlux(left: Ptr, right: Ptr, out: Ptr, count: i32, axis: i32): void;
declare const gaussWeights: Ptr;

/** The mean flux of each face. Mirrored Gauss points are added first, which gives mirrored bits. */
function integrateFluxes(across: i32, axis: i32, count: i32): void {
  const total = block(TOTAL_FLUXES, 0);
  const first = block(FLUXES, 0);
  for (let point = 0; 2 * point < facePoints; point++) {
    findFluxes(lineAt(across, point), facePoints > 1 ? first : total, axis, count);
    if (facePoints === 1) return;
    const twin = facePoints - 1 - point;
    const second = twin === point ? first : block(MIRRORED_FLUXES, 0);
    if (twin !== point) findFluxes(lineAt(across, twin), second, axis, count);
    const weight = read(gaussWeights, point) * (twin === point ? 0.5 : 1.0);
    for (let face = 0; face < order; face++) {
      for (let slot = 0; slot < fluxRows(); slot = nextSlot(slot)) {
        const row = face * blockSize + slot * ROW;
        for (let at = row; at < row + count; at += LANES) {
          const part = weight * (load(first + at) + load(second + at));
          store(total + at, 0, point === 0 ? part : load(total + at) + part);
        }
      }
    }
  }
}

/** Gives the faces of troubled control volumes first-order fluxes, and returns how many lower faces that is. */
function fallBack(strip: Ptr, across: i32, axis: i32, count: i32): i32 {
  for (let place = 0; place < order; place++)
    gatherRow(strip, troubled + partOf(axis, place, across) * fieldStride, block(MARKS, place) + TROUBLED_ROW);
  let faces = 0;
  let gathered = false;
  for (let face = 0; face < order; face++) {
    const below = blockBelow(block(MARKS, 0), face) + TROUBLED_ROW;
    const above = block(MARKS, face) + TROUBLED_ROW;
    let found = 0;
    for (let i = 1; i < count - 1; i++) if (read(below, i) + read(above, i) > 0) found++;
    faces += found;
    if (found === 0 && read(below, count - 1) + read(above, count - 1) === 0) continue;
    for (let place = 0; place < order && !gathered; place++) {
      gatherMeans(strip, stateAt(SOURCE), place, across, workBlock());
      primitives(workBlock(), ROW, block(MEANS, place), count);
    }
    gathered = true;
    lowFlux(blockBelow(block(MEANS, 0), face) + 1, block(MEANS, face) + 1, workBlock() + 1, count - 1, axis);
    for (let i = 1; i < count; i += LANES)
      replaceFlux(block(TOTAL_FLUXES, face) + i, workBlock() + i, load(below + i) + load(above + i) > 0);
  }
  return faces;
}

/** The first axis writes its losses to the target, and the second adds its own. */
function storeLosses(strip: Ptr, along: i32, across: i32, axis: i32): void {
  const count = readInt(strip, STRIP_COUNT);
  const stride = strideAlong(axis);
  const part = partOf(axis, along, across) * partStride;
  const low = block(TOTAL_FLUXES, along) + 1;
  const high = along < order - 1 ? low + blockSize : block(TOTAL_FLUXES, 0) + 2;
  const perWidth = perSpacing(axis) / shapeOf(along, WIDTH);
  const losses = workBlock();
  for (let slot = 0; slot < conservedSlots; slot = nextSlot(slot)) {
    const field = part + slot * fieldStride;
    const target = stateAt(TARGET) + field + readInt(strip, STRIP_FIRST);
    if (slot < conservedSlots - advected) {
      for (let i = 0; i < count; i += LANES)
        store(losses + i, 0, perWidth * (load(high + i, slot * ROW) - load(low + i, slot * ROW)));
    } else {
      // Each bracket vanishes in a pure material, which therefore stays exactly pure.
      const row = (slot + advected + 1) * ROW;
      gatherRow(strip, stateAt(SOURCE) + field, losses + ROW);
      for (let i = 0; i < count; i += LANES) {
        const fraction = load(losses + i, ROW + 1);
        const leaving = load(high + i, row) - fraction * load(high + i, conservedSlots * ROW);
        const entering = load(low + i, row) - fraction * load(low + i, conservedSlots * ROW);
        store(losses + i, 0, perWidth * (leaving - entering));
      }
    }
    if (axis === 0) copy(target, losses, count);
    else for (let i = 0; i < count; i++) write(target, i * stride, read(target, i * stride) + read(losses, i));
  }
}

function addInflow(strip: Ptr, across: i32, inflow: Ptr): void {
  const width = dimensions > 1 ? shapeOf(across, WIDTH) : 1.0;
  for (let slot = 0; slot < conservedSlots; slot = nextSlot(slot)) {
    const fluxes = block(TOTAL_FLUXES, 0) + slot * ROW;
    const entering = readInt(strip, STRIP_AT_LOWER) === 1 ? read(fluxes, 1) : 0.0;
    const leaving = readInt(strip, STRIP_AT_UPPER) === 1 ? read(fluxes, lanesOf(strip) - 1) : 0.0;
    write(inflow, slot, read(inflow, slot) + width * (entering - leaving));
  }
}

/** The strips of an axis are numbered from `first` on. */
export function sweepStrip(item: i32, first: i32): void {
  const strip = stripOf(first + item);
  const result = resultOf(first + item);
  const axis = readInt(strip, STRIP_AXIS);
  const count = lanesOf(strip);
  let fallbackFaces = 0;
  clear(result, INFLOW + conservedSlots);
  fillLines(strip, stateAt(SOURCE));
  for (let across = 0; across < placesAcross(); across++) {
    integrateFluxes(across, axis, count);
    if (read(stage, CAREFUL) !== 0) fallbackFaces += fallBack(strip, across, axis, count);
    for (let along = 0; along < order; along++) storeLosses(strip, along, across, axis);
    addInflow(strip, across, result + INFLOW);
  }
  write(result, FALLBACK_FACES, fallbackFaces);
}
