// The hooks of models/hooks.ts for turbulent gas. Stored: density, total energy, momentum and K, all per volume.
import { pressure } from "../../eos";
import { abs, EXTRA, LANES, load, P, Ptr, ROW, store, TINY, U, V, W } from "../../lanes";
import { riemannScratch } from "../../riemann/scratch";
import { eos, isPhysical, soundSpeed, totalEnergy } from "../euler/gas";
import { packMotion, unpackMotion } from "../euler/momentum";
import { signalRate } from "../signal-rate";
import { gasPressure, TURBULENCE, TURBULENT_PRESSURE } from "./gas";

/** Given: density, gas pressure, the velocities and K. */
export function encode(given: Ptr, cells: Ptr, stride: i32, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const state = given + i;
    store(state, P, load(state, P) + TURBULENT_PRESSURE * load(state, TURBULENCE));
    store(cells + i, stride, totalEnergy(state));
    packMotion(state, cells + i, stride);
    store(cells + i, 5 * stride, load(state, TURBULENCE));
  }
}

export function primitives(cells: Ptr, stride: i32, states: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const cell = cells + i;
    const energy = unpackMotion(cell, stride, load(cell), states + i);
    // Ahead of a front K fades into the subnormal numbers, where rounding can take it below 0.
    const turbulence = abs(load(cell, 5 * stride)) < TINY ? 0 : load(cell, 5 * stride);
    store(states + i, P, pressure(eos, load(cell), energy - turbulence) + TURBULENT_PRESSURE * turbulence);
    store(states + i, TURBULENCE, turbulence);
  }
}

export function finish(cells: Ptr, _previous: Ptr, stride: i32, rates: Ptr, count: i32): void {
  primitives(cells, stride, riemannScratch, count);
  for (let i = 0; i < count; i += LANES) {
    const state = riemannScratch + i;
    const c = soundSpeed(state);
    const rate = signalRate(abs(load(state, U)) + c, abs(load(state, V)) + c, abs(load(state, W)) + c);
    store(rates + i, 0, isPhysical(state) ? rate : NaN);
  }
}

/** Fields: density, gas pressure, the velocities, K and the total pressure. */
export function decode(cells: Ptr, stride: i32, fields: Ptr, count: i32): void {
  primitives(cells, stride, fields, count);
  for (let i = 0; i < count; i += LANES) {
    const total = load(fields + i, P);
    store(fields + i, EXTRA + ROW, total);
    store(fields + i, P, gasPressure(total, load(fields + i, TURBULENCE)));
  }
}
