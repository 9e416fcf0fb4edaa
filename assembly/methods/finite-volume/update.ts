import { few, LANES, load, Ptr, read, Real, ROW, store, U, write, writeInt } from "../../lanes";
import { nextSlot, velocities } from "../../models/velocities";
import { PERIODIC } from "../cells/flags";
import {
  cellIndex,
  cellsAlong,
  conservedSlots,
  curved,
  dimensions,
  fieldStride,
  highAreas,
  lowAreas,
  perDx,
  perDy,
  perDz,
  perSpacing,
  volumes,
} from "../cells/layout";
import { sideKind } from "../cells/sides";
import { blendAt, blendEarlierTerms, lastTerm, lastWeight, partialBlend, stage, stateAt } from "../cells/stage";
import { BASE, SOURCE, STEP, TARGET } from "../cells/stage-record";
import { blockSize, centreOf, hasSources, sweeps } from "./edges";
import { addGravity, hasGravity } from "./gravity";
import { inspectRow } from "./inspect";
import { INFLOW, ROW_HIGH_FLUX, ROW_LOW_FLUX, ROW_SOURCE, ROW_TARGET } from "./records";
import { axes, describeRow, edgesOf, fluxesOf, i0, result, rowRecord, rowsApart, width } from "./tile";

/** The model adds `step` times its source terms and non-conservative products to the row's target cells. */
declare function addSources(row: Ptr, count: i32, step: f64): void;
/** `addSources` is called although no edges are kept for it. */
declare const hasFluxSources: bool;
/** The row of primitive variables that pushes on the side walls of a curved cell. */
declare const hoopRow: i32;

function highFluxesOf(row: i32, axis: i32): Ptr {
  return axis === 0 ? fluxesOf(row, 0) + 1 : fluxesOf(row + rowsApart(axis), axis);
}

/** Net outflow per volume through the two radial faces. The pressure on the side walls cancels a uniform one exactly. */
function radialDivergence(fluxes: Ptr, hoop: Ptr, column: i32, pushes: bool): Real {
  const side: Real = pushes ? load(hoop) : 0;
  return load(highAreas + column) * (load(fluxes, 1) - side) - load(lowAreas + column) * (load(fluxes) - side);
}

/** What a step takes from one slot of the cells from `i` on, given their fluxes `low` and the next along y and z. @inline */
function lossOf(slot: i32, i: i32, low: Ptr, highY: Ptr, highZ: Ptr, hoop: Ptr, step: f64): Real {
  const at = slot * ROW;
  // The axes' shares are summed before they are taken off, so that swapping x and y changes no bit.
  let loss: Real = 0;
  if (sweeps(axes, 0)) {
    if (curved) loss = step * radialDivergence(low + i + at, hoop + i, i0 + i, at === U);
    else loss = step * perDx * (load(low + i, at + 1) - load(low + i, at));
  }
  if (sweeps(axes, 1)) loss += step * perDy * (load(highY + i, at) - load(low + i + blockSize, at));
  if (sweeps(axes, 2)) loss += step * perDz * (load(highZ + i, at) - load(low + i + 2 * blockSize, at));
  return loss;
}

/** All slots in one loop, so that their waits for memory overlap. */
function updateFields(row: i32, cell: i32): void {
  for (let slot = 0; slot < conservedSlots; slot = nextSlot(slot)) blendEarlierTerms(cell + slot * fieldStride, width);
  const base = stateAt(BASE);
  const target = stateAt(TARGET);
  const partial = partialBlend();
  const term = lastTerm();
  const weight = lastWeight();
  const step = read(stage, STEP);
  const low = fluxesOf(row, 0);
  const highY = highFluxesOf(row, 1);
  const highZ = highFluxesOf(row, 2);
  const hoop = centreOf(edgesOf(row)) + hoopRow;
  const count = width;
  for (let i = 0; i < count; i += LANES) {
    for (let slot = 0; slot < few(3, 3); slot++) {
      const at = cell + i + slot * fieldStride;
      store(target + at, 0, blendAt(at, partial, term, weight, base) - lossOf(slot, i, low, highY, highZ, hoop, step));
    }
    for (let slot = 3; slot < few(2 + velocities); slot++) {
      const at = cell + i + slot * fieldStride;
      store(target + at, 0, blendAt(at, partial, term, weight, base) - lossOf(slot, i, low, highY, highZ, hoop, step));
    }
    for (let slot = 5; slot < few(conservedSlots, 3); slot++) {
      const at = cell + i + slot * fieldStride;
      store(target + at, 0, blendAt(at, partial, term, weight, base) - lossOf(slot, i, low, highY, highZ, hoop, step));
    }
  }
}

/** Books the flux through `count` faces of the domain's boundary; `perLength` is their area over their cells' volume. */
function bookInflow(fluxes: Ptr, column: i32, count: i32, perLength: f64): void {
  for (let slot = 0; slot < conservedSlots; slot = nextSlot(slot)) {
    let sum = 0.0;
    for (let i = 0; i < count; i++) sum += read(fluxes + i, slot * ROW) * read(volumes, column + i);
    write(result, INFLOW + slot, read(result, INFLOW + slot) + perLength * sum);
  }
}

function bookBoundaries(row: i32, index: i32, axis: i32): void {
  const count = axis === 0 ? 1 : width;
  const last = axis === 0 ? width - 1 : 0;
  if (index === 0 && sideKind(axis, false) !== PERIODIC)
    bookInflow(fluxesOf(row, axis), i0, count, axis === 0 ? read(lowAreas, 0) : perSpacing(axis));
  if (index + last === cellsAlong(axis) - 1 && sideKind(axis, true) !== PERIODIC) {
    const perLength = axis === 0 ? read(highAreas, i0 + last) : perSpacing(axis);
    bookInflow(highFluxesOf(row, axis) + last, i0 + last, count, -perLength);
  }
}

function applySources(row: i32, j: i32, k: i32, source: Ptr, target: Ptr): void {
  describeRow(row, j, k, 0);
  writeInt(rowRecord, ROW_SOURCE, source);
  writeInt(rowRecord, ROW_TARGET, target);
  for (let axis = 0; axis < dimensions; axis++) {
    writeInt(rowRecord, ROW_LOW_FLUX + axis, fluxesOf(row, axis));
    writeInt(rowRecord, ROW_HIGH_FLUX + axis, highFluxesOf(row, axis));
  }
  addSources(rowRecord, width, read(stage, STEP));
}

/** Advances a row whose fluxes are all known. */
export function updateRow(row: i32, j: i32, k: i32): void {
  const cell = cellIndex(i0, j, k);
  const source = stateAt(SOURCE) + cell;
  const target = stateAt(TARGET) + cell;
  updateFields(row, cell);
  for (let axis = 0; axis < dimensions; axis++) {
    if (!sweeps(axes, axis)) continue;
    bookBoundaries(row, axis === 0 ? i0 : axis === 1 ? j : k, axis);
    if (hasGravity) addGravity(source, target, cell, axis);
  }
  if (hasSources || hasFluxSources) applySources(row, j, k, source, target);
  inspectRow(cell, source, target);
}
