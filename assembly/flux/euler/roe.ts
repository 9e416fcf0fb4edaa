import {
  abs,
  any,
  few,
  ENERGY,
  EXTRA,
  firstTangentRow,
  greater,
  LANES,
  lesser,
  load,
  Mask,
  MASS,
  normalRow,
  P,
  Ptr,
  Real,
  RHO,
  ROW,
  secondTangentRow,
  store,
} from "../../lanes";
import { storeCarriers } from "../../models/euler/carriers";
import { soundSpeed, stiffness } from "../../models/euler/gas";
import { roeDensity, roeEnthalpy, roeMean, roeSoundSpeed, roeWeight } from "../../models/euler/roe-average";
import { velocities } from "../../models/velocities";
import { riemannScratch } from "../../riemann/scratch";
import { storePhysicalFlux } from "./physical";

declare const entropyFix: bool;

// Rows of the scratch: both physical fluxes, then speed times strength of the parts of each acoustic wave.
const RIGHT_FLUX: i32 = EXTRA;
const SLOW_LEFTWARD: i32 = 2 * EXTRA;
const SLOW_RIGHTWARD: i32 = 2 * EXTRA + ROW;
const FAST_LEFTWARD: i32 = 2 * EXTRA + 2 * ROW;
const FAST_RIGHTWARD: i32 = 2 * EXTRA + 3 * ROW;

/**
 * |speed|, raised to the chord of |x| between the two sides' own speeds where these part across zero (Harten and
 * Hyman 1983). It has no constant to tune, and leaves shocks and supersonic faces alone.
 */
function sonicViscosity(speed: Real, speedL: Real, speedR: Real): Real {
  const low = lesser(speedL, 0);
  const high = greater(speedR, 0);
  const chord = (speed * (high + low) - 2 * (low * high)) / (high - low);
  return low < 0 && high > 0 ? greater(abs(speed), chord) : abs(speed);
}

/** A speed u +- c changes sign only if one side is supersonic. Half of that leaves room for round-off. */
function nearsSound(state: Ptr, normal: i32): Mask {
  return 2 * load(state, RHO) * load(state, normal) * load(state, normal) > stiffness(state);
}

/** One row of the flux, from that row of the two acoustic eigenvectors. The mean at u = 0 keeps walls tight. @inline */
function upwind(row: i32, u: Real, slow: Real, fast: Real): Real {
  const at = riemannScratch;
  const fromLeft = load(at, row) + (load(at, SLOW_LEFTWARD) * slow + load(at, FAST_LEFTWARD) * fast);
  const fromRight = load(at, RIGHT_FLUX + row) - (load(at, SLOW_RIGHTWARD) * slow + load(at, FAST_RIGHTWARD) * fast);
  return u > 0 ? fromLeft : u < 0 ? fromRight : 0.5 * (fromLeft + fromRight);
}

/** Roe (1981), summed from the side upwind of the contact, so that only the acoustic waves enter. */
export function fluxRoe(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    const wL = roeWeight(l, r);
    const wR = roeWeight(r, l);
    const density = roeDensity(l, r);
    const u = roeMean(l, r, wL, wR, normal);
    const c = roeSoundSpeed(l, r, wL, wR);
    const enthalpy = roeEnthalpy(l, r, wL, wR);
    const uL = load(l, normal);
    const uR = load(r, normal);

    const slow = u - c;
    const fast = u + c;
    let slowViscosity = abs(slow);
    let fastViscosity = abs(fast);
    if (entropyFix && any(nearsSound(l, normal) || nearsSound(r, normal))) {
      const cL = soundSpeed(l);
      const cR = soundSpeed(r);
      slowViscosity = sonicViscosity(slow, uL - cL, uR - cR);
      fastViscosity = sonicViscosity(fast, uL + cL, uR + cR);
    }

    const pressureJump = load(r, P) - load(l, P);
    const impact = density * c * (uR - uL);
    const quarter = 0.25 / (c * c);
    const halfSlow = (pressureJump - impact) * quarter;
    const halfFast = (pressureJump + impact) * quarter;
    storePhysicalFlux(l, riemannScratch, axis);
    storePhysicalFlux(r, riemannScratch + RIGHT_FLUX, axis);
    store(riemannScratch, SLOW_LEFTWARD, (slow - slowViscosity) * halfSlow);
    store(riemannScratch, SLOW_RIGHTWARD, (slow + slowViscosity) * halfSlow);
    store(riemannScratch, FAST_LEFTWARD, (fast - fastViscosity) * halfFast);
    store(riemannScratch, FAST_RIGHTWARD, (fast + fastViscosity) * halfFast);

    store(flux + i, MASS, upwind(MASS, u, 1, 1));
    store(flux + i, normal, upwind(normal, u, slow, fast));
    store(flux + i, ENERGY, upwind(ENERGY, u, enthalpy - u * c, enthalpy + u * c));
    for (let k = 1; k < few(velocities); k++) {
      const row = k === 1 ? firstTangentRow(axis) : secondTangentRow(axis);
      const tangent = roeMean(l, r, wL, wR, row);
      store(flux + i, row, upwind(row, u, tangent, tangent));
    }

    // The acoustic waves carry the mean composition (Chargy et al. 1990, eqs. 80 and 81).
    const ownL = u > 0 ? uL : u < 0 ? 0 : 0.5 * uL;
    const ownR = u > 0 ? 0 : u < 0 ? uR : 0.5 * uR;
    const acoustic = load(flux + i, MASS) - (ownL * load(l, RHO) + ownR * load(r, RHO));
    const carryL = ownL + (wL * acoustic) / load(l, RHO);
    const carryR = ownR + (wR * acoustic) / load(r, RHO);
    storeCarriers(flux + i, carryL, carryR, greater(u, 0), lesser(u, 0));
  }
}
