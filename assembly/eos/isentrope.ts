import { abs, all, clamp, exp, LANES, lesser, load, P, Ptr, read, Real, RHO, store } from "../lanes";
import { describeStates } from "./describe";
import { eosScratch } from "./questions";
import { KIND, P_INF, STIFFENED } from "./record";
import { ABOVE_VACUUM, BY_PRESSURE, MODULUS } from "./state";
import { stiffenedIsentrope } from "./stiffened";

const MOST_STEPS: i32 = 4000;
/** The longest step in ln rho, and the most that a step may change the modulus, relative to itself. */
const STRIDE: f64 = 0.05;
/** After a step this short, Newton's next one leaves only round-off. */
const LAST_STEP: f64 = 1e-8;

function modulusAt(eos: Ptr, rho: Real, aboveVacuum: Real): Real {
  store(eosScratch, RHO, rho);
  store(eosScratch, P, aboveVacuum);
  describeStates(eos, BY_PRESSURE | ABOVE_VACUUM, eosScratch, LANES);
  return load(eosScratch, MODULUS);
}

/**
 * The density at pressure `p` on the isentrope through (`rho0`, `p0`): 0 at the vacuum's pressure, and NaN if the
 * isentrope leaves the EOS first. Newton's method in ln rho, each step followed by RK4 on dp / d ln rho = rho c^2.
 */
export function isentropeDensity(eos: Ptr, rho0: Real, p0: Real, p: Real): Real {
  if (i32(read(eos, KIND)) === STIFFENED) return stiffenedIsentrope(eos, rho0, p0, p);
  const target = p + read(eos, P_INF);
  let rho = rho0;
  let q = p0 + read(eos, P_INF);
  let k1 = modulusAt(eos, rho, q);
  const empty = target === 0 && q > 0;
  let stride: Real = STRIDE;
  let newton = (target - q) / k1;
  for (let n = 0; n < MOST_STEPS; n++) {
    const done = empty || !(abs(newton) > LAST_STEP && k1 > 0);
    if (all(done)) break;
    const h = clamp(newton, -stride, stride);
    const half = exp(0.5 * h);
    const end = rho * half * half;
    const k2 = modulusAt(eos, rho * half, q + 0.5 * h * k1);
    const k3 = modulusAt(eos, rho * half, q + 0.5 * h * k2);
    const k4 = modulusAt(eos, end, q + h * k3);
    const change = abs(k4 - k1) / k1;
    const stay = done || change > 2 * STRIDE;
    stride = lesser((STRIDE * abs(h)) / change, STRIDE);
    q = stay ? q : q + (h / 6) * (k1 + k4 + 2 * (k2 + k3));
    rho = stay ? rho : end;
    k1 = modulusAt(eos, rho, q);
    newton = (target - q) / k1;
  }
  return empty ? 0 : abs(newton) <= LAST_STEP && k1 > 0 ? rho * (1 + newton) : NaN;
}
