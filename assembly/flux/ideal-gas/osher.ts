// Osher and Solomon (1982), for two gases after Chargy et al. (1990): the path from left to right runs along each side's
// isentrope to a common pressure. `order` is 1 if it starts with the wave u - c, as a real fan does, and -1 for u + c.
// `side` is 1 on the left and -1 on the right.
import {
  abs,
  all,
  any,
  ENERGY,
  exp,
  expm1,
  greater,
  LANES,
  lesser,
  load,
  log,
  log1p,
  MASS,
  normalRow,
  P,
  Ptr,
  Real,
  RHO,
  store,
} from "../../lanes";
import { storeCarriers } from "../../models/euler/carriers";
import { soundSpeed } from "../../models/euler/gas";
import { gammaOf } from "../../models/euler/stiffened-gas";
import { riemannScratch } from "../../riemann/scratch";
import { LEFT_PART, RIGHT_PART, storeFromParts } from "./parts";

const MOST_ITERATIONS: i32 = 40;
/** The iteration is quadratic, so a step this short leaves only round-off. */
const LAST_STEP: f64 = 1e-8;

function signOf(x: Real): Real {
  return x > 0 ? 1 : x < 0 ? -1 : 0;
}

/** On an isentrope, c goes as p to this power. */
function soundExponent(state: Ptr): Real {
  return 0.5 - 0.5 / gammaOf(state);
}

/** How much faster the gas would be, were it to expand into a vacuum. */
function escapeSpeed(state: Ptr): Real {
  return (2 * soundSpeed(state)) / (gammaOf(state) - 1);
}

/**
 * ln(p* / sqrt(pL pR)), where `tilt` is ln sqrt(pR / pL); -Infinity if the isentropes meet only in a vacuum. Each step
 * fits one exponential to the sum of two, so the first is exact if the gases are alike.
 */
function meetingPressure(l: Ptr, r: Ptr, tilt: Real, parting: Real): Real {
  const aL = escapeSpeed(l);
  const aR = escapeSpeed(r);
  const zL = soundExponent(l);
  const zR = soundExponent(r);
  const meets = parting < aL + aR;
  let done = !meets;
  let y: Real = 0;
  for (let n = 0; n < MOST_ITERATIONS && !all(done); n++) {
    const gainL = aL * expm1(zL * (y + tilt));
    const gainR = aR * expm1(zR * (y - tilt));
    const sum = aL + gainL + (aR + gainR);
    const excess = gainL + gainR + parting;
    const step = log1p(-excess / sum) * (sum / (zL * (aL + gainL) + zR * (aR + gainR)));
    y = done ? y : y + step;
    done = done || zL === zR || !(abs(excess) > LAST_STEP * (aL + aR));
  }
  return meets ? (done ? y : NaN) : -Infinity;
}

/** Adds `weight` times the flux of the state on the isentrope that has velocity `u` and these ratios to the side's own. */
function addState(state: Ptr, part: Ptr, normal: i32, weight: Real, u: Real, rhoRatio: Real, pRatio: Real): void {
  const gamma = gammaOf(state);
  const mass = weight === 0 ? 0 : weight * rhoRatio * load(state, RHO) * u;
  const p = weight === 0 ? 0 : weight * pRatio * load(state, P);
  store(part, MASS, load(part, MASS) + mass);
  store(part, normal, load(part, normal) + (mass * u + p));
  store(part, ENERGY, load(part, ENERGY) + u * ((gamma / (gamma - 1)) * p + 0.5 * mass * u));
}

/** One side's share: its own state, its sonic state and its star state, each weighted by the signs of the waves beside it. */
function storePart(state: Ptr, part: Ptr, side: f64, order: f64, normal: i32, logRatio: Real, uStar: Real): void {
  const gamma = gammaOf(state);
  const u = load(state, normal);
  const wave = side * order * soundSpeed(state);
  const outer = side * signOf(u - wave);
  const inner = side * signOf(uStar - wave * exp(soundExponent(state) * logRatio));
  store(part, MASS, 0);
  store(part, normal, 0);
  store(part, ENERGY, 0);
  addState(state, part, normal, 0.5 * (1 + outer), u, 1, 1);
  if (any(inner !== outer)) {
    const sonic = greater((2 + ((gamma - 1) * u) / wave) / (gamma + 1), 0);
    const logSonic = log(sonic) / soundExponent(state);
    addState(state, part, normal, 0.5 * (inner - outer), wave * sonic, exp(logSonic / gamma), exp(logSonic));
  }
  addState(state, part, normal, 0.5 * (side * signOf(uStar) - inner), uStar, exp(logRatio / gamma), exp(logRatio));
}

function osher(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32, order: f64): void {
  const normal = normalRow(axis);
  const partL = riemannScratch + LEFT_PART;
  const partR = riemannScratch + RIGHT_PART;
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    const pL = load(l, P);
    const pR = load(r, P);
    // Always the logarithm of the ratio above 1, so that mirroring changes no bit.
    const tilt = 0.5 * signOf(pR - pL) * log(greater(pL, pR) / lesser(pL, pR));
    const y = meetingPressure(l, r, tilt, order * (load(r, normal) - load(l, normal)));
    const uL = load(l, normal) - order * escapeSpeed(l) * expm1(soundExponent(l) * (y + tilt));
    const uR = load(r, normal) + order * escapeSpeed(r) * expm1(soundExponent(r) * (y - tilt));
    const contact = 0.5 * (uL + uR);
    const vacuum = y === -Infinity;
    storePart(l, partL, 1, order, normal, y + tilt, vacuum ? uL : contact);
    storePart(r, partR, -1, order, normal, y - tilt, vacuum ? uR : contact);
    storeFromParts(l, r, flux + i, axis);
    const speedL = load(partL, MASS) / load(l, RHO);
    storeCarriers(flux + i, speedL, load(partR, MASS) / load(r, RHO), greater(contact, 0), lesser(contact, 0));
  }
}

export function fluxOsher(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  osher(left, right, flux, count, axis, -1);
}

export function fluxOsherPhysical(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  osher(left, right, flux, count, axis, 1);
}
