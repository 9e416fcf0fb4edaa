// The hooks of models/hooks.ts for nodes that keep their pressure and sound speed, and hold one material each.
import { internalEnergy, pressureAtTemperature, temperature } from "../../eos";
import { isBarotropic } from "../../eos/request";
import { GRUNEISEN as GRUNEISEN_ROW, INTERNAL, MODULUS } from "../../eos/state";
import {
  abs,
  any,
  EXTRA,
  Fixed,
  LANES,
  load,
  Mask,
  P,
  Ptr,
  readInt,
  Real,
  RHO,
  ROW,
  sqrt,
  store,
  U,
} from "../../lanes";
import { speedSquared } from "../../models/euler/gas";
import { signalRate } from "../../models/signal-rate";
import { velocities } from "../../models/velocities";
import { describeNode } from "./describe";
import { GRUNEISEN, MATERIAL, PRESSURE, SOUND, WENO_SHARE } from "./records";

/** Integers: the EOS record of each material. With more than one, states have the slot MATERIAL. */
export declare const materialEos: Ptr;
export declare const materialCount: Fixed;
/** FULL_STATE_SLOTS rows of this thread's own. */
declare const stateScratch: Ptr;

function holds(cell: Ptr, stride: i32, material: i32): Mask {
  if (materialCount === 1) return true;
  return load(cell, MATERIAL * stride) === f64(material);
}

function storeWhere(which: Mask, at: Ptr, value: Real): void {
  store(at, 0, which ? value : load(at));
}

function velocity(cell: Ptr, stride: i32, axis: i32, volume: Real): Real {
  return axis < velocities ? load(cell, (2 + axis) * stride) * volume : 0;
}

/** Given: the five primitive variables, T and the number of the material. */
export function encode(given: Ptr, cells: Ptr, stride: i32, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const state = given + i;
    const cell = cells + i;
    const rho = load(state, RHO);
    const kelvin = load(state, EXTRA);
    store(cell, 0, rho);
    for (let n = 0; n < velocities; n++) store(cell, (2 + n) * stride, rho * load(state, U + n * ROW));
    store(cell, WENO_SHARE * stride, 0);
    if (materialCount > 1) store(cell, MATERIAL * stride, load(state, EXTRA + ROW));
    let energy: Real = NaN;
    for (let material = 0; material < materialCount; material++) {
      const here = holds(cell, stride, material);
      if (!any(here)) continue;
      const eos = readInt(materialEos, material);
      let p = load(state, P);
      if (any(kelvin === kelvin)) p = kelvin === kelvin ? pressureAtTemperature(eos, rho, kelvin) : p;
      energy = here ? internalEnergy(eos, rho, p) : energy;
    }
    store(cell, stride, energy + 0.5 * rho * speedSquared(state));
  }
}

/** A barotropic fluid has no energy equation: its energy is set anew from density and velocity. */
export function finish(cells: Ptr, _previous: Ptr, stride: i32, rates: Ptr, count: i32): void {
  const state = stateScratch;
  for (let i = 0; i < count; i += LANES) {
    const cell = cells + i;
    const rho = load(cell);
    const volume = 1 / rho;
    const u = velocity(cell, stride, 0, volume);
    const v = velocity(cell, stride, 1, volume);
    const w = velocity(cell, stride, 2, volume);
    const kinetic = 0.5 * rho * (u * u + v * v + w * w);
    let p: Real = NaN;
    let stiffness: Real = NaN;
    let perEnergy: Real = NaN;
    for (let material = 0; material < materialCount; material++) {
      const here = holds(cell, stride, material);
      if (!any(here)) continue;
      const eos = readInt(materialEos, material);
      store(state, RHO, rho);
      store(state, INTERNAL, load(cell, stride) - kinetic);
      describeNode(eos, state);
      p = here ? load(state, P) : p;
      stiffness = here && load(state, MODULUS) > 0 ? load(state, MODULUS) : stiffness;
      perEnergy = here ? load(state, GRUNEISEN_ROW) : perEnergy;
      if (isBarotropic(eos)) storeWhere(here, cell + stride, load(state, INTERNAL) + kinetic);
    }
    const c = sqrt(stiffness * volume);
    store(cell, PRESSURE * stride, p);
    store(cell, SOUND * stride, c);
    store(cell, GRUNEISEN * stride, perEnergy);
    store(rates + i, 0, signalRate(abs(u) + c, abs(v) + c, abs(w) + c));
  }
}

/** Fields: the five primitive variables, specific internal energy, temperature and the share of WENO. */
export function decode(cells: Ptr, stride: i32, fields: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const cell = cells + i;
    const out = fields + i;
    const rho = load(cell);
    const p = load(cell, PRESSURE * stride);
    store(out, RHO, rho);
    store(out, P, p);
    for (let n = 0; n < velocities; n++) store(out, U + n * ROW, load(cell, (2 + n) * stride) / rho);
    for (let material = 0; material < materialCount; material++) {
      const here = holds(cell, stride, material);
      if (!any(here)) continue;
      const eos = readInt(materialEos, material);
      storeWhere(here, out + EXTRA, internalEnergy(eos, rho, p) / rho);
      storeWhere(here, out + EXTRA + ROW, temperature(eos, rho, p));
    }
    store(out, EXTRA + 2 * ROW, load(cell, WENO_SHARE * stride));
  }
}
