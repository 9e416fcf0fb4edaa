// The state map and flux of relativistic MHD (Cai, Qiu and Wu 2024, 1.2 and 1.3), through the record of records.ts.
import { heatOf, relativisticStiffness } from "../../eos/relativistic";
import { EXTRA, greater, load, P, Ptr, Real, RHO, ROW, sqrt, store, U } from "../../lanes";
import { dot } from "../relativistic/residual";
import {
  ALIGNMENT,
  FAST_SQUARED,
  FIELD,
  FLUX,
  MOMENTUM,
  PAIR,
  SLOWNESS,
  TOTAL_PRESSURE,
  VELOCITY,
  XI,
} from "./records";

export declare const eos: Ptr;
/** PLASMA_RECORDS records for this thread alone. */
export declare const plasmas: Ptr;

function describeComponent(state: Ptr, plasma: Ptr, n: i32, perLorentz: Real, inertia: Real, alignment: Real): void {
  const v = load(state, U + n * ROW) * perLorentz;
  const field = load(state, EXTRA + n * ROW);
  store(plasma, VELOCITY + n * PAIR, v);
  store(plasma, FIELD + n * PAIR, field);
  store(plasma, MOMENTUM + n * PAIR, inertia * v - alignment * field);
}

/** Fills a record, but for its fluxes, from a block of primitive variables. */
export function describe(state: Ptr, plasma: Ptr): void {
  const rho = load(state, RHO);
  const p = load(state, P);
  const lorentzSquared = 1 + dot(state + U, state + U, ROW);
  const lorentz = sqrt(lorentzSquared);
  const perLorentz = 1 / lorentz;
  const slowness = perLorentz * perLorentz;
  const fieldSquared = dot(state + EXTRA, state + EXTRA, ROW);
  const alignment = dot(state + U, state + EXTRA, ROW) * perLorentz;
  const restFieldSquared = fieldSquared * slowness + alignment * alignment;
  const heat = heatOf(eos, rho, p);
  const xi = (rho + heat) * lorentzSquared;
  const totalPressure = p + 0.5 * restFieldSquared;
  store(plasma, 0, rho * lorentz);
  store(plasma, PAIR, xi + fieldSquared - totalPressure);
  describeComponent(state, plasma, 0, perLorentz, xi + fieldSquared, alignment);
  describeComponent(state, plasma, 1, perLorentz, xi + fieldSquared, alignment);
  describeComponent(state, plasma, 2, perLorentz, xi + fieldSquared, alignment);
  store(plasma, TOTAL_PRESSURE, totalPressure);
  store(plasma, ALIGNMENT, alignment);
  store(plasma, SLOWNESS, slowness);
  store(plasma, XI, xi);
  const stiffness = relativisticStiffness(eos, rho, p, heat) + restFieldSquared;
  store(plasma, FAST_SQUARED, stiffness / (rho + heat + restFieldSquared));
}

/** B / W^2 + (v.B) v: the pull of a unit of flux on the momentum. */
export function tension(plasma: Ptr, n: i32): Real {
  return (
    load(plasma, FIELD + n * PAIR) * load(plasma, SLOWNESS) +
    load(plasma, ALIGNMENT) * load(plasma, VELOCITY + n * PAIR)
  );
}

function addComponentFlux(plasma: Ptr, n: i32, speed: Real, normalField: Real): void {
  const at = n * PAIR;
  store(plasma, FLUX + MOMENTUM + at, load(plasma, MOMENTUM + at) * speed - normalField * tension(plasma, n));
  store(plasma, FLUX + FIELD + at, load(plasma, FIELD + at) * speed - normalField * load(plasma, VELOCITY + at));
}

/** Adds the fluxes along an axis to a record. */
export function addFlux(plasma: Ptr, axis: i32): void {
  const normal = plasma + axis * PAIR;
  const speed = load(normal, VELOCITY);
  const normalField = load(normal, FIELD);
  store(plasma, FLUX, load(plasma) * speed);
  store(plasma, FLUX + PAIR, load(normal, MOMENTUM));
  addComponentFlux(plasma, 0, speed, normalField);
  addComponentFlux(plasma, 1, speed, normalField);
  addComponentFlux(plasma, 2, speed, normalField);
  store(normal, FLUX + MOMENTUM, load(normal, FLUX + MOMENTUM) + load(plasma, TOTAL_PRESSURE));
}

// Signals along an axis lie within `signalSpread` of `signalDrift`. The bound takes the fast speed across the field for
// every direction (Gammie, McKinney and Toth 2003), which spares the quartic.
function perSignalInertia(plasma: Ptr): Real {
  const fast = load(plasma, FAST_SQUARED);
  return 1 / (greater(1 - fast, 0) + fast * load(plasma, SLOWNESS));
}

export function signalDrift(plasma: Ptr, axis: i32): Real {
  return load(plasma, VELOCITY + axis * PAIR) * greater(1 - load(plasma, FAST_SQUARED), 0) * perSignalInertia(plasma);
}

export function signalSpread(plasma: Ptr, axis: i32): Real {
  const fast = load(plasma, FAST_SQUARED);
  const speed = load(plasma, VELOCITY + axis * PAIR);
  const slowness = load(plasma, SLOWNESS);
  const across = greater(1 - fast, 0) * greater(1 - speed * speed, slowness) + fast * slowness;
  return sqrt(fast * slowness * across) * perSignalInertia(plasma);
}
