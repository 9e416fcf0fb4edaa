// HLL fluxes whose middle states hold the source of the face (Cao, Ghazizadeh and LeFloch 2019, 4.37).
import { abs, clamp, greater, LANES, lesser, load, normalRow, Ptr, Real, RHO, ROW, store, U, V } from "../../lanes";
import {
  energyOf,
  epsSquared,
  forwardSound,
  k,
  momentumOf,
  normalStress,
  stiffness,
  uneven,
} from "../../models/cosmological/fluid";
import { balancedSource, cautiousSource, centredSource } from "../../models/cosmological/geometry";
import { FACE_SOURCE } from "../../models/cosmological/slots";
import { velocities } from "../../models/velocities";

/** Below this share of k^2, Lambda (4.14) counts as zero. */
const SONIC: f64 = 1e-12;

function slowest(l: Ptr, r: Ptr, normal: i32): Real {
  return -greater(forwardSound(-lesser(load(l, normal), load(r, normal))), 0);
}

function fastest(l: Ptr, r: Ptr, normal: i32): Real {
  return greater(forwardSound(greater(load(l, normal), load(r, normal))), 0);
}

/** The source shifts the momentum of both middle states alike (3.35, 4.6). @inline */
function storeFlux(l: Ptr, r: Ptr, flux: Ptr, normal: i32, slow: Real, fast: Real, source: Real): void {
  const perWidth = 1 / (fast - slow);
  const shareL = fast * perWidth;
  const shareR = -slow * perWidth;
  const momentumL = momentumOf(l, normal);
  const momentumR = momentumOf(r, normal);
  const energy = shareL * (momentumL - slow * energyOf(l)) + shareR * (momentumR - fast * energyOf(r));
  const stress =
    shareL * (normalStress(l, normal) - slow * momentumL) + shareR * (normalStress(r, normal) - fast * momentumR);
  store(flux, 0, energy);
  store(flux, ROW, 0);
  store(flux, normal, uneven ? stress + 0.5 * (shareL - shareR) * source : stress);
  if (uneven) store(flux, FACE_SOURCE * ROW, source);
  if (velocities === 1) return;
  const across = U + V - normal;
  const carriedL = shareL * (load(l, normal) - slow) * momentumOf(l, across);
  store(flux, across, carriedL + shareR * (load(r, normal) - fast) * momentumOf(r, across));
}

/** What the jump in energy between the two middle states (4.17, 4.18) adds to its flux. Neither may be negative (4.19). @inline */
function standingJump(l: Ptr, r: Ptr, normal: i32, slow: Real, fast: Real, source: Real): Real {
  const perWidth = 1 / (fast - slow);
  const product = load(l, normal) * load(r, normal);
  const subsonic = k * k - product;
  const inertia = 1 - epsSquared * stiffness() * product;
  const sonicJump = (1 - stiffness() * stiffness()) * (load(r, RHO) - load(l, RHO));
  const jump = abs(subsonic) < SONIC * k * k * inertia ? sonicJump : (source * inertia) / subsonic;
  const fromRight = fast * energyOf(r) - momentumOf(r, normal);
  const middle = perWidth * (fromRight + (momentumOf(l, normal) - slow * energyOf(l)));
  return clamp(-(slow * fast) * perWidth * jump, -fast * middle, -slow * middle);
}

export function fluxWellBalanced(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    const slow = slowest(l, r, normal);
    const fast = fastest(l, r, normal);
    let source: Real = 0;
    if (uneven) source = balancedSource(l, r);
    storeFlux(l, r, flux + i, normal, slow, fast, source);
    if (uneven) store(flux + i, 0, load(flux + i) + standingJump(l, r, normal, slow, fast, source));
  }
}

export function fluxHll(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    storeFlux(l, r, flux + i, normal, slowest(l, r, normal), fastest(l, r, normal), centredSource(l, r));
  }
}

export function fluxRusanov(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    const speed = forwardSound(greater(abs(load(l, normal)), abs(load(r, normal))));
    storeFlux(l, r, flux + i, normal, -speed, speed, cautiousSource(l, r));
  }
}
