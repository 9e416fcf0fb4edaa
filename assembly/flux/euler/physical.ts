import { ENERGY, LANES, load, MASS, normalRow, P, Ptr, RHO, ROW, store, U } from "../../lanes";
import { totalEnergy } from "../../models/euler/gas";
import { velocities } from "../../models/velocities";

/** The Euler flux of one state. */
export function storePhysicalFlux(state: Ptr, flux: Ptr, axis: i32): void {
  const normal = normalRow(axis);
  const u = load(state, normal);
  const p = load(state, P);
  const massFlux = load(state, RHO) * u;
  store(flux, ENERGY, (totalEnergy(state) + p) * u);
  for (let row = U; row < U + velocities * ROW; row += ROW) store(flux, row, massFlux * load(state, row));
  store(flux, normal, massFlux * u + p);
  store(flux, MASS, massFlux);
}

export function fluxPhysical(states: Ptr, flux: Ptr, count: i32, axis: i32): void {
  for (let i = 0; i < count; i += LANES) storePhysicalFlux(states + i, flux + i, axis);
}
