// Van der Waals gas, (p + a rho^2) (1 / rho - b) = R T and e = cv T - a rho (Gallouet, Herard and Seguin 2002, 2.5).
import { load, P, Ptr, read, RHO, store } from "../../lanes";
import { ENERGY_PER_PRESSURE, GAMMA } from "../record";
import { byEnergy, byTemperature, inFull } from "../request";
import { GRUNEISEN, INTERNAL, KELVIN, MODULUS } from "../state";

const GAS_CONSTANT: i32 = 4;
const COVOLUME: i32 = 5;
const ATTRACTION: i32 = 6;

export function describeVanDerWaals(eos: Ptr, request: i32, state: Ptr): void {
  const gamma = read(eos, GAMMA);
  const rho = load(state, RHO);
  const cohesion = read(eos, ATTRACTION) * rho * rho;
  const free = 1 - read(eos, COVOLUME) * rho;
  const perFree = 1 / free;

  if (byTemperature(request)) store(state, P, read(eos, GAS_CONSTANT) * rho * load(state, KELVIN) * perFree - cohesion);
  if (byEnergy(request)) store(state, P, (gamma - 1) * (load(state, INTERNAL) + cohesion) * perFree - cohesion);
  const thermal = load(state, P) + cohesion;
  if (!byEnergy(request)) store(state, INTERNAL, thermal * free * read(eos, ENERGY_PER_PRESSURE) - cohesion);
  store(state, MODULUS, rho > 0 && free > 0 ? gamma * thermal * perFree - 2 * cohesion : NaN);
  if (!inFull(request)) return;
  store(state, GRUNEISEN, (gamma - 1) * perFree);
  store(state, KELVIN, (thermal * free) / (read(eos, GAS_CONSTANT) * rho));
}
