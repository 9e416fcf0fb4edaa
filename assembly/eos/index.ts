// What kernels ask of an equation of state. This form serves ideal and stiffened gases and inlines into its callers;
// index.general.ts serves any EOS.
import { Mask, Ptr, read, Real } from "../lanes";
import { GAMMA } from "./record";
import {
  stiffenedAdmits,
  stiffenedBulkModulus,
  stiffenedEnergy,
  stiffenedIsentrope,
  stiffenedPressure,
  stiffenedPressureAt,
  stiffenedTemperature,
} from "./stiffened";

/** `energy` is internal energy per volume, here and below. */
export function pressure(eos: Ptr, _rho: Real, energy: Real): Real {
  return stiffenedPressure(eos, energy);
}

export function internalEnergy(eos: Ptr, _rho: Real, p: Real): Real {
  return stiffenedEnergy(eos, p);
}

/** rho c^2 */
export function bulkModulus(eos: Ptr, _rho: Real, p: Real): Real {
  return stiffenedBulkModulus(eos, p);
}

/** dp / d(energy) at constant density. */
export function gruneisen(eos: Ptr, _rho: Real, _p: Real): Real {
  return read(eos, GAMMA) - 1;
}

/** Whether the state is physical. False for NaN. */
export function admits(eos: Ptr, rho: Real, p: Real): Mask {
  return stiffenedAdmits(eos, rho, p);
}

export function temperature(eos: Ptr, rho: Real, p: Real): Real {
  return stiffenedTemperature(eos, rho, p);
}

export function pressureAtTemperature(eos: Ptr, rho: Real, kelvin: Real): Real {
  return stiffenedPressureAt(eos, rho, kelvin);
}

/** The density at pressure `p` on the isentrope through (`rho0`, `p0`); 0 at the vacuum's pressure. */
export function isentropeDensity(eos: Ptr, rho0: Real, p0: Real, p: Real): Real {
  return stiffenedIsentrope(eos, rho0, p0, p);
}
