// Fluxes through the faces of a line. Face n is the lower one of the control volume at place n; lane 0 is outside the strip.
import { any, ENERGY, Fixed, LANES, load, Mask, normalRow, P, Ptr, ROW, store } from "../../lanes";
import { primitives } from "../../models/hooks";
import { nextSlot } from "../../models/velocities";
import { conservedSlots } from "../cells/layout";
import { block, blockSize, FACE_STATES, FACES, HIGH, LOW, MARKS, MEANS, order, workBlock } from "./layout";
import { findFaces, HIGH_CHANGED, judge, limit, LOW_CHANGED } from "./limiter";

declare function flux(left: Ptr, right: Ptr, out: Ptr, count: i32, axis: i32): void;
/**
 * How many of the last conserved slots are volume fractions, which follow the flow. After the conserved slots a block
 * of fluxes then has the velocity of the face and the flux of each fraction, as models/mixture/advection.ts has it.
 */
export declare const advected: Fixed;

export function fluxRows(): i32 {
  return advected > 0 ? conservedSlots + 1 + advected : conservedSlots;
}

/** In a list by place, the block below one. That of the first place is in the lane before. */
export function blockBelow(first: Ptr, place: i32): Ptr {
  return place > 0 ? first + (place - 1) * blockSize : first + (order - 1) * blockSize - 1;
}

function findEdges(line: Ptr, axis: i32, count: i32): void {
  const first = block(MEANS, 0);
  for (let place = 0; place < order; place++) primitives(line + place * blockSize, ROW, block(MEANS, place), count);
  findFaces(line, count);
  for (let place = 0; place < order; place++) {
    const means = block(MEANS, place);
    const marks = block(MARKS, place);
    judge(place, blockBelow(first, place), means, place < order - 1 ? means + blockSize : first + 1, axis, count);
    limit(place, means, block(FACE_STATES, place), -1.0, block(LOW, place), marks + LOW_CHANGED, count);
    limit(place, means, block(FACE_STATES, place + 1), 1.0, block(HIGH, place), marks + HIGH_CHANGED, count);
  }
}

function isJump(face: i32, i: i32): Mask {
  return load(block(MARKS, face - 1) + i, HIGH_CHANGED) + load(block(MARKS, face) + i, LOW_CHANGED) > 0;
}

/** Liu, Xu and Chen, eq. 8. */
function storeContinuousFlux(conserved: Ptr, state: Ptr, out: Ptr, axis: i32): void {
  const u = load(state, normalRow(axis));
  const p = load(state, P);
  for (let slot = 0; slot < conservedSlots; slot = nextSlot(slot))
    store(out, slot * ROW, u * load(conserved, slot * ROW));
  store(out, normalRow(axis), load(out, normalRow(axis)) + p);
  store(out, ENERGY, load(out, ENERGY) + p * u);
  if (advected > 0) store(out, conservedSlots * ROW, u);
  for (let k = 0; k < advected; k++)
    store(out, (conservedSlots + 1 + k) * ROW, load(out, (conservedSlots - advected + k) * ROW));
}

/** Inside a spectral volume the numerical flux is needed only beside limited control volumes, and is taken in runs. */
function findInnerFluxes(face: i32, out: Ptr, axis: i32, count: i32): void {
  const numerical = workBlock();
  let start = 0;
  while (start < count) {
    let end = start;
    while (end < count && any(isJump(face, end))) end += LANES;
    if (end > start)
      flux(block(HIGH, face - 1) + start, block(LOW, face) + start, numerical + start, end - start, axis);
    start = end + LANES;
  }
  for (let i = 0; i < count; i += LANES) {
    storeContinuousFlux(block(FACES, face) + i, block(FACE_STATES, face) + i, out + i, axis);
    const jumps = isJump(face, i);
    if (any(jumps)) replaceFlux(out + i, numerical + i, jumps);
  }
}

export function replaceFlux(out: Ptr, other: Ptr, which: Mask): void {
  for (let slot = 0; slot < fluxRows(); slot = nextSlot(slot))
    store(out, slot * ROW, which ? load(other, slot * ROW) : load(out, slot * ROW));
}

/** Fills a list of fluxes from a line's conserved means. */
export function findFluxes(line: Ptr, fluxes: Ptr, axis: i32, count: i32): void {
  findEdges(line, axis, count);
  flux(block(HIGH, order - 1), block(LOW, 0) + 1, fluxes + 1, count - 1, axis);
  for (let face = 1; face < order; face++) findInnerFluxes(face, fluxes + face * blockSize, axis, count);
}
