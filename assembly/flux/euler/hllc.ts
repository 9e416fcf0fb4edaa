import {
  any,
  ENERGY,
  firstTangentRow,
  greater,
  LANES,
  lesser,
  load,
  MASS,
  normalRow,
  P,
  Ptr,
  RHO,
  secondTangentRow,
  sqrt,
  store,
} from "../../lanes";
import { storeCarriers } from "../../models/euler/carriers";
import { soundSpeed, totalEnergy } from "../../models/euler/gas";
import { velocities } from "../../models/velocities";

/**
 * HLLC (Toro, Spruce and Speares 1994) with the wave speeds of Davis (1988), which are cheap and cannot cross.
 * They are far too fast where streams collide, so there it takes those of Einfeldt (1988).
 * Like every flux: from blocks of left and right primitive states to a block of fluxes through `count` faces.
 */
export function fluxHllc(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  const first = firstTangentRow(axis);
  const second = secondTangentRow(axis);
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    const rhoL = load(l, RHO);
    const rhoR = load(r, RHO);
    const uL = load(l, normal);
    const uR = load(r, normal);
    const pL = load(l, P);
    const pR = load(r, P);
    const cL = soundSpeed(l);
    const cR = soundSpeed(r);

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
    const mL = rhoL * relativeL;
    const mR = rhoR * relativeR;
    const contact = (pR - pL + (mL * uL - mR * uR)) / (mL - mR);

    // Only the side upwind of the contact matters. The star pressure is the mean of both, for symmetry.
    const fromLeft = contact > 0;
    const rho = fromLeft ? rhoL : rhoR;
    const u = fromLeft ? uL : uR;
    const p = fromLeft ? pL : pR;
    const m = fromLeft ? mL : mR;
    const wave = fromLeft ? uL + relativeL : uR + relativeR;
    const energy = fromLeft ? totalEnergy(l) : totalEnergy(r);
    const supersonic = wave * contact > 0;

    const uFace = supersonic ? u : contact;
    const pStar = 0.5 * (pL + mL * (contact - uL) + (pR + mR * (contact - uR)));
    const pFace = supersonic ? p : pStar;
    const slip = uFace - u;
    const perGap = supersonic ? 0 : 1 / (wave - contact);
    const squeeze = slip * perGap;
    const massFlux = (rho + rho * squeeze) * uFace;

    store(flux + i, MASS, massFlux);
    store(flux + i, normal, massFlux * uFace + pFace);
    store(flux + i, ENERGY, (energy + squeeze * (energy + p + m * contact) + pFace) * uFace);
    if (velocities > 1) store(flux + i, first, massFlux * (fromLeft ? load(l, first) : load(r, first)));
    if (velocities > 2) store(flux + i, second, massFlux * (fromLeft ? load(l, second) : load(r, second)));
    const carry = (1 + squeeze) * uFace;
    storeCarriers(flux + i, fromLeft ? carry : 0, fromLeft ? 0 : carry, greater(contact, 0), lesser(contact, 0));
  }
}
