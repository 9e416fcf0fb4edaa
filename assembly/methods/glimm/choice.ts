// Glimm's (1965) random choice: a cell takes the exact solution at one point of it, the same point in every cell.
import { abs, LANES, load, Ptr, read, readInt, RHO, ROW, store, TILE, write, writeInt } from "../../lanes";
import { encode, finish, primitives } from "../../models/hooks";
import { nextSlot } from "../../models/velocities";
import { conservedSlots, fieldStride, highAreas, lowAreas, nx, perDx, storedSlots, volumes } from "../cells/layout";
import { curvatureFactor, isRate } from "../cells/rates";
import { LEFT_HEAD, RIGHT_HEAD, sampleFaces } from "./fans";
import { BLOCK, CHOSEN, RATE, REJECTED, RESULT_SIZE } from "./records";
import { addSources } from "./sources";

/** Only the cells near a steep face are sampled. */
declare const hybrid: bool;
declare const threshold: f64;
/** How many cells are sampled beyond the two of a steep face: 0 or 1. */
declare const margin: i32;
/** An unphysical sample leaves the target cell as it is. */
declare const fallback: bool;
/** SCRATCH_BLOCKS blocks of this thread's own. */
export declare const choiceScratch: Ptr;
declare const choiceResults: Ptr;

declare function flux(left: Ptr, right: Ptr, fluxes: Ptr, count: i32, axis: i32): void;

const LEFT_CELLS: i32 = 0;
const RIGHT_CELLS: i32 = BLOCK;
const NEW_CELLS: i32 = 2 * BLOCK;
const LEFT_STATES: i32 = 3 * BLOCK;
const RIGHT_STATES: i32 = 4 * BLOCK;
const SAMPLES: i32 = 5 * BLOCK;
// Single rows. The list has the index of each cell that is sampled.
const LIST: i32 = 6 * BLOCK;
const CURVATURES: i32 = LIST + ROW;
const RATES: i32 = LIST + 2 * ROW;
const STEEP: i32 = LIST + 3 * ROW;

/** Entry n of the row STEEP is 1 if the density jumps at the low face of cell `start` + n - 1 (Gremaud and Sun 2014, 3). */
function findSteepFaces(source: Ptr, start: i32, width: i32): void {
  const states = choiceScratch + LEFT_STATES;
  primitives(source + start - 2, fieldStride, states, width + 4);
  for (let n = 0; n < width + 3; n += LANES) {
    const low = load(states + n, RHO);
    const high = load(states + n + 1, RHO);
    store(choiceScratch + n, STEEP, abs(high - low) > threshold * (high + low) ? 1 : 0);
  }
}

function isChosen(i: i32): bool {
  if (!hybrid) return true;
  const faces = choiceScratch + STEEP + i;
  return read(faces, 1) + read(faces, 2) + f64(margin) * (read(faces, 0) + read(faces, 3)) > 0;
}

/** Packs the cells on both sides of each listed cell's face, which is its low one if `shift` is 0. */
function gather(source: Ptr, shift: i32, count: i32): void {
  for (let n = 0; n < count; n++) {
    const i = readInt(choiceScratch + LIST, n);
    write(choiceScratch + n, CURVATURES, read(highAreas, i) - read(lowAreas, i));
    for (let slot = 0; slot < storedSlots; slot = nextSlot(slot)) {
      const right = source + slot * fieldStride + i + shift;
      write(choiceScratch + LEFT_CELLS + n, slot * ROW, read(right - 1));
      write(choiceScratch + RIGHT_CELLS + n, slot * ROW, read(right));
    }
  }
}

/** A point that no wave has reached keeps the bits of its cell, which a trip through the primitive variables would not. */
function keepUndisturbed(xi: f64, count: i32): void {
  for (let n = 0; n < count; n += LANES) {
    const at = choiceScratch + n;
    const onLeft = xi < load(at + SAMPLES, LEFT_HEAD);
    const onRight = xi > load(at + SAMPLES, RIGHT_HEAD);
    for (let slot = 0; slot < storedSlots; slot = nextSlot(slot)) {
      const row = slot * ROW;
      const inner = onRight ? load(at + RIGHT_CELLS, row) : load(at + NEW_CELLS, row);
      store(at + NEW_CELLS, row, onLeft ? load(at + LEFT_CELLS, row) : inner);
    }
  }
}

