import {
  abs,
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
  Real,
  RHO,
  ROW,
  secondTangentRow,
  store,
  U,
} from "../../lanes";
import { storeCarriers } from "../../models/euler/carriers";
import { soundSpeed, totalEnergy } from "../../models/euler/gas";
import { velocities } from "../../models/velocities";

/**
 * The flux of one mean state between two waves, `slow` <= 0 <= `fast` (Harten, Lax and van Leer 1983). Written as what
 * each side carries through the face, so that cold gas keeps its pressure and gas at rest feels exactly its own.
 * @inline
 */
export function storeTwoWaveFlux(l: Ptr, r: Ptr, flux: Ptr, slow: Real, fast: Real, normal: i32): void {
  const axis = i32((normal - U) / ROW);
  const perWidth = 1 / (fast - slow);
  const shareL = fast * perWidth;
  const shareR = -slow * perWidth;
  const uL = load(l, normal);
  const uR = load(r, normal);
  const pL = load(l, P);
  const pR = load(r, P);
  const carryL = shareL * (uL - slow);
  const carryR = shareR * (uR - fast);
  const massL = carryL * load(l, RHO);
  const massR = carryR * load(r, RHO);
  const energy = carryL * totalEnergy(l) + shareL * pL * uL + (carryR * totalEnergy(r) + shareR * pR * uR);
  store(flux, MASS, massL + massR);
  store(flux, ENERGY, energy);
  store(flux, normal, massL * uL + massR * uR + (pL === pR ? pL : shareL * pL + shareR * pR));
  const first = firstTangentRow(axis);
  const second = secondTangentRow(axis);
  if (velocities > 1) store(flux, first, massL * load(l, first) + massR * load(r, first));
  if (velocities > 2) store(flux, second, massL * load(l, second) + massR * load(r, second));
  storeCarriers(flux, carryL, carryR, carryL, carryR);
}

/** With the wave speeds of Davis (1988). */
export function fluxHll(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  for (let i = 0; i < count; i += LANES) {
    const uL = load(left + i, normal);
    const uR = load(right + i, normal);
    const cL = soundSpeed(left + i);
    const cR = soundSpeed(right + i);
    const slow = lesser(lesser(uL - cL, uR - cR), 0);
    const fast = greater(greater(uL + cL, uR + cR), 0);
    storeTwoWaveFlux(left + i, right + i, flux + i, slow, fast, normal);
  }
}

/** Rusanov (1961): both waves at the fastest speed of either side. */
export function fluxRusanov(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    const speed = greater(abs(load(l, normal)) + soundSpeed(l), abs(load(r, normal)) + soundSpeed(r));
    storeTwoWaveFlux(l, r, flux + i, -speed, speed, normal);
  }
}
