// The hooks of models/hooks.ts for any EOS. Beside density, total energy and momentum, a cell keeps its pressure and
// bulk modulus, so that the EOS is evaluated once per cell and stage.
import { describeStates } from "../../eos/linked";
import { isBarotropic } from "../../eos/request";
import {
  BY_ENERGY,
  BY_PRESSURE,
  BY_TEMPERATURE,
  IN_FULL,
  INTERNAL,
  KELVIN,
  MODULUS,
  PRESSURE_ROUNDING,
} from "../../eos/state";
import { abs, any, copyRow, EXTRA, LANES, load, P, Ptr, RHO, ROW, sqrt, store, U, V, W } from "../../lanes";
import { signalRate } from "../signal-rate";
import { eos, speedSquared } from "./gas";
import { packMotion, unpackMotion } from "./momentum";
import { ADIABATIC_INDEX, KEPT_MODULUS, KEPT_PRESSURE, SPECIFIC_ENERGY } from "./real-gas-slots";

/** FULL_STATE_SLOTS rows of this thread's own. */
declare const cellScratch: Ptr;

/** Given: the five primitive variables, then T. A barotropic fluid has there instead a pressure to check, if any. */
export function encode(given: Ptr, cells: Ptr, stride: i32, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const state = given + i;
    const rho = load(state, RHO);
    const kelvin = load(state, EXTRA);
    const hasKelvin = kelvin === kelvin;
    store(cellScratch, RHO, rho);
    store(cellScratch, KELVIN, kelvin);
    if (any(hasKelvin)) describeStates(eos, BY_TEMPERATURE, cellScratch, LANES);
    const p = hasKelvin ? load(cellScratch, P) : load(state, P);
    store(cellScratch, P, p);
    describeStates(eos, BY_PRESSURE, cellScratch, LANES);
    const internal = load(cellScratch, MODULUS) > 0 ? load(cellScratch, INTERNAL) : NaN;
    const astray =
      isBarotropic(eos) && abs(kelvin - load(cellScratch, P)) > PRESSURE_ROUNDING * load(cellScratch, MODULUS);
    packMotion(state, cells + i, stride);
    store(cells + i, 0, astray ? NaN : rho);
    store(cells + i, stride, internal + 0.5 * rho * speedSquared(state));
    store(cells + i, KEPT_PRESSURE * stride, load(cellScratch, P));
    store(cells + i, KEPT_MODULUS * stride, load(cellScratch, MODULUS));
  }
}

/** Density, velocity and internal energy. */
function unpack(cells: Ptr, stride: i32, states: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const energy = unpackMotion(cells + i, stride, load(cells + i), states + i);
    store(states + i, INTERNAL, energy);
  }
}

export function primitives(cells: Ptr, stride: i32, states: Ptr, count: i32): void {
  unpack(cells, stride, states, count);
  copyRow(states + P, cells + KEPT_PRESSURE * stride, count);
  copyRow(states + MODULUS, cells + KEPT_MODULUS * stride, count);
}

/** A barotropic fluid has no energy equation: its energy is set anew from density and velocity. */
export function finish(cells: Ptr, _previous: Ptr, stride: i32, rates: Ptr, count: i32): void {
  const barotropic = isBarotropic(eos);
  unpack(cells, stride, cellScratch, count);
  describeStates(eos, BY_ENERGY, cellScratch, count);
  for (let i = 0; i < count; i += LANES) {
    const state = cellScratch + i;
    const rho = load(state, RHO);
    const modulus = load(state, MODULUS);
    const c = sqrt(modulus / rho);
    const rate = signalRate(abs(load(state, U)) + c, abs(load(state, V)) + c, abs(load(state, W)) + c);
    store(rates + i, 0, modulus > 0 ? rate : NaN);
    store(cells + i, KEPT_PRESSURE * stride, load(state, P));
    store(cells + i, KEPT_MODULUS * stride, modulus);
    if (barotropic) store(cells + i, stride, load(state, INTERNAL) + 0.5 * rho * speedSquared(state));
  }
}

/** Fields: a state in full, then the two of real-gas-slots.ts. */
export function decode(cells: Ptr, stride: i32, fields: Ptr, count: i32): void {
  unpack(cells, stride, fields, count);
  describeStates(eos, BY_ENERGY | IN_FULL, fields, count);
  for (let i = 0; i < count; i += LANES) {
    const state = fields + i;
    store(state, SPECIFIC_ENERGY * ROW, load(state, INTERNAL) / load(state, RHO));
    store(state, ADIABATIC_INDEX * ROW, load(state, MODULUS) / load(state, P));
  }
}
