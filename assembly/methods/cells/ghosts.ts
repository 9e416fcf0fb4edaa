// Ghost cells are filled along x, then y, then z. Each axis covers the ghost cells of those before it, which fills corners.
import { copy, Ptr, read, readByte, write, writeByte } from "../../lanes";
import { velocities } from "../../models/velocities";
import { OUTFLOW, PERIODIC, WALL } from "./flags";
import { cellFlags, cellsAlong, fieldStride, ghosts, nx, ny, nz, strideAlong, strideY, strideZ } from "./layout";
import { sideKind, wallSign } from "./sides";

/** The index that a ghost cell copies. Nearer layers are filled first, so on a thin grid it may be another ghost cell. */
function imageOf(index: i32, cells: i32, kind: i32): i32 {
  if (kind === PERIODIC) return index < 0 ? index + cells : index - cells;
  if (kind === OUTFLOW) return index < 0 ? 0 : cells - 1;
  return index < 0 ? -1 - index : 2 * cells - 1 - index;
}

function copySigned(to: Ptr, from: Ptr, count: i32, sign: f64): void {
  if (sign > 0) copy(to, from, count);
  else for (let i = 0; i < count; i++) write(to, i, -read(from, i));
}

function copyLayer(to: Ptr, from: Ptr, axis: i32, sign: f64): void {
  if (axis === 0) {
    for (let k = 0; k < nz; k++) {
      const end = k * strideZ + ny * strideY;
      for (let at = k * strideZ; at < end; at += strideY) write(to, at, sign * read(from, at));
    }
  } else if (axis === 1) {
    for (let k = 0; k < nz; k++)
      copySigned(to + k * strideZ - ghosts, from + k * strideZ - ghosts, nx + 2 * ghosts, sign);
  } else {
    const corner = ghosts * (1 + strideY);
    copySigned(to - corner, from - corner, strideY * (ny + 2 * ghosts), sign);
  }
}

/** Fills one field's ghost cells on both sides of an axis. */
export function fillGhosts(slot: i32, state: Ptr, axis: i32): void {
  if (slot >= 2 + velocities && slot < 5) return;
  const field = state + slot * fieldStride;
  const cells = cellsAlong(axis);
  const stride = strideAlong(axis);
  for (let layer = 1; layer <= ghosts; layer++) {
    for (let side = 0; side < 2; side++) {
      const kind = sideKind(axis, side === 1);
      const index = side === 0 ? -layer : cells - 1 + layer;
      const sign = kind === WALL ? wallSign(axis, slot) : 1.0;
      copyLayer(field + index * stride, field + imageOf(index, cells, kind) * stride, axis, sign);
    }
  }
}

/** Gives the first ghost cells of a periodic axis their images' flags, so that both copies of a face agree. */
export function wrapFlags(axis: i32): void {
  const stride = strideAlong(axis);
  const period = cellsAlong(axis) * stride;
  const first = axis === 0 ? 1 : 0;
  const second = axis === 2 ? 1 : 2;
  for (let b = 0; b < cellsAlong(second); b++) {
    for (let a = 0; a < cellsAlong(first); a++) {
      const at = a * strideAlong(first) + b * strideAlong(second);
      writeByte(cellFlags, at + period, readByte(cellFlags, at));
      writeByte(cellFlags, at - stride, readByte(cellFlags, at + period - stride));
    }
  }
}
