import {
  abs,
  all,
  any,
  clear,
  few,
  greater,
  lane,
  laneIndex,
  LANES,
  largestLane,
  load,
  Mask,
  Ptr,
  read,
  Real,
  store,
  write,
  writeByte,
} from "../../lanes";
import { finish } from "../../models/hooks";
import { signalRate } from "../../models/signal-rate";
import { velocities } from "../../models/velocities";
import { SUSPECT } from "../cells/flags";
import {
  cellFlags,
  cellIndex,
  curved,
  dimensions,
  fieldStride,
  highAreas,
  lowAreas,
  perDx,
  perDy,
  perDz,
  strideAlong,
  strideY,
  strideZ,
} from "../cells/layout";
import { curvatureFactor, isRate } from "../cells/rates";
import { blendAt, blendEarlierTerms, lastTerm, lastWeight, partialBlend, stage, stateAt } from "../cells/stage";
import { BASE, SOURCE, STEP, TARGET } from "../cells/stage-record";
import { isTroubled, troubledLanes } from "../cells/troubled";
import {
  FAILURES,
  NODES,
  PRESSURE,
  RATE,
  RESULT_SIZE,
  SOUND,
  SPEEDS,
  SUSPECTS,
  USED_WENO,
  WENO_FACES,
  WENO_SHARE,
} from "./records";
import {
  depth,
  enterTile,
  fluxesAlong,
  height,
  i0,
  isReal,
  j0,
  k0,
  masked,
  realLanes,
  result,
  roles,
  width,
} from "./tile";

declare const rates: Ptr;
declare const hasGravity: bool;
declare const gravity: Ptr;

function updateSlot(slot: i32, cell: i32, column: i32, count: i32): void {
  const at = cell + slot * fieldStride;
  blendEarlierTerms(at, count);
  const base = stateAt(BASE);
  const target = stateAt(TARGET) + at;
  const partial = partialBlend();
  const term = lastTerm();
  const weight = lastWeight();
  const step: Real = read(stage, STEP);
  const x = fluxesAlong(0) + at;
  const y = fluxesAlong(1) + at;
  const z = fluxesAlong(2) + at;
  const pressures = stateAt(SOURCE) + cell + PRESSURE * fieldStride;
  for (let i = 0; i < count; i += LANES) {
    let loss = perDx * (load(x + i, 1) - load(x + i));
    if (curved) {
      // Weighted by the areas, as in a finite volume: of second order, but conservative, and rest stays rest.
      const side: Real = slot === 2 ? load(pressures + i) : 0;
      loss =
        load(highAreas + column + i) * (load(x + i, 1) - side) - load(lowAreas + column + i) * (load(x + i) - side);
    }
    if (dimensions > 1) loss += perDy * (load(y + i + strideY) - load(y + i));
    if (dimensions > 2) loss += perDz * (load(z + i + strideZ) - load(z + i));
    store(target + i, 0, blendAt(at + i, partial, term, weight, base) - step * loss);
  }
}

/** The work done can fall short of the kinetic energy gained, so a troubled node keeps its internal energy instead. */
function addGravity(cell: i32, count: i32, axis: i32): void {
  const kick = read(stage, STEP) * read(gravity, axis);
  const source = stateAt(SOURCE) + cell;
  const target = stateAt(TARGET) + cell;
  const momentum = (2 + axis) * fieldStride;
  for (let i = 0; i < count; i += LANES) {
    const before = load(target + i, momentum);
    const impulse = kick * load(source + i);
    const troubled = troubledLanes(cell + i);
    const work = troubled ? (impulse / load(target + i)) * (before + 0.5 * impulse) : kick * load(source + i, momentum);
    store(target + i, momentum, before + impulse);
    store(target + i, fieldStride, load(target + i, fieldStride) + work);
  }
}

function addResult(which: i32, amount: f64): void {
  write(result, which, read(result, which) + amount);
}

function raiseResult(which: i32, values: Real): void {
  write(result, which, largestLane(greater(read(result, which), values)));
}

function sumOfLanes(values: Real): f64 {
  return LANES > 1 ? lane(values, 0) + lane(values, 1) : lane(values, 0);
}

function flagUnphysical(cell: i32, count: i32): void {
  for (let i = 0; i < count; i++) {
    if (isRate(read(rates, i)) || !isReal(cell + i)) continue;
    addResult(isTroubled(cell + i) ? FAILURES : SUSPECTS, 1);
    if (!isTroubled(cell + i)) writeByte(cellFlags, cell + i, SUSPECT);
  }
}

