import { any, copyRow, LANES, load, Ptr, read, readByte, ROW, store, write } from "../../lanes";
import { nextSlot } from "../../models/velocities";
import { HELD, PERIODIC, WALL } from "../cells/flags";
import { cellFlags, cellIndex, cellsAlong, strideAlong } from "../cells/layout";
import { sideKind } from "../cells/sides";
import { isTroubled } from "../cells/troubled";
import { highEdge, lowEdge, primitiveSlots } from "./edges";
import { FALLBACK_FACES } from "./records";
import { hasMarks, inCrossShock, shockFix } from "./shocks";
import {
  careful,
  depth,
  edgesOf,
  fluxesOf,
  height,
  i0,
  j0,
  k0,
  keptEdgeOf,
  marksOf,
  neighbourStates,
  result,
  rowsApart,
  statesOf,
  width,
} from "./tile";

declare function flux(left: Ptr, right: Ptr, out: Ptr, count: i32, axis: i32): void;
/** Damps contacts and shear; see shocks.ts. */
declare function shockFlux(left: Ptr, right: Ptr, out: Ptr, count: i32, axis: i32): void;
/** Keeps cells physical at first order. */
declare function lowFlux(left: Ptr, right: Ptr, out: Ptr, count: i32, axis: i32): void;
/** Those beyond the conserved slots are for the model's sources, such as a face velocity. */
declare const fluxSlots: i32;
declare const fluxScratch: Ptr;
/** As storedParity, for primitive variables. */
declare const primitiveParity: Ptr;

/** Sets a ghost cell's edge to the mirror image of its neighbour's: gravity and curvature would otherwise leak. */
function mirrorEdges(ghostEdge: Ptr, edge: Ptr, ghostCell: i32, count: i32, axis: i32): void {
  for (let i = 0; i < count; i++) {
    if ((readByte(cellFlags, ghostCell + i) & HELD) !== 0) continue;
    for (let slot = 0; slot < primitiveSlots; slot = nextSlot(slot)) {
      write(ghostEdge + i, slot * ROW, read(primitiveParity, 3 * slot + axis) * read(edge + i, slot * ROW));
    }
  }
}

function closeWalls(left: Ptr, right: Ptr, cell: i32, index: i32, axis: i32): void {
  const count = axis === 0 ? 1 : width;
  if (index === 0 && sideKind(axis, false) === WALL) mirrorEdges(left, right, cell - strideAlong(axis), count, axis);
  const last = axis === 0 ? width : 0;
  if (index + last === cellsAlong(axis) && sideKind(axis, true) === WALL) {
    mirrorEdges(right + last, left + last, cell + last, count, axis);
  }
}

function dampShocks(left: Ptr, right: Ptr, out: Ptr, row: i32, count: i32, axis: i32): void {
  const before = row - rowsApart(axis);
  if (!hasMarks(row) && !hasMarks(before)) return;
  const marksRight = marksOf(row);
  const marksLeft = axis === 0 ? marksRight - 1 : marksOf(before);
  for (let i = 0; i < count; i += LANES) {
    const damped = inCrossShock(marksLeft + i, axis) || inCrossShock(marksRight + i, axis);
    if (!any(damped)) continue;
    shockFlux(left + i, right + i, fluxScratch, LANES, axis);
    for (let slot = 0; slot < fluxSlots; slot = nextSlot(slot)) {
      store(out + i, slot * ROW, damped ? load(fluxScratch, slot * ROW) : load(out + i, slot * ROW));
    }
  }
}

/** A face on the tile's upper side is counted by the next tile, if there is one. */
function ownsFace(index: i32, axis: i32): bool {
  const end = axis === 0 ? i0 + width : axis === 1 ? j0 + height : k0 + depth;
  return index < end || (end === cellsAlong(axis) && sideKind(axis, true) !== PERIODIC);
}

function fallBack(out: Ptr, row: i32, cell: i32, index: i32, count: i32, axis: i32): void {
  const left = neighbourStates(row, axis, -1);
  const stride = strideAlong(axis);
  for (let i = 0; i < count; i++) {
    if (!isTroubled(cell + i) && !isTroubled(cell + i - stride)) continue;
    lowFlux(left + i, statesOf(row) + i, fluxScratch, 1, axis);
    for (let slot = 0; slot < fluxSlots; slot = nextSlot(slot))
      write(out + i, slot * ROW, read(fluxScratch, slot * ROW));
    if (ownsFace(axis === 0 ? index + i : index, axis)) write(result, FALLBACK_FACES, read(result, FALLBACK_FACES) + 1);
  }
}

/** Fluxes through the lower faces of a row's cells; along x, through the last cell's upper face too. */
export function computeFluxes(row: i32, j: i32, k: i32, axis: i32): void {
  const right = lowEdge(edgesOf(row), axis);
  const left =
    axis === 0
      ? highEdge(edgesOf(row), 0) - 1
      : axis === 1
        ? highEdge(edgesOf(row - 1), 1)
        : keptEdgeOf(row - rowsApart(2));
  const out = fluxesOf(row, axis);
  const count = axis === 0 ? width + 1 : width;
  const cell = cellIndex(i0, j, k);
  const index = axis === 0 ? i0 : axis === 1 ? j : k;
  closeWalls(left, right, cell, index, axis);
  flux(left, right, out, count, axis);
  if (shockFix) dampShocks(left, right, out, row, count, axis);
  if (careful) fallBack(out, row, cell, index, count, axis);
}

export function keepUpperEdge(row: i32): void {
  const edge = highEdge(edgesOf(row), 2);
  for (let slot = 0; slot < primitiveSlots; slot = nextSlot(slot))
    copyRow(keptEdgeOf(row) + slot * ROW, edge + slot * ROW, width);
}
