// Recoveries in one unknown that Cai, Qiu and Wu (2024) race against. The paper only names most of them, so these are
// our reconstructions. Scalar code on a posed record: each leaves its answer as the latest trial, and says if it converged.
import { pressureOfHeat } from "../eos/relativistic";
import { abs, acos, cbrt, greater, Ptr, read, sin, sqrt, square, write } from "../lanes";
import { quadraticStart, upperBound } from "../models/relativistic/admissible";
import {
  FIELD_SQUARED,
  GIVEN_ENERGY,
  GIVEN_MASS,
  GIVEN_MOMENTUM,
  ITERATIONS,
  NEWTON_STEP,
  RESIDUAL,
  STRAYS,
  TAU_SQUARED,
  TRIAL_P,
} from "../models/relativistic/records";
import {
  fieldExcess,
  residualOf,
  slownessAt,
  tally,
  trialIsPhysical,
  tryWithSlowness,
  tryXi,
} from "../models/relativistic/residual";
import { changesSign, LAST_STEP, MOST_ITERATIONS, MOST_SWINGS } from "../models/relativistic/stopping";
import { brentBest, brentIsDone, brentNext, brentStart, brentTell } from "../roots/brent";

/** 1 / W^2 by (1.9), which cancels where (2.6) does not. */
export function plainSlowness(work: Ptr, xi: f64): f64 {
  const eta = xi + read(work, FIELD_SQUARED);
  const whole = square(xi * eta);
  return (whole - (square(xi * read(work, GIVEN_MOMENTUM)) + (xi + eta) * read(work, TAU_SQUARED))) / whole;
}

/** MM-1DNR (Mignone and McKinney 2007): the same Newton step, from xi_d of a gas with no rest mass. */
export function masslessNewton(work: Ptr, eos: Ptr): bool {
  const mass = read(work, GIVEN_MASS);
  write(work, GIVEN_MASS, 0);
  let xi = quadraticStart(work);
  write(work, GIVEN_MASS, mass);
  tryWithSlowness(work, eos, xi, plainSlowness(work, xi));
  if (!trialIsPhysical(work)) write(work, STRAYS, 1);
  let swings = 0.0;
  let previous = 0.0;
  for (let n = 0; n < MOST_ITERATIONS && xi === xi; n++) {
    const step = read(work, NEWTON_STEP);
    if (changesSign(previous, read(work, RESIDUAL))) swings++;
    previous = read(work, RESIDUAL);
    xi -= step;
    tryWithSlowness(work, eos, xi, plainSlowness(work, xi));
    tally(work, true);
    if (abs(step) <= LAST_STEP * xi || swings >= MOST_SWINGS) return true;
  }
  return false;
}

/** Half of |m x B|^2. */
function crossTerm(work: Ptr): f64 {
  return 0.5 * greater(square(read(work, GIVEN_MOMENTUM)) * read(work, FIELD_SQUARED) - read(work, TAU_SQUARED), 0);
}

/** The xi that balances the energy at a given pressure: the largest root of a cubic in xi + B^2. */
function xiAtPressure(work: Ptr, p: f64): f64 {
  const a = read(work, GIVEN_ENERGY) + p + 0.5 * read(work, FIELD_SQUARED);
  const cosine = sqrt((6.75 * crossTerm(work)) / (a * a * a));
  const angle = acos(cosine < 1 ? cosine : 1.0);
  // 1 - 2 cos(2 angle / 3 + 2 pi / 3)
  return (a / 3) * (1 + 2 * sin((2 * angle) / 3 + 0.5235987755982989)) - read(work, FIELD_SQUARED);
}

/** NH-FP (Newman and Hamlin 2014): a fixed point in p. With `aitken`, each three values are extrapolated. */
export function pressureFixedPoint(work: Ptr, eos: Ptr, aitken: bool): bool {
  const least = greater(cbrt(6.75 * crossTerm(work)) - read(work, GIVEN_ENERGY) - 0.5 * read(work, FIELD_SQUARED), 0);
  let p = least;
  let change = 0.0;
  let swings = 0.0;
  for (let n = 0; n < MOST_ITERATIONS && p === p; n++) {
    const xi = xiAtPressure(work, p);
    tryXi(work, eos, xi);
    tally(work, true);
    const earlier = change;
    change = read(work, TRIAL_P) - p;
    p = read(work, TRIAL_P);
    if (changesSign(earlier, change)) swings++;
    if (abs(change) <= LAST_STEP * xi || swings >= MOST_SWINGS) return true;
    const ratio = change / earlier;
    if (aitken && n % 2 === 1 && ratio > 0 && ratio < 1) p = greater(p + (change * ratio) / (1 - ratio), least);
  }
  // The paper counts a run that reaches the cap as a slow success.
  return p === p;
}

const LARGEST_LORENTZ_FACTOR: f64 = 1e10;

function clippedResidual(work: Ptr, eos: Ptr, xi: f64): f64 {
  const slowness = slownessAt(work, xi);
  const rho = read(work, GIVEN_MASS) * sqrt(slowness);
  const heat = xi * slowness - rho;
  if (!(heat > 0)) write(work, STRAYS, read(work, STRAYS) + 1);
  if (!(xi > 0 && slowness > 0)) return xi - read(work, GIVEN_MASS) * LARGEST_LORENTZ_FACTOR;
  return residualOf(work, xi, slowness, pressureOfHeat(eos, rho, greater(heat, 0)));
}

/** PL-Brent (Palenzuela and others 2015): Brent's method between E - B^2 and 2E - B^2, with W and p clipped. */
export function clippedBrent(work: Ptr, eos: Ptr, bracket: Ptr): bool {
  const low = -fieldExcess(work);
  const high = upperBound(work);
  brentStart(bracket, low, clippedResidual(work, eos, low), high, clippedResidual(work, eos, high));
  for (let n = 0; n < MOST_ITERATIONS && !brentIsDone(bracket); n++) {
    brentTell(bracket, clippedResidual(work, eos, brentNext(bracket, false, true)), false);
    write(work, ITERATIONS, n + 1);
  }
  tryXi(work, eos, brentBest(bracket));
  return brentIsDone(bracket);
}
