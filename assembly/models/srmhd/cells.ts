// The hooks of models/hooks.ts for relativistic MHD; records.ts has the slots.
import { stiffenedPressureAt, stiffenedTemperature } from "../../eos/stiffened";
import { abs, EXTRA, LANES, load, P, Ptr, Real, RHO, ROW, sqrt, store, U } from "../../lanes";
import { dimensions } from "../../methods/cells/layout";
import {
  CONSERVED_SLOTS,
  FIELD_SLOT,
  FOUND_P,
  FOUND_RHO,
  FOUND_XI,
  RECOVERED,
  SCALE,
  TRIAL_P,
  TRIAL_RHO,
  TRIAL_XI,
} from "../relativistic/records";
import { recoverNear } from "../relativistic/recover-magnetic";
import { dot, pose, storeVelocity } from "../relativistic/residual";
import { signalRate } from "../signal-rate";
import { describe, eos, plasmas, signalDrift, signalSpread } from "./plasma";
import { PAIR, XI } from "./records";

/** The recovery's record, and a block of primitive variables: both for this thread alone. */
export declare const work: Ptr;
export declare const spareStates: Ptr;

/** The row after the primitive variables. */
const BEYOND: i32 = CONSERVED_SLOTS * ROW;

/** Given: the primitive variables with the three-velocity, then T. */
export function encode(given: Ptr, cells: Ptr, stride: i32, count: i32): void {
  const state = spareStates;
  for (let i = 0; i < count; i += LANES) {
    const point = given + i;
    const rho = load(point, RHO);
    const kelvin = load(point, BEYOND);
    const p = kelvin === kelvin ? stiffenedPressureAt(eos, rho, kelvin) : load(point, P);
    const lorentz = 1 / sqrt(1 - dot(point + U, point + U, ROW));
    // A hot state of negative density, say, must not pass for another that is admissible.
    store(state, RHO, rho > 0 && p > 0 ? rho : NaN);
    store(state, P, p);
    for (let n = 0; n < 3; n++) {
      store(state, U + n * ROW, lorentz * load(point, U + n * ROW));
      store(state, EXTRA + n * ROW, load(point, EXTRA + n * ROW));
    }
    describe(state, plasmas);
    for (let slot = 0; slot < CONSERVED_SLOTS; slot++) store(cells + i, slot * stride, load(plasmas, slot * PAIR));
    store(cells + i, FOUND_RHO * stride, rho);
    store(cells + i, FOUND_P * stride, p);
    store(cells + i, FOUND_XI * stride, load(plasmas, XI));
  }
}

/** Primitive variables of a cell, with `factor` times its three-velocity. */
function storeState(cell: Ptr, stride: i32, factor: Real, state: Ptr): void {
  store(state, RHO, load(cell, FOUND_RHO * stride));
  store(state, P, load(cell, FOUND_P * stride));
  storeVelocity(cell, stride, load(cell, FOUND_XI * stride), factor, state + U, ROW);
  for (let n = 0; n < 3; n++) store(state, EXTRA + n * ROW, load(cell, (FIELD_SLOT + n) * stride));
}

function lorentzFactor(cell: Ptr, stride: i32): Real {
  return load(cell) / load(cell, FOUND_RHO * stride);
}

export function primitives(cells: Ptr, stride: i32, states: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) storeState(cells + i, stride, lorentzFactor(cells + i, stride), states + i);
}

/** E - B^2 / 2, which changes much as xi does. */
function gasEnergy(cell: Ptr, stride: i32): Real {
  const field = cell + FIELD_SLOT * stride;
  return load(cell, stride) - 0.5 * dot(field, field, stride);
}

/**
 * Recovers a row of cells, starting near what `previous` holds. An inadmissible cell gets a pressure that is not
 * positive, and the density that it would have at rest.
 */
export function recoverCells(cells: Ptr, previous: Ptr, stride: i32, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const cell = cells + i;
    const before = previous + i;
    pose(work, cell, stride);
    const guess = load(before, FOUND_XI * stride) + (gasEnergy(cell, stride) - gasEnergy(before, stride));
    const found = recoverNear(work, eos, guess) === RECOVERED;
    const unit = 1 / load(work, SCALE);
    store(cell, FOUND_RHO * stride, found ? load(work, TRIAL_RHO) * unit : load(cell));
    store(cell, FOUND_P * stride, found ? load(work, TRIAL_P) * unit : 0);
    store(cell, FOUND_XI * stride, load(work, TRIAL_XI) * unit);
  }
}

export function fastestSignal(plasma: Ptr, axis: i32): Real {
  return abs(signalDrift(plasma, axis)) + signalSpread(plasma, axis);
}

export function finish(cells: Ptr, previous: Ptr, stride: i32, rates: Ptr, count: i32): void {
  recoverCells(cells, previous, stride, count);
  primitives(cells, stride, spareStates, count);
  for (let i = 0; i < count; i += LANES) {
    describe(spareStates + i, plasmas);
    const alongY: Real = dimensions > 1 ? fastestSignal(plasmas, 1) : 0;
    const alongZ: Real = dimensions > 2 ? fastestSignal(plasmas, 2) : 0;
    const rate = signalRate(fastestSignal(plasmas, 0), alongY, alongZ);
    store(rates + i, 0, load(spareStates + i, P) > 0 ? rate : NaN);
  }
}

/** Fields: the primitive variables with the three-velocity, then the Lorentz factor and T. */
export function decode(cells: Ptr, stride: i32, fields: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const point = fields + i;
    storeState(cells + i, stride, 1, point);
    store(point, BEYOND, lorentzFactor(cells + i, stride));
    store(point, BEYOND + ROW, stiffenedTemperature(eos, load(point, RHO), load(point, P)));
  }
}
