// The hooks of models/hooks.ts for turbulent gas. Stored: density, total energy, momentum and K, all per volume.
import { pressure } from "../../eos";
import { abs, EXTRA, LANES, load, P, Ptr, RHO, ROW, store, TINY, U, V, W } from "../../lanes";
import { riemannScratch } from "../../riemann/scratch";
import { eos, isPhysical, soundSpeed, totalEnergy } from "../euler/gas";
import { kineticEnergy, momentum } from "../euler/momentum";
import { signalRate } from "../signal-rate";
import { velocities } from "../velocities";
import { gasPressure, TURBULENCE, TURBULENT_PRESSURE } from "./gas";

/** Given: density, gas pressure, the velocities and K. */
export function encode(given: Ptr, cells: Ptr, stride: i32, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const state = given + i;
    const rho = load(state, RHO);
    store(state, P, load(state, P) + TURBULENT_PRESSURE * load(state, TURBULENCE));
    store(cells + i, 0, rho);
    store(cells + i, stride, totalEnergy(state));
    for (let n = 0; n < velocities; n++) store(cells + i, (2 + n) * stride, rho * load(state, U + n * ROW));
    store(cells + i, 5 * stride, load(state, TURBULENCE));
  }
}

export function primitives(cells: Ptr, stride: i32, states: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const cell = cells + i;
    const rho = load(cell);
    const volume = 1 / rho;
    const mx = load(cell, 2 * stride);
    const my = momentum(cell, stride, 1);
    const mz = momentum(cell, stride, 2);
    // Ahead of a front K fades into the subnormal numbers, where rounding can take it below 0.
    const turbulence = abs(load(cell, 5 * stride)) < TINY ? 0 : load(cell, 5 * stride);
    const p = pressure(eos, rho, load(cell, stride) - kineticEnergy(mx, my, mz, volume) - turbulence);
    store(states + i, RHO, rho);
    store(states + i, P, p + TURBULENT_PRESSURE * turbulence);
    store(states + i, U, mx * volume);
    if (velocities > 1) store(states + i, V, my * volume);
    if (velocities > 2) store(states + i, W, mz * volume);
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
