// The force of the geometry b, integrated from one state to another (Cao, Ghazizadeh and LeFloch 2019).
import { abs, lesser, load, log1p, Ptr, Real, RHO, square, U, V } from "../../lanes";
import { velocities } from "../velocities";
import { epsSquared, k, LOG_B, properDensity } from "./fluid";

/** The paper's alpha. */
declare const sourceSwitch: f64;

function logRise(l: Ptr, r: Ptr): Real {
  return load(r, LOG_B) - load(l, LOG_B);
}

/** The force on a unit of rho, at the mean velocity (4.25). */
function specificForce(l: Ptr, r: Ptr): Real {
  const along = square(load(l, U) + load(r, U));
  const sum: Real = velocities > 1 ? along + square(load(l, V) + load(r, V)) : along;
  return 2 * k * k * (1 - 0.25 * epsSquared * sum) * logRise(l, r);
}

/** (3.34) @inline */
export function centredSource(l: Ptr, r: Ptr): Real {
  return 0.5 * (load(l, RHO) + load(r, RHO)) * specificForce(l, r);
}

/** (4.30) and (4.31), or (4.35) at a jump. It is zero if either side is a vacuum; the paper asks for both. @inline */
export function balancedSource(l: Ptr, r: Ptr): Real {
  const rhoL = load(l, RHO);
  const rhoR = load(r, RHO);
  const rise = rhoR - rhoL;
  const thinner = lesser(rhoL, rhoR);
  // In terms of the thinner side, so that a mirror changes only signs.
  const excess = abs(rise) / thinner;
  const harmonic = thinner * (2 - 2 / (2 + excess));
  const defect = k * k * (harmonic * log1p(excess) - abs(rise));
  const main = harmonic * specificForce(l, r);
  const full = rise > 0 ? main - defect : main + defect;
  return thinner > 0 ? (abs(full) < sourceSwitch * abs(main) ? full : main) : 0;
}

/** Bounded by the pressure of either side, so that a short step drives neither past the speed of light. */
export function cautiousSource(l: Ptr, r: Ptr): Real {
  return 2 * k * k * lesser(properDensity(l), properDensity(r)) * logRise(l, r);
}
