import {
  abs,
  ENERGY,
  greater,
  LANES,
  lesser,
  load,
  MASS,
  normalRow,
  P,
  Ptr,
  Real,
  RHO,
  square,
  store,
} from "../../lanes";
import { storeCarriers } from "../../models/euler/carriers";
import { soundSpeed, totalEnergy } from "../../models/euler/gas";
import { velocities } from "../../models/velocities";

declare const entropyFix: bool;

/** A relative jump in pressure of one over this switches from the even blend to AUSMV. */
const SWITCH: f64 = 10;
const SONIC_DAMPING: f64 = 0.125;

// Below, `toward` is a side's speed towards the other side.

/** The mass that a side sends. `inertia` is alpha rho, which is the same on both sides of a contact. */
function splitMass(rho: Real, inertia: Real, toward: Real, c: Real): Real {
  const upwind = greater(toward, 0);
  return rho * upwind + (abs(toward) <= c ? inertia * (square(c - abs(toward)) / (4 * c)) : 0);
}

function splitPressure(p: Real, toward: Real, c: Real): Real {
  const mach = toward / c;
  return abs(toward) <= c ? 0.25 * p * square(mach + 1) * (2 - mach) : toward > 0 ? p : 0;
}

/** Damping where exactly one of the acoustic waves opens through a sonic point. */
function sonicDamping(uL: Real, cL: Real, uR: Real, cR: Real): Real {
  const slow = uL - cL < 0 && uR - cR > 0;
  const fast = uL + cL < 0 && uR + cR > 0;
  return SONIC_DAMPING * (slow && !fast ? uR - cR - (uL - cL) : fast && !slow ? uR + cR - (uL + cL) : 0);
}

/** AUSMDV (Wada and Liou 1997). */
export function fluxAusmdv(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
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
    const c = greater(cL, cR);
    const perHeat = 2 / (pL / rhoL + pR / rhoR);
    const massL = splitMass(rhoL, pL * perHeat, uL, c);
    const massR = -splitMass(rhoR, pR * perHeat, -uR, c);
    const mass = massL + massR;
    const blend = lesser((SWITCH * abs(pR - pL)) / lesser(pL, pR), 1);
    let damping: Real = 0;
    if (entropyFix) damping = sonicDamping(uL, cL, uR, cR);

    const speedL = greater(mass, 0) / rhoL + damping;
    const speedR = lesser(mass, 0) / rhoR - damping;
    store(flux + i, MASS, mass + damping * (rhoL - rhoR));
    store(flux + i, ENERGY, speedL * (totalEnergy(l) + pL) + speedR * (totalEnergy(r) + pR));
    for (let n = 0; n < velocities; n++) {
      const row = normalRow(n);
      store(flux + i, row, speedL * rhoL * load(l, row) + speedR * rhoR * load(r, row));
    }
    // So far the momentum is AUSMD's.
    const towardsV = massL * uL + massR * uR - mass * (mass > 0 ? uL : uR);
    const pressure = splitPressure(pL, uL, c) + splitPressure(pR, -uR, c);
    store(flux + i, normal, load(flux + i, normal) + 0.5 * (1 + blend) * towardsV + pressure);
    storeCarriers(flux + i, speedL, speedR, speedL, speedR);
  }
}
