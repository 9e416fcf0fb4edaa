// One layer of ghost spectral volumes. Those of y cover those of x, which fills the corners.
import { Ptr, read, write } from "../../lanes";
import { nextSlot } from "../../models/velocities";
import { OUTFLOW, PERIODIC, WALL } from "../cells/flags";
import { cellsAlong, fieldStride, nx, ny, strideAlong } from "../cells/layout";
import { sideKind, wallSign } from "../cells/sides";
import { order, partOf, placesAcross, shapeOf } from "./layout";
import { WIDTH } from "./records";

/** The mean of a spectral volume along a line, whose control volumes lie `step` apart, from the side inwards. */
function lineMean(nearest: Ptr, step: i32): f64 {
  let excess = 0.0;
  for (let n = 1; n < order; n++) excess += shapeOf(n, WIDTH) * (read(nearest + n * step) - read(nearest));
  return read(nearest) + excess;
}

/**
 * Beyond an open side lies the mean of the whole spectral volume. With its polynomial, or with its last control volume
 * alone, a wave that comes in feeds on itself at high orders. The parts of `state` lie `stride` apart.
 */
function fillSide(state: Ptr, stride: i32, slots: i32, axis: i32, upper: bool): void {
  const kind = sideKind(axis, upper);
  const cells = cellsAlong(axis);
  const ghost = (upper ? cells : -1) * strideAlong(axis);
  const image = (upper === (kind === PERIODIC) ? 0 : cells - 1) * strideAlong(axis);
  const nearest = upper ? order - 1 : 0;
  const inwards = partOf(axis, upper ? -1 : 1, 0) * stride;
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
        for (let at = field + start; at < field + end; at += step)
          write(to, at, kind === OUTFLOW ? lineMean(from + at, inwards) : sign * read(from, at));
      }
    }
  }
}

export function fillSides(state: Ptr, stride: i32, slots: i32, axis: i32): void {
  fillSide(state, stride, slots, axis, false);
  fillSide(state, stride, slots, axis, true);
}
