// The hooks of models/hooks.ts for a relativistic gas or barotropic fluid. slots.ts says what is stored.
import { barotropicPressure, isBarotropic } from "../../eos/barotropic";
import { fluidHeat, fluidSoundSquared, restDensity } from "../../eos/relativistic-fluid";
import { stiffenedPressureAt, stiffenedTemperature } from "../../eos/stiffened";
import { abs, EXTRA, LANES, load, Mask, P, Ptr, Real, RHO, ROW, sqrt, square, store, U, V, W } from "../../lanes";
import { dimensions } from "../../methods/cells/layout";
import { lorentzFactor } from "../relativistic/lorentz";
import { recoverBarotropicDensity } from "../relativistic/recover-barotropic";
import { massEnthalpy, recoverPressure, unitScale } from "../relativistic/recover-hydro";
import { signalRate } from "../signal-rate";
import { velocities } from "../velocities";
import { eos, fourSpeedSquared, movingEnergy, soundDivisor, soundDrift, soundSpread } from "./fluid";
import {
  ENERGY_FIELD,
  FOUND_P,
  FOUND_RHO,
  LORENTZ_FIELD,
  PER_MOMENTUM,
  PRESSURE_SLACK,
  TEMPERATURE_FIELD,
} from "./slots";

function givenPressure(point: Ptr): Real {
  const p = load(point, P);
  if (isBarotropic(eos)) {
    const own = barotropicPressure(eos, load(point, RHO));
    return abs(p - own) > PRESSURE_SLACK * own ? NaN : own;
  }
  const kelvin = load(point, EXTRA);
  return kelvin === kelvin ? stiffenedPressureAt(eos, load(point, RHO), kelvin) : p;
}

/** Given: rho, p, the three-velocity and T. */
export function encode(given: Ptr, cells: Ptr, stride: i32, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const point = given + i;
    const p = givenPressure(point);
    // An unphysical state must not pass for another that is admissible.
    const rho = load(point, RHO) > 0 && p > 0 ? load(point, RHO) : NaN;
    const rest = restDensity(eos, rho);
    const heat = fluidHeat(eos, rho, p);
    const lorentz = lorentzFactor(load(point, U), load(point, V), load(point, W));
    const speedSquared = lorentz * lorentz * (square(load(point, U)) + square(load(point, V)) + square(load(point, W)));
    const energy = movingEnergy(rest, heat, p, speedSquared, lorentz / (lorentz + 1));
    store(cells + i, 0, rest * lorentz);
    store(cells + i, stride, fluidSoundSquared(eos, rho, p, heat) <= 1 ? energy : NaN);
    for (let n = 0; n < velocities; n++)
      store(cells + i, (2 + n) * stride, (rest + heat) * lorentz * lorentz * load(point, U + n * ROW));
    store(cells + i, FOUND_RHO * stride, rho);
    store(cells + i, FOUND_P * stride, p);
  }
}

export function primitives(cells: Ptr, stride: i32, states: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const cell = cells + i;
    const perMomentum = load(cell, PER_MOMENTUM * stride);
    store(states + i, RHO, load(cell, FOUND_RHO * stride));
    store(states + i, P, load(cell, FOUND_P * stride));
    store(states + i, U, perMomentum * load(cell, 2 * stride));
    if (velocities > 1) store(states + i, V, perMomentum * load(cell, 3 * stride));
    if (velocities > 2) store(states + i, W, perMomentum * load(cell, 4 * stride));
  }
}

function scaledSquare(cell: Ptr, stride: i32, axis: i32, scale: Real): Real {
  return axis < velocities ? square(scale * load(cell, (2 + axis) * stride)) : 0;
}

function momentumSquared(cell: Ptr, stride: i32, scale: Real): Real {
  return (
    scaledSquare(cell, stride, 0, scale) + scaledSquare(cell, stride, 1, scale) + scaledSquare(cell, stride, 2, scale)
  );
}

