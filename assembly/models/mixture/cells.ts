// Between a mixture's stored fields and its primitive variables; layout.ts lists both.
import { abs, few, LANES, load, P, Ptr, Real, RHO, sqrt, store, U, V, W } from "../../lanes";
import { speedSquared, stiffness, totalEnergy } from "../euler/gas";
import { packMotion, unpackMotion } from "../euler/momentum";
import { signalRate } from "../signal-rate";
import { closeState, gOf, lastShare, piOf, stiffnessTimesG } from "./closure";
import {
  carried,
  closure,
  densityAt,
  densityRows,
  densitySlot,
  gasRow,
  materials,
  propertyOf,
  scratch,
  shareAt,
  shareSlot,
} from "./layout";
import { BY_MASS, BY_PRESSURE, BY_VOLUME, GAS_STIFFNESS, MATERIAL_G } from "./records";

/** A smaller share of a cell is dropped before it decays into subnormal numbers, which are slow. */
const TRACE: f64 = 1e-100;

export function partialDensity(state: Ptr, material: i32): Real {
  if (closure !== BY_MASS) return load(state, densityAt(material));
  return load(state, RHO) * (material < materials - 1 ? load(state, shareAt(material)) : lastShare(state));
}

/** The total energy per volume of one gas, from its partial pressure. */
export function speciesEnergy(state: Ptr, material: i32): Real {
  const kinetic = 0.5 * load(state, densityAt(material)) * speedSquared(state);
  return propertyOf(material, MATERIAL_G) * load(state, shareAt(material)) + kinetic;
}

/** From closed states to stored fields. */
export function conserve(states: Ptr, cells: Ptr, stride: i32, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const state = states + i;
    const cell = cells + i;
    store(cell, stride, totalEnergy(state));
    packMotion(state, cell, stride);
    for (let k = 0; k < carried; k++) store(cell, densitySlot(k) * stride, partialDensity(state, k));
    if (closure === BY_MASS) continue;
    for (let k = 0; k < materials - 1; k++) {
      store(cell, shareSlot(k) * stride, closure === BY_VOLUME ? load(state, shareAt(k)) : speciesEnergy(state, k));
    }
  }
}

/** Shieh and Li (2009), eq. 10. The last gas has the energy that the others leave. */
function storePartialPressures(cell: Ptr, stride: i32, state: Ptr): void {
  const kinetic = 0.5 * speedSquared(state);
  let rest = load(cell, stride);
  let p: Real = 0;
  for (let k = 0; k < materials; k++) {
    let energy = rest;
    if (k < materials - 1) energy = load(cell, shareSlot(k) * stride);
    rest -= energy;
    const own = (energy - kinetic * load(cell, densitySlot(k) * stride)) / propertyOf(k, MATERIAL_G);
    store(state, shareAt(k), own);
    p += own;
  }
  store(state, P, p);
}

/** Closes the state too, and returns the square of its sound speed. @inline */
function storeState(cell: Ptr, stride: i32, state: Ptr): Real {
  const rho = load(cell);
  const energy = unpackMotion(cell, stride, rho, state);
  if (closure === BY_PRESSURE) storePartialPressures(cell, stride, state);
  else {
    for (let k = 0; k < few(materials - 1); k++) {
      if (closure === BY_VOLUME) store(state, shareAt(k), load(cell, shareSlot(k) * stride));
      else store(state, shareAt(k), load(cell, densitySlot(k) * stride) / rho);
    }
  }
  closeState(state);
  const perG = 1 / gOf(state);
  if (closure !== BY_PRESSURE) store(state, P, (energy - piOf(state)) * perG);
  store(state, gasRow + GAS_STIFFNESS, stiffnessTimesG(state) * perG);
  return stiffness(state) * (1 / rho);
}

export function primitives(cells: Ptr, stride: i32, states: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    for (let k = 0; k < few(densityRows); k++)
      store(states + i, densityAt(k), load(cells + i, densitySlot(k) * stride));
    storeState(cells + i, stride, states + i);
  }
}

function dropTraces(field: Ptr, whole: Real): Real {
  const amount = load(field);
  const kept = abs(amount) < TRACE * whole ? 0 : amount;
  store(field, 0, kept);
  return kept;
}

/**
 * Where every partial density is reconstructed, the density is their sum: no round-off of its own may stay behind.
 * @inline
 */
function tidy(cell: Ptr, stride: i32): void {
  const rho = load(cell);
  let sum: Real = 0;
  for (let k = 0; k < few(carried); k++) sum += dropTraces(cell + densitySlot(k) * stride, rho);
  if (densityRows === materials) store(cell, 0, sum);
  if (closure === BY_VOLUME) for (let k = 0; k < few(materials - 1); k++) dropTraces(cell + shareSlot(k) * stride, 1);
}

export function finish(cells: Ptr, _previous: Ptr, stride: i32, rates: Ptr, count: i32): void {
  // In three passes, each chain of operations is short enough to overlap with the next.
  for (let i = 0; i < count; i += LANES) tidy(cells + i, stride);
  for (let i = 0; i < count; i += LANES) store(rates + i, 0, storeState(cells + i, stride, scratch + i));
  for (let i = 0; i < count; i += LANES) {
    const state = scratch + i;
    const c = sqrt(load(rates + i));
    const rate = signalRate(abs(load(state, U)) + c, abs(load(state, V)) + c, abs(load(state, W)) + c);
    store(rates + i, 0, gOf(state) > 0 && load(state, RHO) > 0 && stiffness(state) > 0 ? rate : NaN);
  }
}
