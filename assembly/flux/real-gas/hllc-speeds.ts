// HLLC with the other wave speeds of Chen et al. (2019), section 4.2.1.
import { P_INF } from "../../eos/record";
import {
  any,
  EXTRA,
  greater,
  LANES,
  lesser,
  load,
  normalRow,
  P,
  pow,
  Ptr,
  read,
  Real,
  RHO,
  ROW,
  sqrt,
  store,
} from "../../lanes";
import { eos, soundSpeed, stiffness } from "../../models/euler/gas";
import { roeSoundSpeed, roeWeight } from "../../models/euler/roe-average";
import { hllcRow } from "../euler/hllc";
import { EACH, LARGEST, LEAST, MEAN, UPWIND } from "./gamma-rules";

declare const gammaRule: i32;

/** The linear guess at p* serves up to this ratio of pressures (Toro 2009, 9.5.2). */
const MILD_RATIO: f64 = 2;

/**
 * Leaves the speeds, relative to each side's gas, for `hllcRow`. In a collision these estimates may cross each other or
 * the contact, which the paper does not provide for; NaN then leaves the face to the usual speeds.
 */
function storeSpeeds(l: Ptr, r: Ptr, flux: Ptr, jump: Real, relativeL: Real, relativeR: Real): void {
  const mL = load(l, RHO) * relativeL;
  const mR = load(r, RHO) * relativeR;
  const rise = load(r, P) - load(l, P);
  const slipL = (rise - mR * jump) / (mL - mR);
  const slipR = (rise - mL * jump) / (mL - mR);
  const ordered = relativeL < lesser(slipL, 0) && relativeR > greater(slipR, 0);
  store(flux, EXTRA, ordered ? relativeL : NaN);
  store(flux, EXTRA + ROW, relativeR);
}

/** `towards` is positive where the gas flows from this side to the other. */
function gammaFor(own: Real, other: Real, towards: Real): Real {
  if (gammaRule === EACH) return own;
  if (gammaRule === LEAST) return lesser(own, other);
  if (gammaRule === LARGEST) return greater(own, other);
  const mean = 0.5 * (own + other);
  if (gammaRule === MEAN) return mean;
  const sense = gammaRule === UPWIND ? towards : -towards;
  return sense > 0 ? own : sense < 0 ? other : mean;
}

/** The velocity change per pressure change across a shock to `pStar`. */
function shockAdmittance(rho: Real, p: Real, gamma: Real, pStar: Real): Real {
  return 1 / (sqrt(rho) * sqrt(0.5 * ((gamma + 1) * pStar + (gamma - 1) * p)));
}

/** Eq. 44. */
function machNumber(gamma: Real, p: Real, pStar: Real): Real {
  return sqrt(1 + ((gamma + 1) / (2 * gamma)) * greater(pStar / p - 1, 0));
}

/** Eqs. 42-44, from an estimate of p* by the linear, two-fan or two-shock solution. Pressures count from the vacuum. */
export function fluxHllcPressure(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    const pL = load(l, P) + read(eos, P_INF);
    const pR = load(r, P) + read(eos, P_INF);
    const cL = soundSpeed(l);
    const cR = soundSpeed(r);
    const jump = load(r, normal) - load(l, normal);
    const drift = load(l, normal) + load(r, normal);
    const gammaL = gammaFor(stiffness(l) / pL, stiffness(r) / pR, drift);
    const gammaR = gammaFor(stiffness(r) / pR, stiffness(l) / pL, -drift);

    const linear = greater(0.5 * (pL + pR) - 0.125 * jump * ((load(l, RHO) + load(r, RHO)) * (cL + cR)), 0);
    const least = lesser(pL, pR);
    const largest = greater(pL, pR);
    const gL = shockAdmittance(load(l, RHO), pL, gammaL, linear);
    const gR = shockAdmittance(load(r, RHO), pR, gammaR, linear);
    const mild = largest < MILD_RATIO * least && linear <= largest;
    let pStar = mild ? linear : (gL * pL + gR * pR - jump) / (gL + gR);
    if (any(linear < least)) {
      const gamma = lesser(gammaL, gammaR);
      const z = (gamma - 1) / (2 * gamma);
      const eased = pow(least / largest, z);
      const reserve = greater(cL + cR - 0.5 * (gamma - 1) * jump, 0);
      pStar = linear < least ? least * pow(reserve / (pL < pR ? cL + cR * eased : cR + cL * eased), 1 / z) : pStar;
    }
    const relativeL = least > 0 ? -cL * machNumber(gammaL, pL, pStar) : NaN;
    storeSpeeds(l, r, flux + i, jump, relativeL, cR * machNumber(gammaR, pR, pStar));
  }
  hllcRow(left, right, flux, count, axis, true);
}

/** The speeds of Roe's mean state, no slower than each side's own sound (Batten et al. 1997). */
export function fluxHllcRoe(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    const wL = roeWeight(l, r);
    const wR = roeWeight(r, l);
    const c = roeSoundSpeed(l, r, wL, wR);
    const jump = load(r, normal) - load(l, normal);
    storeSpeeds(l, r, flux + i, jump, lesser(-soundSpeed(l), wR * jump - c), greater(soundSpeed(r), c - wL * jump));
  }
  hllcRow(left, right, flux, count, axis, true);
}