/** An inadmissible cell is left with no pressure, and no speed. */
function storeFound(cell: Ptr, stride: i32, found: Mask, rho: Real, p: Real, perMomentum: Real): void {
  store(cell, FOUND_RHO * stride, found ? rho : load(cell));
  store(cell, FOUND_P * stride, found ? p : 0);
  store(cell, PER_MOMENTUM * stride, found ? perMomentum : 0);
}

function recoverGas(cell: Ptr, before: Ptr, stride: i32): void {
  const scale = unitScale(load(cell) + load(cell, stride));
  const mass = scale * load(cell);
  const excess = scale * load(cell, stride);
  const energy = mass + excess;
  const momentum2 = momentumSquared(cell, stride, scale);
  const gap = excess * (energy + mass) - momentum2;
  const p = recoverPressure(eos, mass, momentum2, energy, gap, scale * load(before, FOUND_P * stride));
  const enthalpy = massEnthalpy(mass, energy, gap, p);
  storeFound(cell, stride, p > 0, load(cell) * (enthalpy / (energy + p)), p / scale, scale / enthalpy);
}

function recoverBarotropic(cell: Ptr, before: Ptr, stride: i32): void {
  const energy = load(cell, stride);
  const gap = 1 - momentumSquared(cell, stride, 1 / energy);
  const rho = recoverBarotropicDensity(eos, energy, gap, load(before, FOUND_RHO * stride));
  const p = barotropicPressure(eos, rho);
  storeFound(cell, stride, p > 0, rho, p, 1 / ((energy + p) * sqrt((rho + p) / (energy + p))));
}

function fastestSound(normal2: Real, transverse: Real, lorentz2: Real, soundSquared: Real): Real {
  return soundDrift(sqrt(normal2 * lorentz2), 1, soundSquared) + soundSpread(transverse, soundSquared);
}

export function finish(cells: Ptr, previous: Ptr, stride: i32, rates: Ptr, count: i32): void {
  if (isBarotropic(eos)) for (let i = 0; i < count; i += LANES) recoverBarotropic(cells + i, previous + i, stride);
  else for (let i = 0; i < count; i += LANES) recoverGas(cells + i, previous + i, stride);

  for (let i = 0; i < count; i += LANES) {
    const cell = cells + i;
    const rho = load(cell, FOUND_RHO * stride);
    const p = load(cell, FOUND_P * stride);
    const perMomentum = load(cell, PER_MOMENTUM * stride);
    const sound2 = fluidSoundSquared(eos, rho, p, fluidHeat(eos, rho, p));
    const x2 = scaledSquare(cell, stride, 0, perMomentum);
    const y2 = scaledSquare(cell, stride, 1, perMomentum);
    const z2 = scaledSquare(cell, stride, 2, perMomentum);
    const speed2 = x2 + y2 + z2;
    const alongY: Real = dimensions > 1 ? fastestSound(y2, x2 + z2, 1 + speed2, sound2) : 0;
    const alongZ: Real = dimensions > 2 ? fastestSound(z2, x2 + y2, 1 + speed2, sound2) : 0;
    const rate = signalRate(fastestSound(x2, y2 + z2, 1 + speed2, sound2), alongY, alongZ);
    store(rates + i, 0, p > 0 ? rate / soundDivisor(speed2, sound2) : NaN);
  }
}

/** Fields: rho, p and the three-velocity, then those of slots.ts. */
export function decode(cells: Ptr, stride: i32, fields: Ptr, count: i32): void {
  primitives(cells, stride, fields, count);
  for (let i = 0; i < count; i += LANES) {
    const point = fields + i;
    const rho = load(point, RHO);
    const p = load(point, P);
    const lorentz = sqrt(1 + fourSpeedSquared(point));
    for (let n = 0; n < velocities; n++) store(point, U + n * ROW, load(point, U + n * ROW) / lorentz);
    store(point, LORENTZ_FIELD * ROW, lorentz);
    store(point, ENERGY_FIELD * ROW, (fluidHeat(eos, rho, p) - p) / rho);
    store(point, TEMPERATURE_FIELD * ROW, stiffenedTemperature(eos, rho, p));
  }
}
