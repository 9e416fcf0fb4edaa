// Lists a fluid's band afresh, once the owners of the nodes have changed.
import { any, LANES, load, Mask, Ptr, read, store, write, writeInt } from "../../lanes";
import { cellIndex, dimensions, fieldStride, nx, ny, nz, strideAlong } from "../cells/layout";
import { GHOST, REAL } from "../finite-difference/records";
import { bandRow, cellAt, fluid, fluidCount, imageOf, layerEnd, layerEnds, ownerOf, owners, places } from "./band";
import { CELL, LAYERS } from "./records";

/** Integers: 0, and the end of each other fluid's nodes in layer 1. */
declare const ownerEnds: Ptr;
declare const roles: Ptr;
/** The level set's value beyond the band. */
declare const farDistance: f64;

function append(cell: i32, length: i32): i32 {
  write(bandRow(CELL), length, f64(cell));
  write(places + cell, 0, f64(length + 1));
  return length + 1;
}

function touchesFluid(cell: i32): Mask {
  let touches: Mask = false;
  for (let axis = 0; axis < dimensions; axis++) {
    const stride = strideAlong(axis);
    touches = touches || load(owners + cell - stride) === f64(fluid) || load(owners + cell + stride) === f64(fluid);
  }
  return touches;
}

/** Gives every node of `owner` its role, and appends those that touch the fluid. */
function listFront(owner: i32, start: i32): i32 {
  let length = start;
  for (let k = 0; k < nz; k++) {
    for (let j = 0; j < ny; j++) {
      const row = cellIndex(0, j, k);
      for (let cell = row; cell < row + nx; cell += LANES) {
        const owned = load(owners + cell) === f64(owner);
        if (!any(owned)) continue;
        const front = owned && owner !== fluid && touchesFluid(cell);
        const role: f64 = owner === fluid ? f64(REAL) : 0.0;
        store(roles + cell, 0, front ? f64(GHOST) : owned ? role : load(roles + cell));
        if (!any(front)) continue;
        for (let node = cell; node < cell + LANES && node < row + nx; node++)
          if (ownerOf(node) === owner && read(roles + node) === f64(GHOST)) length = append(node, length);
      }
    }
  }
  return length;
}

function listNextLayer(start: i32, end: i32): i32 {
  let length = end;
  for (let entry = start; entry < end; entry++) {
    for (let n = 0; n < 2 * dimensions; n++) {
      const cell = imageOf(cellAt(entry) + ((n & 1) * 2 - 1) * strideAlong(n >> 1));
      if (ownerOf(cell) !== fluid && read(places + cell) === 0) length = append(cell, length);
    }
  }
  return length;
}

/** `owners` must have its ghost cells. */
export function listBand(): void {
  for (let entry = 0; entry < layerEnd(LAYERS); entry++) write(places + cellAt(entry), 0, 0);
  let length = 0;
  for (let owner = 0; owner < fluidCount; owner++) {
    length = listFront(owner, length);
    writeInt(ownerEnds, owner + 1, length);
  }
  writeInt(layerEnds, 1, length);
  for (let layer = 2; layer <= LAYERS; layer++)
    writeInt(layerEnds, layer, listNextLayer(layerEnd(layer - 2), layerEnd(layer - 1)));
}

/** Makes the fluid's level set constant outside both the fluid and its band. */
export function flattenOutside(levels: Ptr): void {
  const level = levels + fluid * fieldStride;
  const end = cellIndex(nx, ny - 1, nz - 1);
  for (let cell = 0; cell < end; cell += LANES) {
    const outside = load(places + cell) === 0 && load(owners + cell) !== f64(fluid);
    store(level + cell, 0, outside ? farDistance : load(level + cell));
  }
}

/** Inside the fluid, its level set is minus the distance to the nearest other one. */
export function completeInside(levels: Ptr): void {
  const level = levels + fluid * fieldStride;
  const end = cellIndex(nx, ny - 1, nz - 1);
  for (let cell = 0; cell < end; cell += LANES) {
    const inside = load(owners + cell) === f64(fluid);
    if (!any(inside)) continue;
    store(level + cell, 0, inside ? -farDistance : load(level + cell));
    for (let other = 0; other < fluidCount; other++) {
      const depth = -load(levels + other * fieldStride + cell);
      if (other !== fluid) store(level + cell, 0, inside && depth > load(level + cell) ? depth : load(level + cell));
    }
  }
}
