import { LANES, load, Ptr, read, Real, ROW, store, U, write, writeInt } from "../../lanes";
import { nextSlot } from "../../models/velocities";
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
import { centreOf, hasSources, sweeps } from "./edges";
import { addGravity, hasGravity } from "./gravity";
import { inspectRow } from "./inspect";
import {
  BASE,
  INFLOW,
  ROW_HIGH_FLUX,
  ROW_LOW_FLUX,
  ROW_SOURCE,
  ROW_TARGET,
  SOURCE,
  STEP,
  TARGET,
  TERM_COUNT,
  TERMS,
} from "./records";
import { axes, describeRow, edgesOf, fluxesOf, i0, result, rowRecord, rowsApart, stage, width } from "./tile";

/** The model adds `step` times its source terms and non-conservative products to the row's target cells. */
declare function addSources(row: Ptr, count: i32, step: f64): void;
/** `addSources` is called although no edges are kept for it. */
declare const hasFluxSources: bool;
/** The row of primitive variables that pushes on the side walls of a curved cell. */
declare const hoopRow: i32;

function highFluxesOf(row: i32, axis: i32): Ptr {
  return axis === 0 ? fluxesOf(row, 0) + 1 : fluxesOf(row + rowsApart(axis), axis);
}

/** Writes the base plus the first `terms` departures from it to the target. In this form, rest stays rest. */
function blendStages(offset: i32, terms: i32): void {
  const base = i32(read(stage, BASE)) + offset;
  const target = i32(read(stage, TARGET)) + offset;
  for (let n = 0; n < terms; n++) {
    const term = i32(read(stage, TERMS + 2 * n)) + offset;
    const weight: Real = read(stage, TERMS + 2 * n + 1);
    const sum = n === 0 ? base : target;
    for (let i = 0; i < width; i += LANES)
      store(target + i, 0, load(sum + i) + weight * (load(term + i) - load(base + i)));
  }
}

/** Net outflow per volume through the two radial faces. The pressure on the side walls cancels a uniform one exactly. */
function radialDivergence(fluxes: Ptr, hoop: Ptr, column: i32, pushes: bool): Real {
  const side: Real = pushes ? load(hoop) : 0;
  return load(highAreas + column) * (load(fluxes, 1) - side) - load(lowAreas + column) * (load(fluxes) - side);
}

/** The last term of the blend is added here, which saves most stages a pass through memory. */
function updateField(row: i32, at: i32, offset: i32): void {
  const terms = i32(read(stage, TERM_COUNT));
  if (terms > 1) blendStages(offset, terms - 1);
  const base = i32(read(stage, BASE)) + offset;
  const target = i32(read(stage, TARGET)) + offset;
  const sum = terms > 1 ? target : base;
  const term = i32(read(stage, terms > 0 ? TERMS + 2 * terms - 2 : BASE)) + offset;
  const weight: Real = read(stage, TERMS + 2 * terms - 1);
  const step = read(stage, STEP);
  const x = fluxesOf(row, 0) + at;
  const lowY = fluxesOf(row, 1) + at;
  const highY = highFluxesOf(row, 1) + at;
  const lowZ = fluxesOf(row, 2) + at;
  const highZ = highFluxesOf(row, 2) + at;
  const byX: Real = step * perDx;
  const byY: Real = step * perDy;
  const byZ: Real = step * perDz;
  const count = width;
  // The axes' shares are summed before they are taken off, so that swapping x and y changes no bit.
  const hoop = centreOf(edgesOf(row)) + hoopRow;
  const alongX = sweeps(axes, 0);
  const alongY = sweeps(axes, 1);
  const alongZ = sweeps(axes, 2);
  for (let i = 0; i < count; i += LANES) {
    let loss: Real = 0;
    if (alongX)
      loss = curved ? step * radialDivergence(x + i, hoop + i, i0 + i, at === U) : byX * (load(x + i, 1) - load(x + i));
    if (alongY) loss += byY * (load(highY + i) - load(lowY + i));
    if (alongZ) loss += byZ * (load(highZ + i) - load(lowZ + i));
    let start = load(sum + i);
    if (terms > 0) start += weight * (load(term + i) - load(base + i));
    store(target + i, 0, start - loss);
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
  const source = i32(read(stage, SOURCE)) + cell;
  const target = i32(read(stage, TARGET)) + cell;
  for (let slot = 0; slot < conservedSlots; slot = nextSlot(slot))
    updateField(row, slot * ROW, cell + slot * fieldStride);
  for (let axis = 0; axis < dimensions; axis++) {
    if (!sweeps(axes, axis)) continue;
    bookBoundaries(row, axis === 0 ? i0 : axis === 1 ? j : k, axis);
    if (hasGravity) addGravity(source, target, cell, axis);
  }
  if (hasSources || hasFluxSources) applySources(row, j, k, source, target);
  inspectRow(cell, source, target);
}
