// The work done on each gas that has an energy of its own (Shieh and Li 2009, eq. 8; their eq. 24 misprints it).
import { LANES, load, normalRow, P, Ptr, read, readInt, Real, RHO, store } from "../../lanes";
import { dimensions, fieldStride, perSpacing, strideAlong } from "../../methods/cells/layout";
import { blockSize, sweeps } from "../../methods/finite-volume/edges";
import { ROW_AXES, ROW_SOURCE, ROW_STATES, ROW_TARGET } from "../../methods/finite-volume/records";
import { primitives } from "./cells";
import { outflow } from "./divergence";
import { densityAt, gravity, materials, propertyOf, scratch, shareAt, shareSlot } from "./layout";
import { MATERIAL_G } from "./records";

/** Gradients look backward (eq. 25), not both ways (eq. 26). */
declare const oneSided: bool;

/** Partial pressure over gamma: the gas's share of a compression. */
function yieldOf(state: Ptr, material: i32): Real {
  const g = propertyOf(material, MATERIAL_G);
  return load(state, shareAt(material)) * (g / (g + 1));
}

function addWorkAlong(row: Ptr, axis: i32, count: i32, step: f64): void {
  const states = readInt(row, ROW_STATES);
  const source = readInt(row, ROW_SOURCE);
  const target = readInt(row, ROW_TARGET);
  const normal = normalRow(axis);
  const before = scratch;
  const after = oneSided ? states : scratch + blockSize;
  primitives(source - strideAlong(axis), fieldStride, before, count);
  if (!oneSided) primitives(source + strideAlong(axis), fieldStride, after, count);
  const perDistance = perSpacing(axis) * (oneSided ? 1.0 : 0.5);
  for (let i = 0; i < count; i += LANES) {
    const state = states + i;
    const u = load(state, normal);
    const slopeP = perDistance * (load(after + i, P) - load(before + i, P));
    const spread = perDistance * (load(after + i, normal) - load(before + i, normal)) + outflow(row, i, axis, u, u);
    let yields: Real = 0;
    for (let k = 0; k < materials; k++) yields += yieldOf(state, k);
    const perMass = u * (read(gravity, axis) - slopeP / load(state, RHO));
    const perYield = (load(state, P) / yields) * spread;
    for (let k = 0; k < materials - 1; k++) {
      const field = target + i + shareSlot(k) * fieldStride;
      store(field, 0, load(field) + step * (load(state, densityAt(k)) * perMass - yieldOf(state, k) * perYield));
    }
  }
}

export function addSpeciesWork(row: Ptr, count: i32, step: f64): void {
  for (let axis = 0; axis < dimensions; axis++) {
    if (sweeps(readInt(row, ROW_AXES), axis)) addWorkAlong(row, axis, count, step);
  }
}
