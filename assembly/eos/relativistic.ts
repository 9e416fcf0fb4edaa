// Relativistic gases: the ideal one, that of Mathews (1971) and that of Ryu, Chattopadhyay and Choi (2006). With c = 1,
// T = p / rho and specific enthalpy h, `heat` is rho (h - 1), which keeps its digits in cold gas. Every function is
// homogeneous, so with rho = 1 they are h(T) - 1, T(h - 1) and dT/dh.
import { Ptr, read, Real, sqrt } from "../lanes";
import { ENERGY_PER_PRESSURE, GAMMA, KIND, MATHEWS, STIFFENED } from "./record";

function isIdeal(eos: Ptr): bool {
  return read(eos, KIND) === STIFFENED;
}

/** (gamma - 1) / gamma */
function idealSlope(eos: Ptr): f64 {
  return (read(eos, GAMMA) - 1) / read(eos, GAMMA);
}

function curvedHeat(eos: Ptr, t: Real): Real {
  if (read(eos, KIND) === MATHEWS) return 2.5 + (2.25 * t) / (sqrt(2.25 * t * t + 1) + 1);
  return (12 * t + 5) / (3 * t + 2);
}

/** rho (h - 1) */
export function heatOf(eos: Ptr, rho: Real, p: Real): Real {
  if (isIdeal(eos)) return (1 + read(eos, ENERGY_PER_PRESSURE)) * p;
  return p * curvedHeat(eos, p / rho);
}

/** T / (h - 1): the roots of the two quadratics, in the forms that do not cancel. */
function curvedPressure(eos: Ptr, h: Real): Real {
  if (read(eos, KIND) === MATHEWS) return (2 * (h + 1)) / (5 * h + sqrt(9 * h * h + 16));
  const root = sqrt((9 * h + 48) * h - 32);
  return (root + 3 * h) / (2 * root + 18 * h - 8);
}

export function pressureOfHeat(eos: Ptr, rho: Real, heat: Real): Real {
  if (isIdeal(eos)) return idealSlope(eos) * heat;
  return heat * curvedPressure(eos, 1 + heat / rho);
}

/** dT/dh, from a pressure and the heat that goes with it. */
export function pressurePerHeat(eos: Ptr, rho: Real, p: Real, heat: Real): Real {
  if (isIdeal(eos)) return idealSlope(eos);
  if (read(eos, KIND) === MATHEWS) return (2 * (rho + heat) - 5 * p) / (5 * (rho + heat) - 8 * p);
  return (3 * p + 2 * rho) / (24 * p + 5 * rho - 3 * heat);
}

/** rho h c_s^2: the adiabatic index times the pressure. @inline */
export function relativisticStiffness(eos: Ptr, rho: Real, p: Real, heat: Real): Real {
  if (isIdeal(eos)) return read(eos, GAMMA) * p;
  return p / (1 - pressurePerHeat(eos, rho, p, heat));
}

/** @inline */
export function soundSpeedSquared(eos: Ptr, rho: Real, p: Real, heat: Real): Real {
  return relativisticStiffness(eos, rho, p, heat) / (rho + heat);
}
