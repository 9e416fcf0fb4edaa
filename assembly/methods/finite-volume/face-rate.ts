// The signal rate of the waves that a flux sees at the faces, which across a great jump may outrun those of any cell.
import { greater, LANES, load, Ptr, read, ROW, store, TILE, write } from "../../lanes";
import { primitives } from "../../models/hooks";
import { signalRate } from "../../models/signal-rate";
import { cellIndex, dimensions, fieldStride, nx, ny, strideAlong } from "../cells/layout";
import { curvatureFactor, isRate } from "../cells/rates";
import { blockSize } from "./edges";

/** Writes a row: the speed of each face's fastest wave. */
declare function faceSpeeds(left: Ptr, right: Ptr, speeds: Ptr, count: i32, axis: i32): void;
/** Four rows and two blocks of this thread's own. */
declare const faceRateScratch: Ptr;

const UPPER: i32 = 3 * ROW;

/** Leaves in each axis's row of the scratch the greater speed of each cell's two faces. */
function findSpeeds(cells: Ptr, count: i32): void {
  const own = faceRateScratch + 4 * ROW;
  const other = own + blockSize;
  if (dimensions > 1) primitives(cells, fieldStride, own, count);
  for (let axis = 0; axis < dimensions; axis++) {
    const speeds = faceRateScratch + axis * ROW;
    // Along x, one more face serves as the last cell's upper one.
    const more = axis === 0 ? 1 : 0;
    primitives(cells - strideAlong(axis), fieldStride, other, count + 2 * more);
    faceSpeeds(other, axis === 0 ? other + 1 : own, speeds, count + more, axis);
    if (axis > 0) {
      primitives(cells + strideAlong(axis), fieldStride, other, count);
      faceSpeeds(own, other, faceRateScratch + UPPER, count, axis);
    }
    const upper = axis === 0 ? speeds + 1 : faceRateScratch + UPPER;
    for (let i = 0; i < count; i += LANES) store(speeds + i, 0, greater(load(speeds + i), load(upper + i)));
  }
}

/** Writes to `rates[row]` the largest rate in one row of cells. A face without real waves is left to fail in the step. */
export function findFaceRate(row: i32, state: Ptr, rates: Ptr): void {
  const speeds = faceRateScratch;
  let fastest = 0.0;
  for (let start = 0; start < nx; start += TILE) {
    const count = nx - start < TILE ? nx - start : TILE;
    findSpeeds(state + cellIndex(start, row % ny, i32(row / ny)), count);
    for (let i = 0; i < count; i += LANES) {
      store(speeds + i, 0, signalRate(load(speeds + i), load(speeds + i, ROW), load(speeds + i, 2 * ROW)));
    }
    for (let i = 0; i < count; i++) {
      const rate = read(speeds, i) * curvatureFactor(start + i);
      if (isRate(rate) && rate > fastest) fastest = rate;
    }
  }
  write(rates, row, fastest);
}
