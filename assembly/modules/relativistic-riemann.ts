// Relativistic Riemann solutions, exact and two-shock: row kernels, and what the host asks about a single problem.
import { barotropicPressure, isBarotropic } from "../eos/barotropic";
import { heatOf } from "../eos/relativistic";
import { stiffenedPressureAt, stiffenedTemperature } from "../eos/stiffened";
import { lane, Ptr } from "../lanes";
import { lorentzFactor } from "../models/relativistic/lorentz";
import { waveCurve } from "../riemann/relativistic/solve";

export { sampleFans } from "../riemann/relativistic/sample";
export { solveFans } from "../riemann/relativistic/solve";
export { solveTwoShocks } from "../riemann/relativistic/two-shock";

export function velocityAt(side: Ptr, outward: f64, p: f64, byJump: bool): f64 {
  return lane(waveCurve(side, outward, p, byJump), 0);
}

export function lorentzFactorOf(u: f64, v: f64, w: f64): f64 {
  return lane(lorentzFactor(u, v, w), 0);
}

export function specificEnergyOf(eos: Ptr, rho: f64, p: f64): f64 {
  return (lane(heatOf(eos, rho, p), 0) - p) / rho;
}

export function temperatureOf(eos: Ptr, rho: f64, p: f64): f64 {
  return lane(stiffenedTemperature(eos, rho, p), 0);
}

export function pressureOf(eos: Ptr, rho: f64, kelvin: f64): f64 {
  return lane(isBarotropic(eos) ? barotropicPressure(eos, rho) : stiffenedPressureAt(eos, rho, kelvin), 0);
}
