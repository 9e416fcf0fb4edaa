// Noble-Abel stiffened gas, p = (gamma - 1) (e - q) / (1 / rho - b) - gamma pInf (Le Metayer and Saurel 2016).
import { load, P, Ptr, read, RHO, store } from "../../lanes";
import { ENERGY_PER_PRESSURE, GAMMA, HEAT_CAPACITY, KIND, STIFFENED } from "../record";
import { byEnergy, byTemperature, inFull, stiffening } from "../request";
import { GRUNEISEN, INTERNAL, KELVIN, MODULUS } from "../state";

const COVOLUME: i32 = 5;
const HEAT_OF_FORMATION: i32 = 6;

/** Serves the ideal and the stiffened gas too, whose records end before b and q. */
export function describeNobleAbel(eos: Ptr, request: i32, state: Ptr): void {
  const plain = i32(read(eos, KIND)) === STIFFENED;
  const gamma = read(eos, GAMMA);
  const pInf = stiffening(eos, request);
  const rho = load(state, RHO);
  const free = 1 - (plain ? 0.0 : read(eos, COVOLUME)) * rho;
  const perFree = 1 / free;
  const cold = pInf * free + (plain ? 0.0 : read(eos, HEAT_OF_FORMATION)) * rho;
  const perKelvin = (gamma - 1) * read(eos, HEAT_CAPACITY) * rho * perFree;

  if (byTemperature(request)) store(state, P, perKelvin * load(state, KELVIN) - pInf);
  if (byEnergy(request)) store(state, P, (gamma - 1) * (load(state, INTERNAL) - cold) * perFree - pInf);
  const thermal = load(state, P) + pInf;
  if (!byEnergy(request)) store(state, INTERNAL, thermal * free * read(eos, ENERGY_PER_PRESSURE) + cold);
  store(state, MODULUS, rho > 0 && free > 0 ? gamma * thermal * perFree : NaN);
  if (!inFull(request)) return;
  store(state, GRUNEISEN, (gamma - 1) * perFree);
  store(state, KELVIN, thermal / perKelvin);
}
