// Between steps one state holds every node's real fluid. A step deals it out to the fluids' own states, and collects it.
import { abs, any, clamp, gather, LANES, load, Ptr, read, Real, store, write } from "../../lanes";
import { nextSlot } from "../../models/velocities";
import { cellIndex, dimensions, fieldStride, nx, ny, nz, perSpacing } from "../cells/layout";
import { isRate } from "../cells/rates";
import { MATERIAL, NODE_SLOTS, SOUND } from "../finite-difference/records";
import {
  BACK,
  cellAt,
  cellsAt,
  fluid,
  fluidCount,
  interpolate,
  layerEnd,
  normalAt,
  ownerOf,
  owners,
  scatter,
} from "./band";
import { nearestOther } from "./level-set";

export function numberNodes(field: Ptr): void {
  for (let cell = 0; cell < cellIndex(nx, ny - 1, nz - 1); cell++) write(field, cell, f64(cell));
}

/** Copies the nodes of one row where the fluid is real. */
export function copyRealNodes(row: i32, to: Ptr, from: Ptr): void {
  const first = cellIndex(0, row % ny, i32(row / ny));
  for (let cell = first; cell < first + nx; cell += LANES) {
    const real = load(owners + cell) === f64(fluid);
    if (!any(real)) continue;
    for (let slot = 0; slot < NODE_SLOTS; slot = nextSlot(slot)) {
      const at = cell + slot * fieldStride;
      store(to + at, 0, real ? load(from + at) : load(to + at));
    }
  }
}

/** Gives the fluid the nodes that its level set has passed. Returns the offset of one that is unphysical, or -1. */
export function claimNodes(whole: Ptr, own: Ptr, levels: Ptr): i32 {
  let unphysical = -1;
  for (let entry = 0; entry < layerEnd(1); entry++) {
    const cell = cellAt(entry);
    const level = read(levels + cell, fluid * fieldStride);
    if (!(level < 0) || nearestOther(levels, cell, ownerOf(cell)) !== fluid) continue;
    for (let slot = 0; slot < NODE_SLOTS; slot = nextSlot(slot))
      write(whole + cell, slot * fieldStride, read(own + cell, slot * fieldStride));
    write(whole + cell, MATERIAL * fieldStride, f64(fluid));
    for (let other = 0; other < fluidCount; other++) {
      if (other !== fluid && read(levels + cell, other * fieldStride) < -level)
        write(levels + cell, other * fieldStride, -level);
    }
    if (!isRate(read(own + cell, SOUND * fieldStride))) unphysical = cell;
  }
  return unphysical;
}

/** Starts the fluid's field of volume fractions: 1 where it is real. */
export function startFractions(fractions: Ptr): void {
  for (let cell = 0; cell < cellIndex(nx, ny - 1, nz - 1); cell += LANES)
    store(fractions + fluid * fieldStride + cell, 0, load(owners + cell) === f64(fluid) ? 1 : 0);
}

/** Takes the fluid's share of each cell that the interface cuts from that of its owner. */
export function cutCells(fractions: Ptr, levels: Ptr): void {
  for (let entry = 0; entry < layerEnd(1); entry += LANES) {
    const cells = cellsAt(entry);
    let width: Real = 0;
    for (let axis = 0; axis < dimensions; axis++) width += abs(normalAt(entry, axis)) / perSpacing(axis);
    const level = gather(levels + fluid * fieldStride, cells);
    const share: Real = width > 0 ? clamp(0.5 - level / width, 0, 0.5) : 0;
    const ofOwner = cells + gather(owners, cells) * f64(fieldStride);
    scatter(fractions + fluid * fieldStride, cells, share, layerEnd(1) - entry);
    scatter(fractions, ofOwner, gather(fractions, ofOwner) - share, layerEnd(1) - entry);
  }
}

/** The fluid's part of a field: times its fraction, and extended into cut cells (Hu and Khoo 2004, eq. 27). */
export function apportion(field: Ptr, fractions: Ptr, out: Ptr): void {
  const fraction = fractions + fluid * fieldStride;
  for (let cell = 0; cell < cellIndex(nx, ny - 1, nz - 1); cell += LANES)
    store(out + cell, 0, load(fraction + cell) * load(field + cell));
  for (let entry = 0; entry < layerEnd(1); entry += LANES) {
    const cells = cellsAt(entry);
    scatter(out, cells, gather(fraction, cells) * interpolate(f64(field), BACK, entry), layerEnd(1) - entry);
  }
}
