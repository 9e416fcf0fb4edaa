// The proper energy density rho of a barotropic fluid, from E = (rho + p) W^2 - p and m = (rho + p) W^2 v.
// It solves (E - rho)(E + p) = m^2, and then v = m / (E + p). `gap` is 1 - (m / E)^2, positive in a physical state.
import { barotropicPressure, barotropicSoundSquared, isLinear } from "../../eos/barotropic";
import { PRESSURE_FACTOR } from "../../eos/record";
import { abs, all, clamp, Mask, Ptr, read, Real, sqrt } from "../../lanes";

const MOST_STEPS: i32 = 100;
/** Convergence is quadratic, so a relative step this small leaves round-off. */
const LAST_STEP: f64 = 1e-9;

/** rho / E where p = `k2` rho (Kunik, Liu and Warnecke 2020, 2.6), as the root that does not cancel near light speed. */
export function linearDensityShare(k2: Real, gap: Real): Real {
  const soft = 1 - k2;
  return (2 * gap) / (soft + sqrt(soft * soft + 4 * k2 * gap));
}

/** Newton's method (Gremaud and Sun 2014, section 3), kept within a bracket and below the density of luminal sound. */
function powerLawDensityShare(eos: Ptr, energy: Real, gap: Real, start: Real): Real {
  const perEnergy = 1 / energy;
  let low = gap;
  let high: Real = 1;
  let share = start > 0 ? clamp(start, low, high) : low;
  let settled: Mask = false;
  const hopeless = !(energy > 0 && gap > 0);
  for (let n = 0; n < MOST_STEPS && !all(settled || hopeless); n++) {
    const pressure = barotropicPressure(eos, share * energy) * perEnergy;
    const soundSquared = barotropicSoundSquared(eos, share, pressure);
    const residual = share - gap - (1 - share) * pressure;
    const step = residual / (1 + pressure - (1 - share) * soundSquared);
    const causal = soundSquared < 1;
    low = causal && residual < 0 ? share : low;
    high = causal && residual < 0 ? high : share;
    const next = share - step;
    const last = causal && abs(step) <= LAST_STEP * share;
    share = settled ? share : last || (causal && next >= low && next <= high) ? next : sqrt(low * high);
    settled = settled || last;
  }
  return settled ? share : NaN;
}

/** NaN if the state is inadmissible. `guess` is any earlier density, or 0. */
export function recoverBarotropicDensity(eos: Ptr, energy: Real, gap: Real, guess: Real): Real {
  const share = isLinear(eos)
    ? linearDensityShare(read(eos, PRESSURE_FACTOR), gap)
    : powerLawDensityShare(eos, energy, gap, guess / energy);
  return energy > 0 && gap > 0 ? share * energy : NaN;
}
