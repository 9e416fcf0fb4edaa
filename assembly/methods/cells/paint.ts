// Fills cells from the case's regions: the initial state, and ghost cells that hold a prescribed one.
// A palette is a table of integers: the number of regions, then for each the programs of its `where` and of its values.
import {
  any,
  clear,
  copy,
  LANES,
  load,
  Ptr,
  read,
  readInt,
  ROW,
  store,
  TILE,
  write,
  writeByte,
  writeInt,
} from "../../lanes";
import { encode, finish } from "../../models/hooks";
import { nextSlot } from "../../models/velocities";
import { HELD } from "./flags";
import {
  cellFlags,
  cellIndex,
  cellsAlong,
  centresX,
  centresY,
  centresZ,
  conservedSlots,
  dimensions,
  fieldStride,
  ghosts,
  nx,
  ny,
  nz,
  perDx,
  perDy,
  perDz,
  storedSlots,
} from "./layout";
import { noteRate, rateRow } from "./survey";

declare function evaluate(program: Ptr, points: Ptr, time: f64, out: Ptr, count: i32): void;
declare const givenSlots: i32;
/** Nine rows, then a block of given variables and one of stored fields. */
declare const paintScratch: Ptr;

const POINTS: i32 = 0;
const WHERE: i32 = 3 * ROW;
const VALUE: i32 = 4 * ROW;
const COVERED: i32 = 5 * ROW;
/** Three integers per point: its cell. */
const INDICES: i32 = 6 * ROW;
const GIVEN: i32 = 9 * ROW;

function encoded(): Ptr {
  return paintScratch + GIVEN + givenSlots * ROW;
}

/** Encodes the palette's state at the points; where no region covers a point or `where` is NaN, so is that state. */
function paintPoints(palette: Ptr, time: f64, count: i32): void {
  const scratch = paintScratch;
  clear(scratch + COVERED, ROW);
  for (let i = 0; i < givenSlots * ROW; i += LANES) store(scratch + i, GIVEN, NaN);
  for (let region = 0; region < readInt(palette); region++) {
    const programs = 1 + region * (1 + givenSlots);
    evaluate(readInt(palette, programs), scratch + POINTS, time, scratch + WHERE, count);
    let used = false;
    for (let i = 0; i < count; i += LANES) {
      const inside = load(scratch + i, WHERE) !== 0;
      store(scratch + i, COVERED, inside ? 1 : load(scratch + i, COVERED));
      if (any(inside)) used = true;
    }
    for (let slot = 0; used && slot < givenSlots; slot++) {
      evaluate(readInt(palette, programs + 1 + slot), scratch + POINTS, time, scratch + VALUE, count);
      const row = scratch + GIVEN + slot * ROW;
      for (let i = 0; i < count; i += LANES) {
        const where = load(scratch + i, WHERE);
        store(row + i, 0, where === 0 ? load(row + i) : where === where ? load(scratch + i, VALUE) : NaN);
      }
    }
  }
  encode(scratch + GIVEN, encoded(), ROW, count);
}

function placePoint(n: i32, x: f64, y: f64, z: f64): void {
  write(paintScratch + n, POINTS, x);
  write(paintScratch + n, POINTS + ROW, y);
  write(paintScratch + n, POINTS + 2 * ROW, z);
}

/**
 * Adds `weight` times the palette's state at a fixed offset from each cell's centre, counted in cells: one point of a
 * quadrature rule for the cell means. Stored fields beyond the conserved ones keep the last point's value.
 */
export function paintCells(state: Ptr, palette: Ptr, time: f64, dx: f64, dy: f64, dz: f64, weight: f64): void {
  for (let k = 0; k < nz; k++) {
    for (let j = 0; j < ny; j++) {
      const y = read(centresY, j) + dy / perDy;
      const z = read(centresZ, k) + dz / perDz;
      for (let start = 0; start < nx; start += TILE) {
        const count = nx - start < TILE ? nx - start : TILE;
        for (let i = 0; i < count; i++) placePoint(i, read(centresX, start + i) + dx / perDx, y, z);
        paintPoints(palette, time, count);
        for (let slot = 0; slot < storedSlots; slot = nextSlot(slot)) {
          const to = state + slot * fieldStride + cellIndex(start, j, k);
          const from = encoded() + slot * ROW;
          if (slot >= conservedSlots) copy(to, from, count);
          else for (let i = 0; i < count; i++) write(to, i, read(to, i) + weight * read(from, i));
        }
      }
    }
  }
}

function holdPoints(state: Ptr, palette: Ptr, time: f64, count: i32): void {
  paintPoints(palette, time, count);
  finish(encoded(), encoded(), ROW, rateRow, count);
  for (let n = 0; n < count; n++) {
    const i = readInt(paintScratch + INDICES, 3 * n);
    const j = readInt(paintScratch + INDICES, 3 * n + 1);
    const k = readInt(paintScratch + INDICES, 3 * n + 2);
    const cell = cellIndex(i, j, k);
    const covered = read(paintScratch + n, COVERED) !== 0;
    writeByte(cellFlags, cell, covered ? HELD : 0);
    if (!covered) continue;
    noteRate(read(rateRow, n), i, j, k);
    for (let slot = 0; slot < storedSlots; slot = nextSlot(slot)) {
      write(state + cell, slot * fieldStride, read(encoded() + n, slot * ROW));
    }
  }
}

/** The first index, or one past the last, along `along` of the ghost cells of one side; see ghosts.ts for corners. */
function sideBound(along: i32, axis: i32, upper: bool, end: bool): i32 {
  const cells = cellsAlong(along);
  if (along === axis) return (upper ? cells : -ghosts) + (end ? ghosts : 0);
  const margin = along < axis && along < dimensions ? ghosts : 0;
  return end ? cells + margin : -margin;
}

/** Paints the ghost cells of one side where the palette covers them, at an offset from their centres, and surveys them. */
export function paintSide(state: Ptr, palette: Ptr, time: f64, axis: i32, upper: bool, dx: f64, dy: f64): void {
  let count = 0;
  for (let k = sideBound(2, axis, upper, false); k < sideBound(2, axis, upper, true); k++) {
    for (let j = sideBound(1, axis, upper, false); j < sideBound(1, axis, upper, true); j++) {
      for (let i = sideBound(0, axis, upper, false); i < sideBound(0, axis, upper, true); i++) {
        placePoint(count, read(centresX, i) + dx / perDx, read(centresY, j) + dy / perDy, read(centresZ, k));
        writeInt(paintScratch + INDICES, 3 * count, i);
        writeInt(paintScratch + INDICES, 3 * count + 1, j);
        writeInt(paintScratch + INDICES, 3 * count + 2, k);
        if (++count < TILE) continue;
        holdPoints(state, palette, time, count);
        count = 0;
      }
    }
  }
  if (count > 0) holdPoints(state, palette, time, count);
}
