// Newton's method on the momentum and energy equations (Cai, Qiu and Wu 2024, 1.7), as we reconstruct it. The linear
// system is the same for every pair of unknowns; the methods differ in which pair takes the step. Scalar code.
import { heatOf, pressureOfHeat, pressurePerHeat } from "../eos/relativistic";
import { abs, Ptr, read, sqrt, square } from "../lanes";
import {
  FIELD_SQUARED,
  GIVEN_MASS,
  GIVEN_MOMENTUM,
  RESIDUAL,
  TAU_SQUARED,
  TRIAL_P,
  TRIAL_RHO,
} from "../models/relativistic/records";
import { tally, tryWithSlowness } from "../models/relativistic/residual";
import { changesSign, LAST_STEP, MOST_ITERATIONS, MOST_SWINGS } from "../models/relativistic/stopping";
import { GR_2DNR, NG_2DNR } from "./names";

/** rho h W^2 at a given pressure and 1 / W^2. */
function xiOf(work: Ptr, eos: Ptr, p: f64, slowness: f64): f64 {
  const rho = read(work, GIVEN_MASS) * sqrt(slowness);
  return (rho + heatOf(eos, rho, p)) / slowness;
}

export function newtonInTwo(work: Ptr, eos: Ptr, method: i32, firstXi: f64, firstSlowness: f64): bool {
  const field = read(work, FIELD_SQUARED);
  const tauSquared = read(work, TAU_SQUARED);
  let xi = firstXi;
  let slowness = firstSlowness;
  let swings = 0.0;
  let previous = 0.0;
  let settled = false;
  for (let n = 0; n <= MOST_ITERATIONS; n++) {
    tryWithSlowness(work, eos, xi, slowness);
    tally(work, n > 0);
    const rho = read(work, TRIAL_RHO);
    const p = read(work, TRIAL_P);
    if (settled || p !== p) return settled;
    const eta = xi + field;
    const byHeat = pressurePerHeat(eos, rho, p, xi * slowness - rho);
    const pByXi = byHeat * slowness;
    const pBySlowness = 0.5 * (byHeat * xi + p / slowness);
    const momentum =
      eta * eta * (1 - slowness) - (tauSquared * (xi + eta)) / (xi * xi) - square(read(work, GIVEN_MOMENTUM));
    const momentumByXi = 2 * eta * (1 - slowness + tauSquared / (xi * xi * xi));
    const energy = read(work, RESIDUAL);
    const energyByXi = 1 - pByXi + tauSquared / (xi * xi * xi);
    const energyBySlowness = -pBySlowness - 0.5 * field;
    const determinant = momentumByXi * energyBySlowness + eta * eta * energyByXi;
    const dXi = -(momentum * energyBySlowness + eta * eta * energy) / determinant;
    const dSlowness = (momentum * energyByXi - momentumByXi * energy) / determinant;
    if (changesSign(previous, dXi)) swings++;
    previous = dXi;
    // Far from the root these methods swing too, so swings count only once the step is small.
    const size = abs(dXi / xi) + abs(dSlowness);
    settled = size <= LAST_STEP || (swings >= MOST_SWINGS && size <= sqrt(LAST_STEP));
    if (method === NG_2DNR) slowness += dSlowness;
    else {
      const growth = 1 - (0.5 * dSlowness) / slowness;
      slowness = growth > 0 ? slowness / square(growth) : NaN;
    }
    xi = method === GR_2DNR ? xiOf(work, eos, p + pByXi * dXi + pBySlowness * dSlowness, slowness) : xi + dXi;
  }
  return false;
}

/** The second start of Cerda-Duran and others (2008): the largest xi that the energy allows, and W = 10000. */
export function restartFromAbove(work: Ptr, eos: Ptr, method: i32, gasEnergy: f64): bool {
  return newtonInTwo(work, eos, method, gasEnergy + pressureOfHeat(eos, read(work, GIVEN_MASS), 2 * gasEnergy), 1e-8);
}
