import {
  ENERGY,
  firstTangentRow,
  LANES,
  load,
  MASS,
  normalRow,
  P,
  Ptr,
  RHO,
  secondTangentRow,
  store,
} from "../../lanes";
import { totalEnergy } from "../../models/euler/gas";
import { velocities } from "../../models/velocities";

/** The Euler flux of one state. @inline */
export function storePhysicalFlux(state: Ptr, flux: Ptr, axis: i32): void {
  const normal = normalRow(axis);
  const u = load(state, normal);
  const p = load(state, P);
  const massFlux = load(state, RHO) * u;
  store(flux, ENERGY, (totalEnergy(state) + p) * u);
  if (velocities > 1) store(flux, firstTangentRow(axis), massFlux * load(state, firstTangentRow(axis)));
  if (velocities > 2) store(flux, secondTangentRow(axis), massFlux * load(state, secondTangentRow(axis)));
  store(flux, normal, massFlux * u + p);
  store(flux, MASS, massFlux);
}

export function fluxPhysical(states: Ptr, flux: Ptr, count: i32, axis: i32): void {
  for (let i = 0; i < count; i += LANES) storePhysicalFlux(states + i, flux + i, axis);
}
