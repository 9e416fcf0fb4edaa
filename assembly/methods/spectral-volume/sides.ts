// One layer of ghost spectral volumes. Those of y cover those of x, which fills the corners.
import { Ptr, read, write } from "../../lanes";
import { nextSlot } from "../../models/velocities";
import { PERIODIC, WALL } from "../cells/flags";
import { cellsAlong, fieldStride, nx, ny, strideAlong } from "../cells/layout";
import { sideKind, wallSign } from "../cells/sides";
import { order, partOf, placesAcross } from "./layout";

/**
 * Beyond an open side every control volume copies the nearest one: were the polynomial continued, a wave that comes in
 * would feed on itself. The parts of `state` lie `stride` apart, and have `slots` fields.
 */
function fillSide(state: Ptr, stride: i32, slots: i32, axis: i32, upper: bool): void {
  const kind = sideKind(axis, upper);
  const cells = cellsAlong(axis);
  const ghost = (upper ? cells : -1) * strideAlong(axis);
  const image = (upper === (kind === PERIODIC) ? 0 : cells - 1) * strideAlong(axis);
  const nearest = upper ? order - 1 : 0;
  const step = strideAlong(1 - axis);
  const start = axis === 0 ? 0 : -1;
  const end = axis === 0 ? ny * step : nx + 1;
  for (let along = 0; along < order; along++) {
    const copied = kind === PERIODIC ? along : kind === WALL ? order - 1 - along : nearest;
    for (let across = 0; across < placesAcross(); across++) {
      const to = state + partOf(axis, along, across) * stride + ghost;
      const from = state + partOf(axis, copied, across) * stride + image;
      for (let slot = 0; slot < slots; slot = nextSlot(slot)) {
        const sign = kind === WALL ? wallSign(axis, slot) : 1.0;
        const field = slot * fieldStride;
        for (let at = field + start; at < field + end; at += step) write(to, at, sign * read(from, at));
      }
    }
  }
}

export function fillSides(state: Ptr, stride: i32, slots: i32, axis: i32): void {
  fillSide(state, stride, slots, axis, false);
  fillSide(state, stride, slots, axis, true);
}
