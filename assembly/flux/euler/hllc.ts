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
  MASS,
  normalRow,
  P,
  Ptr,
  Real,
  Mask,
  RHO,
  ROW,
  secondTangentRow,
  sqrt,
  store,
} from "../../lanes";
import { storeCarriers } from "../../models/euler/carriers";
import { heat, soundSpeed } from "../../models/euler/gas";
import { velocities } from "../../models/velocities";

// Between the passes over a row, the flux block holds each side's wave speed, and the contact's in the normal row.
const LEFT_SPEED: i32 = MASS;
const RIGHT_SPEED: i32 = ENERGY;

/** Unless the lanes are `mixed`, `l` is the upwind side of all of them. */
function upwind(l: Ptr, r: Ptr, row: i32, fromLeft: Mask, mixed: bool): Real {
  return mixed ? (fromLeft ? load(l, row) : load(r, row)) : load(l, row);
}

/** Only the side upwind of the contact matters. @inline */
function storeUpwindFlux(l: Ptr, r: Ptr, flux: Ptr, axis: i32, relative: Real, mixed: bool): void {
  const normal = normalRow(axis);
  const contact = load(flux, normal);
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
    const tangent = upwind(l, r, secondTangentRow(axis), fromLeft, mixed);
    store(flux, secondTangentRow(axis), massFlux * tangent);
    speedSquared += tangent * tangent;
  }
  const energy = (mixed ? (fromLeft ? heat(l) : heat(r)) : heat(l)) + 0.5 * rho * speedSquared;
  store(flux, ENERGY, (energy + squeeze * (energy + p + m * contact) + pFace) * uFace);
  const carry = (1 + squeeze) * uFace;
  storeCarriers(flux, fromLeft ? carry : 0, fromLeft ? 0 : carry, greater(contact, 0), lesser(contact, 0));
}

/**
 * HLLC (Toro, Spruce and Speares 1994) with the wave speeds of Davis (1988), which are cheap and cannot cross.
 * They are far too fast where streams collide, so there it takes those of Einfeldt (1988).
 * Like every flux: from blocks of left and right primitive states to a block of fluxes through `count` faces.
 */
export function fluxHllc(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  hllcRow(left, right, flux, count, axis, false);
}

/** If `estimated`, the two rows from EXTRA of the flux block hold wave speeds to use instead, except where NaN. */
export function hllcRow(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32, estimated: bool): void {
  const normal = normalRow(axis);
  // In three passes, each chain of divisions is short enough to overlap with the next.
  for (let i = 0; i < count; i += LANES) {
    store(flux + i, LEFT_SPEED, soundSpeed(left + i));
    store(flux + i, RIGHT_SPEED, soundSpeed(right + i));
  }
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    const rhoL = load(l, RHO);
    const rhoR = load(r, RHO);
    const uL = load(l, normal);
    const uR = load(r, normal);
    const pL = load(l, P);
    const pR = load(r, P);
    const cL = load(flux + i, LEFT_SPEED);
    const cR = load(flux + i, RIGHT_SPEED);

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
      const known = load(flux + i, EXTRA) < 0;
      relativeL = known ? load(flux + i, EXTRA) : relativeL;
      relativeR = known ? load(flux + i, EXTRA + ROW) : relativeR;
    }
    const mL = rhoL * relativeL;
    const mR = rhoR * relativeR;
    store(flux + i, LEFT_SPEED, relativeL);
    store(flux + i, RIGHT_SPEED, relativeR);
    store(flux + i, normal, (pR - pL + (mL * uL - mR * uR)) / (mL - mR));
  }
  for (let i = 0; i < count; i += LANES) {
    const out = flux + i;
    const fromLeft = load(out, normal) > 0;
    const leftward = !any(fromLeft);
    // Neighbouring faces nearly always agree, and choosing an address is far cheaper than choosing each value.
    if (LANES === 1 || leftward || all(fromLeft)) {
      const side = (leftward ? right : left) + i;
      storeUpwindFlux(side, side, out, axis, load(out, leftward ? RIGHT_SPEED : LEFT_SPEED), false);
    } else {
      storeUpwindFlux(left + i, right + i, out, axis, fromLeft ? load(out, LEFT_SPEED) : load(out, RIGHT_SPEED), true);
    }
  }
}
