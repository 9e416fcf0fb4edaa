// The hooks of models/hooks.ts for one gas. Stored: density, total energy and momentum, all per volume.
import { admits, bulkModulus, internalEnergy, pressure, pressureAtTemperature, temperature } from "../../eos";
import { abs, EXTRA, LANES, load, P, Ptr, RHO, ROW, sqrt, store } from "../../lanes";
import { signalRate } from "../signal-rate";
import { eos, speedSquared } from "./gas";
import { kineticEnergy, momentum, packMotion, unpackMotion } from "./momentum";

/** Given: the five primitive variables, then T. */
export function encode(given: Ptr, cells: Ptr, stride: i32, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const state = given + i;
    const rho = load(state, RHO);
    const kelvin = load(state, EXTRA);
    const p = kelvin === kelvin ? pressureAtTemperature(eos, rho, kelvin) : load(state, P);
    store(cells + i, stride, internalEnergy(eos, rho, p) + 0.5 * rho * speedSquared(state));
    packMotion(state, cells + i, stride);
  }
}

export function primitives(cells: Ptr, stride: i32, states: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const rho = load(cells + i);
    const energy = unpackMotion(cells + i, stride, rho, states + i);
    store(states + i, P, pressure(eos, rho, energy));
  }
}

export function finish(cells: Ptr, _previous: Ptr, stride: i32, rates: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const cell = cells + i;
    const rho = load(cell);
    const volume = 1 / rho;
    const mx = load(cell, 2 * stride);
    const my = momentum(cell, stride, 1);
    const mz = momentum(cell, stride, 2);
    const p = pressure(eos, rho, load(cell, stride) - kineticEnergy(mx, my, mz, volume));
    const c = sqrt(bulkModulus(eos, rho, p) * volume);
    const rate = signalRate(abs(mx * volume) + c, abs(my * volume) + c, abs(mz * volume) + c);
    store(rates + i, 0, admits(eos, rho, p) ? rate : NaN);
  }
}

/** Fields: the five primitive variables, then specific internal energy and temperature. */
export function decode(cells: Ptr, stride: i32, fields: Ptr, count: i32): void {
  primitives(cells, stride, fields, count);
  for (let i = 0; i < count; i += LANES) {
    const rho = load(fields + i, RHO);
    const p = load(fields + i, P);
    store(fields + i, EXTRA, internalEnergy(eos, rho, p) / rho);
    store(fields + i, EXTRA + ROW, temperature(eos, rho, p));
  }
}
