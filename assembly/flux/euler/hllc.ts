import {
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

/** Stores the flux of one tangential momentum, and returns the square of that velocity. */
function carryTangent(l: Ptr, r: Ptr, flux: Ptr, row: i32, fromLeft: Mask, massFlux: Real): Real {
  const tangent = fromLeft ? load(l, row) : load(r, row);
  store(flux, row, massFlux * tangent);
  return tangent * tangent;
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
  const first = firstTangentRow(axis);
  const second = secondTangentRow(axis);
  // Sound speeds wait in the flux block: as two loops, each chain of divisions is short enough to overlap with the next.
  for (let i = 0; i < count; i += LANES) {
    store(flux + i, MASS, soundSpeed(left + i));
    store(flux + i, ENERGY, soundSpeed(right + i));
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
    const cL = load(flux + i, MASS);
    const cR = load(flux + i, ENERGY);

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
    const contact = (pR - pL + (mL * uL - mR * uR)) / (mL - mR);

    // Only the side upwind of the contact matters.
    const fromLeft = contact > 0;
    const rho = fromLeft ? rhoL : rhoR;
    const u = fromLeft ? uL : uR;
    const p = fromLeft ? pL : pR;
    const relative = fromLeft ? relativeL : relativeR;
    const supersonic = (u + relative) * contact > 0;
    const uFace = supersonic ? u : contact;
    const slip = uFace - u;
    const squeeze = slip / (relative - slip);
    const m = rho * relative;
    const pFace = p + m * slip;
    const massFlux = (rho + rho * squeeze) * uFace;
    store(flux + i, MASS, massFlux);
    store(flux + i, normal, massFlux * uFace + pFace);

    let speedSquared = u * u;
    if (velocities > 1) speedSquared += carryTangent(l, r, flux + i, first, fromLeft, massFlux);
    if (velocities > 2) speedSquared += carryTangent(l, r, flux + i, second, fromLeft, massFlux);
    const energy = (fromLeft ? heat(l) : heat(r)) + 0.5 * rho * speedSquared;
    store(flux + i, ENERGY, (energy + squeeze * (energy + p + m * contact) + pFace) * uFace);
    const carry = (1 + squeeze) * uFace;
    storeCarriers(flux + i, fromLeft ? carry : 0, fromLeft ? 0 : carry, greater(contact, 0), lesser(contact, 0));
  }
}
