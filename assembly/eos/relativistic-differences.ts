// Differences between two states of a relativistic gas, in forms that keep their digits however close the states are.
// t is p / rho, and h the specific enthalpy.
import { abs, all, any, exp, expm1, log, log1p, Mask, Ptr, read, Real, sqrt } from "../lanes";
import { ENERGY_PER_PRESSURE, KIND, MATHEWS, STIFFENED } from "./record";

const MOST_STEPS: i32 = 50;
/** Convergence is quadratic, so a relative step this small leaves round-off. */
export const LAST_NEWTON_STEP: f64 = 1e-8;

export function hasLinearEnthalpy(eos: Ptr): bool {
  return read(eos, KIND) === STIFFENED;
}

function mathewsRoot(t: Real): Real {
  return sqrt(2.25 * t * t + 1);
}

/** (h2 - h1) / (t2 - t1), which is dh/dt if the two are equal. */
export function enthalpyChord(eos: Ptr, t1: Real, t2: Real): Real {
  if (hasLinearEnthalpy(eos)) return 1 + read(eos, ENERGY_PER_PRESSURE);
  if (read(eos, KIND) === MATHEWS) return 2.5 + (2.25 * (t1 + t2)) / (mathewsRoot(t1) + mathewsRoot(t2));
  return 4 - 6 / ((3 * t1 + 2) * (3 * t2 + 2));
}

/** ln(after / before), given their difference too. */
export function logOfChange(before: Real, after: Real, change: Real): Real {
  const share = change / before;
  const deep = share < -0.5;
  const near = log1p(share);
  return any(deep) ? (deep ? log(after / before) : near) : near;
}

/** ln(p2 / p1) on an isentrope, the integral of dh / t, for ln(t2 / t1) = `level`. */
function isentropePressure(eos: Ptr, t1: Real, t2: Real, level: Real): Real {
  const change = t1 * expm1(level);
  if (read(eos, KIND) === MATHEWS) {
    const rise = change * (enthalpyChord(eos, t1, t2) - 1);
    return 2.5 * level + 1.5 * logOfChange(1.5 * t1 + mathewsRoot(t1), 1.5 * t2 + mathewsRoot(t2), rise);
  }
  const before = 3 * t1 + 2;
  const after = 3 * t2 + 2;
  return 2.5 * level + 1.5 * logOfChange(before, after, 3 * change) + (9 * change) / (before * after);
}

/** ln(t2 / t1) on the isentrope that changes ln p by `logRatio`. */
export function isentropeLevel(eos: Ptr, t1: Real, logRatio: Real): Real {
  let level = logRatio / enthalpyChord(eos, t1, t1);
  let done: Mask = hasLinearEnthalpy(eos);
  // ln p is convex in ln t, so Newton's method cannot fail.
  for (let n = 0; n < MOST_STEPS && !all(done); n++) {
    const t2 = t1 * exp(level);
    const step = (isentropePressure(eos, t1, t2, level) - logRatio) / enthalpyChord(eos, t2, t2);
    level = done ? level : level - step;
    done = done || !(abs(step) > 0.01 * LAST_NEWTON_STEP * abs(level));
  }
  return level;
}
