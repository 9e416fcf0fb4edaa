// A relativistic gas or a barotropic fluid. The latter is treated as a gas without rest mass, whose inertia is all heat.
import { Ptr, Real } from "../lanes";
import { barotropicSoundSquared, isBarotropic } from "./barotropic";
import { heatOf, soundSpeedSquared } from "./relativistic";

export function restDensity(eos: Ptr, rho: Real): Real {
  return isBarotropic(eos) ? 0 : rho;
}

/** Energy density plus pressure, less the rest mass. @inline */
export function fluidHeat(eos: Ptr, rho: Real, p: Real): Real {
  return isBarotropic(eos) ? rho + p : heatOf(eos, rho, p);
}

/** @inline */
export function fluidSoundSquared(eos: Ptr, rho: Real, p: Real, heat: Real): Real {
  return isBarotropic(eos) ? barotropicSoundSquared(eos, rho, p) : soundSpeedSquared(eos, rho, p, heat);
}
