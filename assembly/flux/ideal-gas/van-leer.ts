import { abs, ENERGY, LANES, load, MASS, normalRow, P, Ptr, Real, RHO, square, store } from "../../lanes";
import { storeCarriers } from "../../models/euler/carriers";
import { soundSpeed } from "../../models/euler/gas";
import { gammaOf } from "../../models/euler/stiffened-gas";
import { riemannScratch } from "../../riemann/scratch";
import { LEFT_PART, RIGHT_PART, storeFromParts } from "./parts";

/** What one side sends towards the other: rightward if `sign` is 1. */
function storePart(state: Ptr, part: Ptr, sign: f64, normal: i32): Real {
  const rho = load(state, RHO);
  const u = load(state, normal);
  const c = soundSpeed(state);
  const gamma = gammaOf(state);
  const subsonic = abs(u) < c;
  const speed = subsonic ? (sign * square(c + sign * u)) / (4 * c) : sign * u > 0 ? u : 0;
  const mass = rho * speed;
  const w = (gamma - 1) * u + 2 * sign * c;
  store(part, MASS, mass);
  store(part, normal, subsonic ? (mass * w) / gamma : sign * u > 0 ? mass * u + load(state, P) : 0);
  store(part, ENERGY, mass * (subsonic ? (0.5 * w * w) / (gamma * gamma - 1) : (c * c) / (gamma - 1) + 0.5 * u * u));
  return speed;
}

/** Flux-vector splitting (van Leer 1982), each side with its own gamma (Chargy et al. 1990, eqs. 43 and 44). */
export function fluxVanLeer(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const speedL = storePart(left + i, riemannScratch + LEFT_PART, 1, normalRow(axis));
    const speedR = storePart(right + i, riemannScratch + RIGHT_PART, -1, normalRow(axis));
    storeFromParts(left + i, right + i, flux + i, axis);
    storeCarriers(flux + i, speedL, speedR, speedL, speedR);
  }
}
