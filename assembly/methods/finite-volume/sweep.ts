// One stage of a finite-volume scheme on one tile, a row at a time: primitives, edges, fluxes, update.
import { clear, Ptr, read, readInt, write } from "../../lanes";
import { primitives } from "../../models/hooks";
import { cellIndex, conservedSlots, dimensions, fieldStride, ghosts } from "../cells/layout";
import { stage, stateAt } from "../cells/stage";
import { CAREFUL, SOURCE } from "../cells/stage-record";
import { sweeps } from "./edges";
import { computeFluxes, keepUpperEdge } from "./faces";
import { reconstructRow } from "./reconstruct";
import { INFLOW, RATE } from "./records";
import { markShocks, shockFix } from "./shocks";
import {
  axes,
  depth,
  enterTile,
  height,
  i0,
  j0,
  k0,
  marginY,
  marginZ,
  planeRows,
  result,
  resultOf,
  rowNumber,
  rowsApart,
  statesOf,
  width,
} from "./tile";
import { updateRow } from "./update";

/** Integers: the tiles to sweep again. */
declare const redoList: Ptr;

function loadStates(row: i32): void {
  const cell = cellIndex(i0 - ghosts, j0 - marginY + (row % planeRows), k0 - marginZ + i32(row / planeRows));
  primitives(stateAt(SOURCE) + cell, fieldStride, statesOf(row) - ghosts, width + 2 * ghosts);
}

export function sweepTile(item: i32): void {
  enterTile(read(stage, CAREFUL) !== 0 ? readInt(redoList, item) : item);
  clear(result, INFLOW + conservedSlots);
  const haloY = dimensions > 1 ? 1 : 0;
  const haloZ = dimensions > 2 ? 1 : 0;
  const lag = rowsApart(dimensions - 1);
  let loaded = 0;
  for (let k = k0 - haloZ; k < k0 + depth + haloZ; k++) {
    for (let j = j0 - haloY; j < j0 + height + haloY; j++) {
      const insideY = j >= j0 && j < j0 + height;
      const insideZ = k >= k0 && k < k0 + depth;
      if (!insideY && !insideZ) continue;
      const row = rowNumber(j, k);
      while (loaded <= row + (ghosts - 1) * lag) loadStates(loaded++);

      reconstructRow(row, j, k);
      if (shockFix) markShocks(row);
      if (sweeps(axes, 0) && insideY && insideZ) computeFluxes(row, j, k, 0);
      if (sweeps(axes, 1) && insideZ && j >= j0) computeFluxes(row, j, k, 1);
      if (sweeps(axes, 2) && insideY) {
        if (k >= k0) computeFluxes(row, j, k, 2);
        keepUpperEdge(row);
      }

      if (dimensions === 1) updateRow(row, j, k);
      else if (dimensions === 2 && j > j0) updateRow(row - lag, j - 1, k);
      else if (dimensions === 3 && insideY && k > k0) updateRow(row - lag, j, k - 1);
    }
  }
}

/** Combines the tiles' results, in order, into the record after the last of them. */
export function gatherResults(tiles: i32): void {
  const total = resultOf(tiles);
  clear(total, INFLOW + conservedSlots);
  for (let tile = 0; tile < tiles; tile++) {
    const own = resultOf(tile);
    if (read(own, RATE) > read(total, RATE)) write(total, RATE, read(own, RATE));
    for (let n = RATE + 1; n < INFLOW + conservedSlots; n++) write(total, n, read(total, n) + read(own, n));
  }
}
