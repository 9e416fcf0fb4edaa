// Barotropic relativistic fluids, p = coefficient rho^gamma, in which rho is the proper energy density and c = 1.
// The linear one has gamma = 1 and the coefficient k^2.
import { pow, Ptr, read, Real } from "../lanes";
import { BAROTROPIC_FLUID, PRESSURE_FACTOR, GAMMA, KIND } from "./record";

export function isBarotropic(eos: Ptr): bool {
  return read(eos, KIND) === BAROTROPIC_FLUID;
}

export function isLinear(eos: Ptr): bool {
  return read(eos, GAMMA) === 1;
}

export function barotropicPressure(eos: Ptr, rho: Real): Real {
  if (isLinear(eos)) return read(eos, PRESSURE_FACTOR) * rho;
  return read(eos, PRESSURE_FACTOR) * pow(rho, read(eos, GAMMA));
}

export function barotropicSoundSquared(eos: Ptr, rho: Real, p: Real): Real {
  if (isLinear(eos)) return read(eos, PRESSURE_FACTOR);
  return (read(eos, GAMMA) * p) / rho;
}
