import {
  all,
  any,
  ENERGY,
  EXTRA,
  firstTangentRow,
  greater,
  LANES,
  lesser,
  load,
  loadEither,
  Mask,
  MASS,
  normalRow,
  P,
  Ptr,
  Real,
  RHO,
  ROW,
  secondTangentRow,
  sqrt,
  store,
} from "../../lanes";
import { storeCarriers } from "../../models/euler/carriers";
import { heat, soundSpeed } from "../../models/euler/gas";
import { velocities } from "../../models/velocities";

// Sound speeds are found this many faces ahead and wait in the flux block, so that no face waits for its square roots.
const LEAD: i32 = 2 * LANES;
const LEFT_SOUND: i32 = MASS;
const RIGHT_SOUND: i32 = ENERGY;

/** Unless the lanes are `mixed`, `l` is the upwind side of all of them. */
function upwind(l: Ptr, r: Ptr, row: i32, fromLeft: Mask, mixed: bool): Real {
  return mixed ? loadEither(fromLeft, l, r, row) : load(l, row);
}

/** Only the side upwind of the contact matters. @inline */
function storeUpwindFlux(l: Ptr, r: Ptr, flux: Ptr, axis: i32, contact: Real, relative: Real, mixed: bool): void {
  const normal = normalRow(axis);
  const fromLeft = contact > 0;
  const rho = upwind(l, r, RHO, fromLeft, mixed);
  const u = upwind(l, r, normal, fromLeft, mixed);
  const p = upwind(l, r, P, fromLeft, mixed);
  const supersonic = (u + relative) * contact > 0;
  const uFace = supersonic ? u : contact;
  const slip = uFace - u;
  const squeeze = slip / (relative - slip);
  const m = rho * relative;
  const pFace = p + m * slip;
  const massFlux = (rho + rho * squeeze) * uFace;
  store(flux, MASS, massFlux);
  store(flux, normal, massFlux * uFace + pFace);

  let speedSquared = u * u;
  if (velocities > 1) {
    const tangent = upwind(l, r, firstTangentRow(axis), fromLeft, mixed);
    store(flux, firstTangentRow(axis), massFlux * tangent);
    speedSquared += tangent * tangent;
  }
  if (velocities > 2) {
    const second = upwind(l, r, secondTangentRow(axis), fromLeft, mixed);
    store(flux, secondTangentRow(axis), massFlux * second);
    speedSquared += second * second;
  }
  const energy = (mixed ? (fromLeft ? heat(l) : heat(r)) : heat(l)) + 0.5 * rho * speedSquared;
  store(flux, ENERGY, (energy + squeeze * (energy + p + m * contact) + pFace) * uFace);
  const carry = (1 + squeeze) * uFace;
  storeCarriers(flux, fromLeft ? carry : 0, fromLeft ? 0 : carry, greater(contact, 0), lesser(contact, 0));
}

function storeSoundSpeeds(l: Ptr, r: Ptr, flux: Ptr): void {
  store(flux, LEFT_SOUND, soundSpeed(l));
  store(flux, RIGHT_SOUND, soundSpeed(r));
}

/** @inline */
function storeFlux(l: Ptr, r: Ptr, flux: Ptr, axis: i32, estimated: bool): void {
  const normal = normalRow(axis);
  const rhoL = load(l, RHO);
  const rhoR = load(r, RHO);
  const uL = load(l, normal);
  const uR = load(r, normal);
  const pL = load(l, P);
  const pR = load(r, P);
  const cL = load(flux, LEFT_SOUND);
  const cR = load(flux, RIGHT_SOUND);

  // Wave speeds relative to each side's own gas, so that a cold, fast stream keeps its sound speed.
  const jump = uR - uL;
  let relativeL = lesser(-cL, jump - cR);
  let relativeR = greater(cR, cL - jump);
  const collides = jump < -0.25 * (cL + cR);
  if (any(collides)) {
    const rootL = sqrt(rhoL);
    const rootR = sqrt(rhoR);
    const wL = rootL / (rootL + rootR);
    const wR = rootR / (rootL + rootR);
    const c = sqrt(wL * cL * cL + wR * cR * cR + 0.5 * (wL * wR) * jump * jump);
    relativeL = collides ? lesser(-cL, wR * jump - c) : relativeL;
    relativeR = collides ? greater(cR, c - wL * jump) : relativeR;
  }
  if (estimated) {
    const known = load(flux, EXTRA) < 0;
    relativeL = known ? load(flux, EXTRA) : relativeL;
    relativeR = known ? load(flux, EXTRA + ROW) : relativeR;
  }
  const mL = rhoL * relativeL;
  const mR = rhoR * relativeR;

  const contact = (pR - pL + (mL * uL - mR * uR)) / (mL - mR);
  const fromLeft = contact > 0;
  // Neighbouring faces nearly always agree, and a branch is far cheaper than choosing each value.
  if (all(fromLeft)) storeUpwindFlux(l, l, flux, axis, contact, relativeL, false);
  else if (LANES === 1 || !any(fromLeft)) storeUpwindFlux(r, r, flux, axis, contact, relativeR, false);
  else storeUpwindFlux(l, r, flux, axis, contact, fromLeft ? relativeL : relativeR, true);
}

/**
 * HLLC (Toro, Spruce and Speares 1994) with the wave speeds of Davis (1988), which are cheap and cannot cross.
 * They are far too fast where streams collide, so there it takes those of Einfeldt (1988).
 * Like every flux: from blocks of left and right primitive states to a block of fluxes through `count` faces.
 */
export function fluxHllc(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  hllcRow(left, right, flux, count, axis, false);
}

/**
 * If `estimated`, the two rows from EXTRA of the flux block hold wave speeds to use instead, except where NaN.
 * @inline
 */
export function hllcRow(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32, estimated: bool): void {
  for (let i = 0; i < LEAD && i < count; i += LANES) storeSoundSpeeds(left + i, right + i, flux + i);
  for (let i = 0; i < count; i += LANES) {
    if (i < count - LEAD) storeSoundSpeeds(left + i + LEAD, right + i + LEAD, flux + i + LEAD);
    storeFlux(left + i, right + i, flux + i, axis, estimated);
  }
}