function scatter(target: Ptr, result: Ptr, count: i32): void {
  let fastest = 0.0;
  let rejected = 0;
  for (let n = 0; n < count; n++) {
    const i = readInt(choiceScratch + LIST, n);
    const rate = read(choiceScratch + n, RATES) * curvatureFactor(i);
    if (!isRate(rate)) rejected++;
    else if (rate > fastest) fastest = rate;
    if (!isRate(rate) && fallback) continue;
    for (let slot = 0; slot < storedSlots; slot = nextSlot(slot))
      write(target + i, slot * fieldStride, read(choiceScratch + NEW_CELLS + n, slot * ROW));
  }
  write(result, RATE, fastest);
  write(result, CHOSEN, f64(count - rejected));
  write(result, REJECTED, f64(rejected));
}

/** Overwrites the chosen cells of a tile of `target`. `point` is the place in each cell, between 0 and 1. */
export function chooseInTile(tile: i32, source: Ptr, target: Ptr, point: f64, step: f64): void {
  const start = tile * TILE;
  const width = nx - start < TILE ? nx - start : TILE;
  const list = choiceScratch + LIST;
  if (hybrid) findSteepFaces(source, start, width);
  let count = 0;
  for (let i = 0; i < width; i++) if (isChosen(i)) writeInt(list, count++, start + i);
  if (count > 0) {
    // A spare lane gets a real problem, so that no iteration waits for it.
    const padded = count + (count & 1);
    writeInt(list, count, readInt(list, count - 1));
    const shift = point > 0.5 ? 1 : 0;
    const xi = (point - f64(shift)) / (perDx * step);
    const cells = choiceScratch + NEW_CELLS;
    gather(source, shift, padded);
    primitives(choiceScratch + LEFT_CELLS, ROW, choiceScratch + LEFT_STATES, padded);
    primitives(choiceScratch + RIGHT_CELLS, ROW, choiceScratch + RIGHT_STATES, padded);
    sampleFaces(choiceScratch + LEFT_STATES, choiceScratch + RIGHT_STATES, xi, choiceScratch + SAMPLES, padded);
    encode(choiceScratch + SAMPLES, cells, ROW, padded);
    keepUndisturbed(xi, padded);
    addSources(cells, choiceScratch + SAMPLES, choiceScratch + CURVATURES, step, padded);
    finish(cells, cells, ROW, choiceScratch + RATES, padded);
  }
  scatter(target, choiceResults + tile * RESULT_SIZE, count);
}

/** Sums the results of the tiles into the record that follows them. */
export function gatherChoices(tiles: i32): void {
  const total = choiceResults + tiles * RESULT_SIZE;
  for (let entry = 0; entry < RESULT_SIZE; entry++) {
    let sum = 0.0;
    for (let tile = 0; tile < tiles; tile++) {
      const value = read(choiceResults + tile * RESULT_SIZE, entry);
      sum = entry !== RATE ? sum + value : value > sum ? value : sum;
    }
    write(total, entry, sum);
  }
}

function addFaceFlux(source: Ptr, face: i32, area: f64, inflow: Ptr): void {
  const fluxes = choiceScratch + NEW_CELLS;
  primitives(source + face - 1, fieldStride, choiceScratch + LEFT_STATES, LANES);
  primitives(source + face, fieldStride, choiceScratch + RIGHT_STATES, LANES);
  flux(choiceScratch + LEFT_STATES, choiceScratch + RIGHT_STATES, fluxes, 1, 0);
  for (let slot = 0; slot < conservedSlots; slot = nextSlot(slot))
    write(inflow, slot, read(inflow, slot) + area * read(fluxes, slot * ROW));
}

/** Adds what a step lets in through the two ends, by conserved slot. Sampling itself knows no fluxes. */
export function addInflow(source: Ptr, step: f64, inflow: Ptr): void {
  addFaceFlux(source, 0, step * read(lowAreas, 0) * read(volumes, 0), inflow);
  addFaceFlux(source, nx, -step * read(highAreas, nx - 1) * read(volumes, nx - 1), inflow);
}