/** Completes new nodes, notes the fastest, counts those that took WENO and flags the unphysical. */
function inspect(cell: i32, column: i32, count: i32): void {
  const target = stateAt(TARGET) + cell;
  finish(target, stateAt(SOURCE) + cell, fieldStride, rates, count);
  if (curved) for (let i = 0; i < count; i++) write(rates, i, read(rates, i) * curvatureFactor(column + i));
  const perFace = 0.5 / f64(dimensions);
  let fastest: Real = 0;
  let physical: Mask = true;
  let wenoFaces: Real = 0;
  let nodes: Real = 0;
  for (let i = 0; i < count; i += LANES) {
    const real = realLanes(cell + i) && laneIndex() < f64(count - i);
    const rate: Real = real ? load(rates + i) : 0;
    physical = physical && rate >= 0;
    fastest = greater(fastest, rate);
    let used: Real = 0;
    for (let axis = 0; axis < few(dimensions); axis++) {
      const face = fluxesAlong(axis) + USED_WENO * fieldStride + cell + i;
      used += load(face) + load(face + strideAlong(axis));
    }
    store(target + i, WENO_SHARE * fieldStride, used * perFace);
    wenoFaces += real ? used : 0;
    nodes += real ? 1 : 0;
  }
  raiseResult(RATE, fastest);
  addResult(WENO_FACES, sumOfLanes(wenoFaces));
  addResult(NODES, sumOfLanes(nodes));
  if (!all(physical && fastest < Infinity)) flagUnphysical(cell, count);
}

function pairIsSwept(cell: i32): bool {
  return !masked || read(roles, cell) + read(roles, cell + 1) > 0;
}

/** Advances a tile by the fluxes that `fluxTile` left, in runs of nodes that have a role. */
export function updateTile(tile: i32): void {
  enterTile(tile);
  clear(result, RESULT_SIZE);
  for (let k = k0; k < k0 + depth; k++) {
    for (let j = j0; j < j0 + height; j++) {
      const row = cellIndex(i0, j, k);
      for (let start = 0; start < width; start += 2) {
        let end = masked ? start : width;
        while (end < width && pairIsSwept(row + end)) end += 2;
        if (end === start) continue;
        const count = (end < width ? end : width) - start;
        for (let slot = 0; slot < 2 + velocities; slot++) updateSlot(slot, row + start, i0 + start, count);
        for (let axis = 0; hasGravity && axis < dimensions; axis++) addGravity(row + start, count, axis);
        inspect(row + start, i0 + start, count);
        start = end;
      }
    }
  }
}

function speedAlong(node: Ptr, axis: i32, volume: Real, counts: Mask): Real {
  if (axis >= dimensions) return 0;
  return counts ? abs(load(node, (2 + axis) * fieldStride) * volume) + load(node, SOUND * fieldStride) : 0;
}

/** Finds the signal rate, and the fastest signal along each axis, of a tile's nodes that have a role. */
export function measureTile(tile: i32, state: Ptr): void {
  enterTile(tile);
  clear(result, RESULT_SIZE);
  let rate: Real = 0;
  let alongX: Real = 0;
  let alongY: Real = 0;
  let alongZ: Real = 0;
  for (let k = k0; k < k0 + depth; k++) {
    for (let j = j0; j < j0 + height; j++) {
      const row = cellIndex(i0, j, k);
      for (let i = 0; i < width; i += LANES) {
        let counts = laneIndex() < f64(width - i);
        if (masked) counts = counts && load(roles + row + i) > 0;
        if (!any(counts)) continue;
        const node = state + row + i;
        const volume = 1 / load(node);
        const x = speedAlong(node, 0, volume, counts);
        const y = speedAlong(node, 1, volume, counts);
        const z = speedAlong(node, 2, volume, counts);
        let own = signalRate(x, y, z);
        if (curved) own *= laneIndex() === 0 ? curvatureFactor(i0 + i) : curvatureFactor(i0 + i + 1);
        rate = greater(rate, own);
        alongX = greater(alongX, x);
        alongY = greater(alongY, y);
        alongZ = greater(alongZ, z);
      }
    }
  }
  raiseResult(RATE, rate);
  raiseResult(SPEEDS, alongX);
  raiseResult(SPEEDS + 1, alongY);
  raiseResult(SPEEDS + 2, alongZ);
}
