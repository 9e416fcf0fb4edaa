// Recovery without a magnetic field (Cai, Qiu and Wu 2024, Remark 2.4). Their unknown xi = rho h W^2 is E + p here, so
// the iterates are the same in p, and their start is p = 0. Written over `gap`, no sum but the residual cancels.
import { pressureOfHeat, pressurePerHeat } from "../../eos/relativistic";
import { abs, all, exponentOf, greater, Mask, powerOfTwo, Ptr, Real, sqrt } from "../../lanes";
import { changesSign, MOST_ITERATIONS, MOST_SWINGS } from "./stopping";

/** Convergence is quadratic, so a step this small beside p leaves round-off. */
const LAST_PRESSURE_STEP: f64 = 1e-8;

/** The power of two that brings an energy to between 1 and 2, so that squares of the state neither underflow nor round. */
export function unitScale(energy: Real): Real {
  return powerOfTwo(-exponentOf(energy));
}

/** E^2 - D^2 - m^2, which is positive in every physical state. */
export function energyGap(mass: Real, momentumSquared: Real, energy: Real): Real {
  return (energy - mass) * (energy + mass) - momentumSquared;
}

/** (xi / W)^2 - D^2 */
function surplus(energy: Real, gap: Real, p: Real): Real {
  return gap + p * (2 * energy + p);
}

/** xi / W = D h. With xi = E + p, the density is D times this over xi, and the velocity m / xi. */
export function massEnthalpy(mass: Real, energy: Real, gap: Real, p: Real): Real {
  return sqrt(mass * mass + surplus(energy, gap, p));
}

/**
 * The pressure, or NaN if the state is inadmissible. `gap` is E^2 - D^2 - m^2. Multiply the state by `unitScale` first.
 * `guess` is 0, or any earlier pressure: from above the root the iterates fall, and at worst to the paper's start.
 */
export function recoverPressure(
  eos: Ptr,
  mass: Real,
  momentumSquared: Real,
  energy: Real,
  gap: Real,
  guess: Real,
): Real {
  const admissible = mass > 0 && energy > 0 && gap > 0;
  let p: Real = guess > 0 && guess < energy ? guess : 0;
  let swings: Real = 0;
  let previous: Real = 0;
  let done: Mask = !admissible;
  for (let n = 0; n < MOST_ITERATIONS && !all(done); n++) {
    const xi = energy + p;
    const enthalpy = massEnthalpy(mass, energy, gap, p);
    // Density, heat and pressure are all taken times W.
    const heat = surplus(energy, gap, p) / (enthalpy + mass);
    const pressure = pressureOfHeat(eos, mass, heat);
    const residual = p * xi - enthalpy * pressure;
    const slope = (1 - pressurePerHeat(eos, mass, pressure, heat)) * xi * xi * enthalpy - pressure * momentumSquared;
    const step = (residual * xi * enthalpy) / slope;
    p = done ? p : greater(p - step, 0);
    swings += changesSign(previous, residual) ? 1 : 0;
    previous = residual;
    done = done || abs(step) <= LAST_PRESSURE_STEP * p || swings >= MOST_SWINGS;
  }
  return admissible && done && p > 0 ? p : NaN;
}
