// The signal rate of the waves that a flux sees at the faces, which across a great jump may outrun those of any cell.
import { lane, load, Ptr, ROW, TILE, write } from "../../lanes";
import { primitives } from "../../models/hooks";
import { signalRate } from "../../models/signal-rate";
import { cellIndex, dimensions, fieldStride, nx, ny, strideAlong } from "../cells/layout";
import { curvatureFactor } from "../cells/rates";
import { blockSize } from "./edges";

/** Writes a row: the speed of each face's fastest wave. */
declare function faceSpeeds(left: Ptr, right: Ptr, speeds: Ptr, count: i32, axis: i32): void;
/** Three rows and two blocks of this thread's own. */
declare const faceRateScratch: Ptr;

/**
 * Writes to `rates[item]` the largest rate of the lower faces of one row of cells. Rows, and the cells in them, count
 * one ghost cell at the upper end of each axis.
 */
export function findFaceRate(item: i32, state: Ptr, rates: Ptr): void {
  const speeds = faceRateScratch;
  const own = speeds + 3 * ROW;
  const before = own + blockSize;
  let fastest = 0.0;
  for (let start = 0; start <= nx; start += TILE) {
    const count = nx + 1 - start < TILE ? nx + 1 - start : TILE;
    const cells = state + cellIndex(start, item % (ny + 1), i32(item / (ny + 1)));
    primitives(cells, fieldStride, own, count);
    for (let axis = 0; axis < dimensions; axis++) {
      primitives(cells - strideAlong(axis), fieldStride, before, count);
      faceSpeeds(before, own, speeds + axis * ROW, count, axis);
    }
    for (let i = 0; i < count; i++) {
      const planar = lane(signalRate(load(speeds + i), load(speeds + i, ROW), load(speeds + i, 2 * ROW)), 0);
      const rate = start + i < nx ? planar * curvatureFactor(start + i) : planar;
      if (rate > fastest && rate < Infinity) fastest = rate;
    }
  }
  write(rates, item, fastest);
}
