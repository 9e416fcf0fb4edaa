// Stiffened gas, p = (gamma - 1) rho e - gamma pInf (Harlow and Amsden 1971). `energy` is internal energy per volume.
import { greater, Mask, pow, Ptr, read, Real } from "../lanes";
import { ENERGY_PER_PRESSURE, GAMMA, HEAT_CAPACITY, P_INF } from "./record";

export function stiffenedPressure(eos: Ptr, energy: Real): Real {
  const pInf: Real = read(eos, P_INF);
  return (read(eos, GAMMA) - 1) * (energy - pInf) - pInf;
}

export function stiffenedEnergy(eos: Ptr, p: Real): Real {
  const pInf: Real = read(eos, P_INF);
  return (p + pInf) * read(eos, ENERGY_PER_PRESSURE) + pInf;
}

export function stiffenedBulkModulus(eos: Ptr, p: Real): Real {
  return read(eos, GAMMA) * (p + read(eos, P_INF));
}

export function stiffenedAdmits(eos: Ptr, rho: Real, p: Real): Mask {
  return rho > 0 && p + read(eos, P_INF) > 0;
}

/** (p + pInf) / T */
function pressurePerKelvin(eos: Ptr, rho: Real): Real {
  return (read(eos, GAMMA) - 1) * read(eos, HEAT_CAPACITY) * rho;
}

export function stiffenedTemperature(eos: Ptr, rho: Real, p: Real): Real {
  return (p + read(eos, P_INF)) / pressurePerKelvin(eos, rho);
}

export function stiffenedPressureAt(eos: Ptr, rho: Real, temperature: Real): Real {
  return pressurePerKelvin(eos, rho) * temperature - read(eos, P_INF);
}

export function stiffenedIsentrope(eos: Ptr, rho0: Real, p0: Real, p: Real): Real {
  const pInf = read(eos, P_INF);
  return rho0 * pow(greater(p + pInf, 0) / (p0 + pInf), 1 / read(eos, GAMMA));
}
