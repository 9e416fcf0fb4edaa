// Nodes that came out of a stage unphysical get Rusanov's first-order flux on all their faces.
import { greater, lane, load, Ptr, readByte, ROW, write, writeByte } from "../../lanes";
import { velocities } from "../../models/velocities";
import { PERIODIC, SUSPECT, TROUBLED } from "../cells/flags";
import { cellFlags, cellIndex, cellsAlong, dimensions, fieldStride, strideAlong } from "../cells/layout";
import { sideKind } from "../cells/sides";
import { isTroubled } from "../cells/troubled";
import { loadNodes, nodeBlock, slotOf } from "./nodes";
import { CONSERVED_ROWS, FASTEST_ROW, FLUX_ROWS } from "./records";
import { depth, enterTile, fluxesAlong, height, i0, j0, k0, width } from "./tile";

function storeLowFlux(state: Ptr, cell: i32, axis: i32): void {
  const left = nodeBlock(0);
  const right = nodeBlock(1);
  loadNodes(state + cell - strideAlong(axis), left, 1, axis);
  loadNodes(state + cell, right, 1, axis);
  const alpha = greater(load(left, FASTEST_ROW), load(right, FASTEST_ROW));
  for (let slot = 0; slot < 2 + velocities; slot++) {
    const l = left + slot * ROW;
    const r = right + slot * ROW;
    const flux = load(l, FLUX_ROWS) + load(r, FLUX_ROWS) - alpha * (load(r, CONSERVED_ROWS) - load(l, CONSERVED_ROWS));
    write(fluxesAlong(axis) + cell, slotOf(slot, axis) * fieldStride, 0.5 * lane(flux, 0));
  }
}

/** Lowers a node's two faces along an axis, and returns how many were not low already. */
function lowerAlong(state: Ptr, cell: i32, index: i32, axis: i32): i32 {
  const stride = strideAlong(axis);
  let lowered = 0;
  for (let side = -1; side < 2; side += 2) {
    const face = side < 0 ? cell : cell + stride;
    const wraps = sideKind(axis, false) === PERIODIC && index === (side < 0 ? 0 : cellsAlong(axis) - 1);
    const wrap = wraps ? -side * cellsAlong(axis) * stride : 0;
    if (isTroubled(cell + side * stride + wrap)) continue;
    storeLowFlux(state, face, axis);
    if (wraps) storeLowFlux(state, face + wrap, axis);
    lowered++;
  }
  return lowered;
}

/** Turns a tile's suspects into troubled nodes, and returns the number of faces lowered. Not for parallel use. */
export function lowerSuspects(tile: i32, state: Ptr): i32 {
  enterTile(tile);
  let lowered = 0;
  for (let k = k0; k < k0 + depth; k++) {
    for (let j = j0; j < j0 + height; j++) {
      for (let i = i0; i < i0 + width; i++) {
        const cell = cellIndex(i, j, k);
        if (readByte(cellFlags, cell) !== SUSPECT) continue;
        for (let axis = 0; axis < dimensions; axis++)
          lowered += lowerAlong(state, cell, axis === 0 ? i : axis === 1 ? j : k, axis);
        writeByte(cellFlags, cell, TROUBLED);
      }
    }
  }
  return lowered;
}
