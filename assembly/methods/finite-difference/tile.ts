// The tile that this thread is at work on, and the part of it that is swept.
import { any, LANES, load, Mask, Ptr, read, readInt, write, writeInt } from "../../lanes";
import { cellIndex, dimensions, fieldStride, strideAlong } from "../cells/layout";
import { FLUX_SLOTS, REAL, RESULT_SIZE, SUSPECTS } from "./records";

/** Six integers per tile: its first node and its size. The swept boxes are the whole ones until `fitTile` shrinks them. */
declare const wholeBoxes: Ptr;
declare const sweptBoxes: Ptr;
declare const tileResults: Ptr;
/** Whether only part of the grid is swept. The field `roles` then says which. */
export declare const masked: bool;
export declare const roles: Ptr;
declare const fluxes: Ptr;

export let i0: i32 = 0;
export let j0: i32 = 0;
export let k0: i32 = 0;
export let width: i32 = 0;
export let height: i32 = 0;
export let depth: i32 = 0;
export let result: Ptr = 0;

function enterBox(box: Ptr): void {
  i0 = readInt(box, 0);
  j0 = readInt(box, 1);
  k0 = readInt(box, 2);
  width = readInt(box, 3);
  height = readInt(box, 4);
  depth = readInt(box, 5);
}

export function enterTile(tile: i32): void {
  enterBox(sweptBoxes + 3 * tile);
  result = tileResults + tile * RESULT_SIZE;
}

export function fluxesAlong(axis: i32): Ptr {
  return fluxes + axis * FLUX_SLOTS * fieldStride;
}

export function realLanes(cell: i32): Mask {
  if (!masked) return true;
  return load(roles + cell) === f64(REAL);
}

export function isReal(cell: i32): bool {
  return !masked || read(roles, cell) === f64(REAL);
}

/** Whether either of two nodes along x has a role, or a neighbour that has. */
function pairIsNeeded(cell: i32): bool {
  for (let at = roles + cell; at < roles + cell + 2; at += LANES) {
    let sum = load(at);
    for (let axis = 0; axis < dimensions; axis++) sum += load(at - strideAlong(axis)) + load(at + strideAlong(axis));
    if (any(sum > 0)) return true;
  }
  return false;
}

function setExtent(box: Ptr, axis: i32, first: i32, end: i32): void {
  writeInt(box, axis, first);
  writeInt(box, 3 + axis, end > first ? end - first : 0);
}

/** Shrinks a tile to the nodes that keep a face of a node with a role. It still starts at an even node. */
export function fitTile(tile: i32): void {
  enterBox(wholeBoxes + 3 * tile);
  let lowI = i0 + width;
  let lowJ = j0 + height;
  let lowK = k0 + depth;
  let endI = 0;
  let endJ = 0;
  let endK = 0;
  for (let k = k0; k < k0 + depth; k++) {
    for (let j = j0; j < j0 + height; j++) {
      let first = 0;
      let last = (width - 1) & ~1;
      const row = cellIndex(i0, j, k);
      while (first <= last && !pairIsNeeded(row + first)) first += 2;
      if (first > last) continue;
      while (!pairIsNeeded(row + last)) last -= 2;
      if (i0 + first < lowI) lowI = i0 + first;
      if (i0 + last + 2 > endI) endI = i0 + last + 2;
      if (j < lowJ) lowJ = j;
      if (j >= endJ) endJ = j + 1;
      if (k < lowK) lowK = k;
      endK = k + 1;
    }
  }
  const box = sweptBoxes + 3 * tile;
  setExtent(box, 0, lowI, endI < i0 + width ? endI : i0 + width);
  setExtent(box, 1, lowJ, endJ);
  setExtent(box, 2, lowK, endK);
}

/** Combines the tiles' results into the record after the last of them. */
export function gatherResults(tiles: i32): void {
  for (let n = 0; n < RESULT_SIZE; n++) {
    let total = 0.0;
    for (let tile = 0; tile < tiles; tile++) {
      const own = read(tileResults + tile * RESULT_SIZE, n);
      total = n >= SUSPECTS ? total + own : own > total ? own : total;
    }
    write(tileResults + tiles * RESULT_SIZE, n, total);
  }
}
