// The equation F(xi) = 0 for xi = rho h W^2 (Cai, Qiu and Wu 2024, 2.5 to 2.7). `work` is the record of records.ts.
import { pressureOfHeat, pressurePerHeat } from "../../eos/relativistic";
import { load, Mask, Ptr, Real, sqrt, square, store } from "../../lanes";
import {
  CHEAP_START,
  FIELD_SLOT,
  FIELD_SQUARED,
  GIVEN_ENERGY,
  GIVEN_MASS,
  GIVEN_MOMENTUM,
  ITERATIONS,
  NEWTON_STEP,
  RESIDUAL,
  SCALE,
  STRAYS,
  TAU_SQUARED,
  TRIAL_P,
  TRIAL_RHO,
  TRIAL_SLOWNESS,
  TRIAL_XI,
} from "./records";
import { unitScale } from "./recover-hydro";

/** Of two vectors whose components lie `stride` apart. */
export function dot(a: Ptr, b: Ptr, stride: i32): Real {
  return load(a) * load(b) + load(a, stride) * load(b, stride) + load(a, 2 * stride) * load(b, 2 * stride);
}

/** Takes in the conserved state of `cell`. */
export function pose(work: Ptr, cell: Ptr, stride: i32): void {
  const scale = unitScale(load(cell, stride));
  const field = cell + FIELD_SLOT * stride;
  const mx = scale * load(cell, 2 * stride);
  const my = scale * load(cell, 3 * stride);
  const mz = scale * load(cell, 4 * stride);
  const tau = mx * load(field) + my * load(field, stride) + mz * load(field, 2 * stride);
  store(work, SCALE, scale);
  store(work, GIVEN_MASS, scale * load(cell));
  store(work, GIVEN_ENERGY, scale * load(cell, stride));
  store(work, GIVEN_MOMENTUM, sqrt(mx * mx + my * my + mz * mz));
  store(work, FIELD_SQUARED, scale * dot(field, field, stride));
  store(work, TAU_SQUARED, scale * tau * tau);
  store(work, ITERATIONS, 0);
  store(work, STRAYS, 0);
  store(work, CHEAP_START, 0);
}

/** B^2 - E, the paper's alpha_1. */
export function fieldExcess(work: Ptr): Real {
  return load(work, FIELD_SQUARED) - load(work, GIVEN_ENERGY);
}

/** 1 / W^2 by (2.6), here and below over a common denominator, so that a vanishing field needs no case of its own. */
export function slownessAt(work: Ptr, xi: Real): Real {
  const m = load(work, GIVEN_MOMENTUM);
  const eta = xi + load(work, FIELD_SQUARED);
  const along = load(work, TAU_SQUARED) * square(1 / xi) * (xi + eta);
  return ((xi + (load(work, FIELD_SQUARED) - m)) * (eta + m) - along) / (eta * eta);
}

/** Half of d(v^2) / d(xi), the paper's phi_a. */
function speedSlope(work: Ptr, xi: Real): Real {
  const field = load(work, FIELD_SQUARED);
  const eta = xi + field;
  const perXi = 1 / xi;
  const along = load(work, TAU_SQUARED) * perXi * perXi * perXi * (3 * xi * eta + field * field);
  return -(square(load(work, GIVEN_MOMENTUM)) + along) / (eta * eta * eta);
}

export function residualOf(work: Ptr, xi: Real, slowness: Real, p: Real): Real {
  const magnetic = load(work, FIELD_SQUARED) * slowness + load(work, TAU_SQUARED) * square(1 / xi);
  return xi + fieldExcess(work) - p - 0.5 * magnetic;
}

export function tryWithSlowness(work: Ptr, eos: Ptr, xi: Real, slowness: Real): void {
  const rho = load(work, GIVEN_MASS) * sqrt(slowness);
  const heat = xi * slowness - rho;
  const p = pressureOfHeat(eos, rho, heat);
  const residual = residualOf(work, xi, slowness, p);
  const phi = speedSlope(work, xi);
  const perXi = 1 / xi;
  const magnetic = load(work, FIELD_SQUARED) * phi + load(work, TAU_SQUARED) * perXi * perXi * perXi;
  const slope = 1 + magnetic - pressurePerHeat(eos, rho, p, heat) * (slowness - xi * phi);
  store(work, TRIAL_XI, xi);
  store(work, TRIAL_SLOWNESS, slowness);
  store(work, TRIAL_RHO, rho);
  store(work, TRIAL_P, p);
  store(work, RESIDUAL, residual);
  store(work, NEWTON_STEP, (residual * slowness) / (slope * slowness + p * phi));
}

/** Fills the record's trial entries. */
export function tryXi(work: Ptr, eos: Ptr, xi: Real): void {
  tryWithSlowness(work, eos, xi, slownessAt(work, xi));
}

/** The enthalpy is tested too, because an EOS need not give a negative pressure where h < 1. */
export function trialIsPhysical(work: Ptr): Mask {
  const rho = load(work, TRIAL_RHO);
  return rho > 0 && load(work, TRIAL_P) > 0 && load(work, TRIAL_XI) * load(work, TRIAL_SLOWNESS) > rho;
}

/** Counts the latest trial as an iterate of the lanes that are `active`. */
export function tally(work: Ptr, active: Mask): void {
  store(work, ITERATIONS, load(work, ITERATIONS) + (active ? 1 : 0));
  store(work, STRAYS, load(work, STRAYS) + (active && !trialIsPhysical(work) ? 1 : 0));
}

/** Writes `factor` times the three-velocity of a conserved state whose xi is known. */
export function storeVelocity(cell: Ptr, stride: i32, xi: Real, factor: Real, out: Ptr, outStride: i32): void {
  const momentum = cell + 2 * stride;
  const field = cell + FIELD_SLOT * stride;
  const along = dot(momentum, field, stride) / xi;
  const mobility = factor / (xi + dot(field, field, stride));
  for (let n = 0; n < 3; n++)
    store(out, n * outStride, (load(momentum, n * stride) + along * load(field, n * stride)) * mobility);
}
