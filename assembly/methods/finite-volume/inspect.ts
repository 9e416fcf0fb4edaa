import { all, greater, LANES, largestLane, load, Mask, Ptr, read, readByte, Real, write, writeByte } from "../../lanes";
import { finish } from "../../models/hooks";
import { nextSlot } from "../../models/velocities";
import { SUSPECT, TROUBLED } from "../cells/flags";
import { cellFlags, cellIndex, conservedSlots, curved, fieldStride } from "../cells/layout";
import { curvatureFactor, isRate } from "../cells/rates";
import { isTroubled } from "../cells/troubled";
import { FAILURES, RATE, SUSPECTS } from "./records";
import { careful, depth, enterTile, height, i0, j0, k0, result, width } from "./tile";

declare const rates: Ptr;
/** The second stored field is total energy. */
declare const storesEnergy: bool;

/** Sixteen units in the last place: more than one update's round-off. */
const ROUND_UP: f64 = 1 + 3.552713678800501e-15;
const NEAR_UNDERFLOW: f64 = 1e-250;

function flagUnphysical(cell: i32): void {
  for (let i = 0; i < width; i++) {
    if (isRate(read(rates, i))) continue;
    const troubled = isTroubled(cell + i);
    if (!troubled) writeByte(cellFlags, cell + i, SUSPECT);
    const count = troubled ? FAILURES : SUSPECTS;
    write(result, count, read(result, count) + 1);
  }
}

/**
 * Gas that expands into a vacuum meets two limits of double precision, which no flux can help: its heat is lost in the
 * round-off of its kinetic energy, and at last its density underflows. So a troubled cell that is still unphysical has
 * its energy rounded up, or stops draining. Returns whether any was mended.
 */
function mendRoundOff(cell: i32, source: Ptr, target: Ptr): bool {
  let mended = false;
  for (let i = 0; i < width; i++) {
    if (isRate(read(rates, i)) || !isTroubled(cell + i)) continue;
    mended = true;
    if (read(source, i) > NEAR_UNDERFLOW) write(target + i, fieldStride, read(target + i, fieldStride) * ROUND_UP);
    else {
      for (let slot = 0; slot < conservedSlots; slot = nextSlot(slot)) {
        write(target + i, slot * fieldStride, read(source + i, slot * fieldStride));
      }
    }
  }
  return mended;
}

/** Completes a row's new cells, notes the fastest and flags the unphysical. */
export function inspectRow(cell: i32, source: Ptr, target: Ptr): void {
  const count = width;
  finish(target, source, fieldStride, rates, count);
  if (storesEnergy && careful && mendRoundOff(cell, source, target)) finish(target, source, fieldStride, rates, count);
  write(rates, count, 0);
  if (curved) for (let i = 0; i < count; i++) write(rates, i, read(rates, i) * curvatureFactor(i0 + i));
  let fastest: Real = read(result, RATE);
  let physical: Mask = true;
  for (let i = 0; i < count; i += LANES) {
    const rate = load(rates + i);
    physical = physical && rate >= 0;
    fastest = greater(fastest, rate);
  }
  write(result, RATE, largestLane(fastest));
  if (!all(physical && fastest < Infinity)) flagUnphysical(cell);
}

/** Turns a tile's suspects into troubled cells. */
export function confirmSuspects(tile: i32): void {
  enterTile(tile);
  for (let k = k0; k < k0 + depth; k++) {
    for (let j = j0; j < j0 + height; j++) {
      const first = cellIndex(i0, j, k);
      for (let cell = first; cell < first + width; cell++) {
        if (readByte(cellFlags, cell) === SUSPECT) writeByte(cellFlags, cell, TROUBLED);
      }
    }
  }
}
