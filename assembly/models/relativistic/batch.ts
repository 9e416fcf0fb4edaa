// Recovery for its own sake, on `count` states whose slots (see records.ts) lie `stride` apart.
import { all, LANES, load, Mask, Ptr, Real, square, store } from "../../lanes";
import { brentBest, brentIsDone, brentNext, brentStart, brentTell } from "../../roots/brent";
import { brokenCondition, cubicStart, gapOf, upperBound } from "./admissible";
import {
  CHEAP_START,
  FOUND_CHEAP_START,
  FOUND_ITERATIONS,
  FOUND_OUTCOME,
  FOUND_P,
  FOUND_RHO,
  FOUND_STRAYS,
  FOUND_VELOCITY,
  FOUND_XI,
  GIVEN_ENERGY,
  GIVEN_MASS,
  GIVEN_MOMENTUM,
  ITERATIONS,
  LOST,
  RECOVERED,
  RESIDUAL,
  SCALE,
  STRAYS,
  TRIAL_P,
  TRIAL_RHO,
  TRIAL_XI,
} from "./records";
import { massEnthalpy, recoverPressure } from "./recover-hydro";
import { recoverAfresh } from "./recover-magnetic";
import { pose, storeVelocity, tally, trialIsPhysical, tryXi } from "./residual";
import { MOST_ITERATIONS } from "./stopping";

export declare const eos: Ptr;
export declare const work: Ptr;
/** The record of roots/brent.ts. */
export declare const bracket: Ptr;

/** Hands out the latest trial. */
export function storeFound(cell: Ptr, stride: i32, outcome: Real): void {
  const unit = 1 / load(work, SCALE);
  const xi = load(work, TRIAL_XI) * unit;
  store(cell, FOUND_RHO * stride, load(work, TRIAL_RHO) * unit);
  store(cell, FOUND_P * stride, load(work, TRIAL_P) * unit);
  store(cell, FOUND_XI * stride, xi);
  storeVelocity(cell, stride, xi, 1, cell + FOUND_VELOCITY * stride, stride);
  store(cell, FOUND_OUTCOME * stride, outcome);
  store(cell, FOUND_ITERATIONS * stride, load(work, ITERATIONS));
  store(cell, FOUND_STRAYS * stride, load(work, STRAYS));
  store(cell, FOUND_CHEAP_START * stride, load(work, CHEAP_START));
}

export function recoverByNewton(cells: Ptr, stride: i32, count: i32, hybrid: bool): void {
  for (let i = 0; i < count; i += LANES) {
    pose(work, cells + i, stride);
    storeFound(cells + i, stride, recoverAfresh(work, eos, false, hybrid));
  }
}

function outcomeOf(broken: Real, found: Mask): Real {
  return broken === RECOVERED && !found ? LOST : broken;
}

function residualAt(xi: Real): Real {
  tryXi(work, eos, xi);
  return load(work, RESIDUAL);
}

/** Between xi_c and 2E - B^2 (Section 3.4), by Brent's method or, unless it may `interpolate`, by bisection. */
export function recoverInBracket(cells: Ptr, stride: i32, count: i32, interpolate: bool): void {
  for (let i = 0; i < count; i += LANES) {
    pose(work, cells + i, stride);
    const broken = brokenCondition(work);
    const low = cubicStart(work);
    const high = upperBound(work);
    // In very cold gas the root is xi_c but for round-off, and that can give the residual there either sign.
    const atLow = residualAt(low);
    brentStart(bracket, low, atLow > 0 ? 0 : atLow, high, residualAt(high));
    let done = broken !== RECOVERED || brentIsDone(bracket);
    for (let n = 0; n < MOST_ITERATIONS && !all(done); n++) {
      brentTell(bracket, residualAt(brentNext(bracket, done, interpolate)), done);
      tally(work, !done);
      done = done || brentIsDone(bracket);
    }
    tryXi(work, eos, brentBest(bracket));
    storeFound(cells + i, stride, outcomeOf(broken, done && trialIsPhysical(work)));
  }
}

/** For states with no field. It keeps no tallies. */
export function recoverWithoutField(cells: Ptr, stride: i32, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    pose(work, cells + i, stride);
    const mass = load(work, GIVEN_MASS);
    const energy = load(work, GIVEN_ENERGY);
    const gap = gapOf(work);
    const p = recoverPressure(eos, mass, square(load(work, GIVEN_MOMENTUM)), energy, gap, 0);
    store(work, TRIAL_XI, energy + p);
    store(work, TRIAL_RHO, (mass * massEnthalpy(mass, energy, gap, p)) / (energy + p));
    store(work, TRIAL_P, p);
    storeFound(cells + i, stride, outcomeOf(brokenCondition(work), p > 0));
  }
}
