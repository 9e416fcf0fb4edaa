// Exact Riemann solutions for ideal and stiffened gases: row kernels, and what the host asks about a single problem.
import { internalEnergy, pressureAtTemperature, temperature } from "../eos";
import { lane, Ptr } from "../lanes";
import { waveCurve } from "../riemann/wave";

export { sampleFans } from "../riemann/sample";
export { solveFans } from "../riemann/solve";
export { solveTwoShocks } from "../riemann/two-shock";

export function velocityAt(side: Ptr, outward: f64, p: f64): f64 {
  return lane(waveCurve(side, outward, p), 0);
}

export function specificEnergyOf(eos: Ptr, rho: f64, p: f64): f64 {
  return lane(internalEnergy(eos, rho, p), 0) / rho;
}

export function temperatureOf(eos: Ptr, rho: f64, p: f64): f64 {
  return lane(temperature(eos, rho, p), 0);
}

export function pressureOf(eos: Ptr, rho: f64, kelvin: f64): f64 {
  return lane(pressureAtTemperature(eos, rho, kelvin), 0);
}
