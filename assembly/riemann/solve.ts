// The exact Riemann solver for two stiffened gases.
//
// The softer side reaches its vacuum first, at p = -softest with softest = min(pInf). The unknown is s = ln(q / q0),
// where q = p* + softest and q0 is the first guess: a logarithm keeps near-vacuum stars apart, and sets no scale.
// If the sides still part at q = 0, a vacuum opens at that pressure, and a stiffer side ends at a free surface.
import { abs, all, any, exp, expm1, finite, greater, LANES, lesser, load, log, Mask, Ptr, Real, store } from "../lanes";
import { blend } from "./blend";
import {
  HEAD,
  ITERATIONS,
  LEFT,
  RIGHT,
  SIDE_GAMMA,
  SIDE_P,
  SIDE_P_INF,
  SIDE_RHO,
  SIDE_SOUND,
  SIDE_U,
  SLOPE,
  STAR_P,
  STAR_RHO,
  STAR_SOUND,
  TAIL,
  VACUUM,
} from "./fan-rows";
import { completeWave, escapeSpeed, impedance, stiffPressure, storeSoundSpeed, velocityGain } from "./wave";

const MAXIMUM_ITERATIONS: i32 = 100;
/** The round-off in the velocity mismatch, relative to its terms, and in s. */
const MISMATCH_NOISE: f64 = 1e-14;
const STEP_NOISE: f64 = 5e-16;

export function setSide(side: Ptr, rho: Real, u: Real, p: Real, gamma: Real, pInf: Real): void {
  store(side, SIDE_RHO, rho);
  store(side, SIDE_U, u);
  store(side, SIDE_P, p);
  store(side, SIDE_GAMMA, gamma);
  store(side, SIDE_P_INF, pInf);
}

function isEmpty(side: Ptr): Mask {
  return load(side, SIDE_RHO) === 0;
}

function isValid(side: Ptr): Mask {
  return isEmpty(side) || (load(side, SIDE_RHO) > 0 && stiffPressure(side) > 0 && finite(load(side, SIDE_SOUND)));
}

/** The acoustic star pressure or, where that lies beyond the vacuum, the softer side's own. */
function firstGuess(l: Ptr, r: Ptr, parting: Real, softest: Real): Real {
  const pL = load(l, SIDE_P);
  const pR = load(r, SIDE_P);
  const acoustic = blend(pL, impedance(l), pR, impedance(r)) - parting / (1 / impedance(l) + 1 / impedance(r));
  const softer = load(l, SIDE_P_INF) > softest ? pR : load(r, SIDE_P_INF) > softest ? pL : lesser(pL, pR);
  return acoustic + softest > 0 ? acoustic : softer;
}

/** No less than the rise in pressure that stops this side at a wall. */
function impactPressure(side: Ptr, speed: Real): Real {
  return (load(side, SIDE_GAMMA) * load(side, SIDE_RHO) * speed + impedance(side)) * speed;
}

function gainAtVacuum(side: Ptr, softest: Real): Real {
  const stiffer = load(side, SIDE_P_INF) > softest;
  if (!any(stiffer)) return -escapeSpeed(side);
  return stiffer ? velocityGain(side, softest, -softest - load(side, SIDE_P), 0, 1, -Infinity) : -escapeSpeed(side);
}

/** A side that is given as a vacuum has no wave: its speeds are that of the other side's edge. */
function closeIfEmpty(side: Ptr, edge: Real): void {
  const empty = isEmpty(side);
  store(side, STAR_RHO, empty ? 0 : load(side, STAR_RHO));
  store(side, STAR_SOUND, empty ? 0 : load(side, STAR_SOUND));
  store(side, HEAD, empty ? edge : load(side, HEAD));
  store(side, TAIL, empty ? edge : load(side, TAIL));
}

/** Solves the problems in the lanes at `fan`. */
export function solveFan(fan: Ptr): void {
  const l = fan + LEFT;
  const r = fan + RIGHT;
  storeSoundSpeed(l);
  storeSoundSpeed(r);
  const pL = load(l, SIDE_P);
  const pR = load(r, SIDE_P);
  const parting = load(r, SIDE_U) - load(l, SIDE_U);
  const softest = lesser(load(l, SIDE_P_INF), load(r, SIDE_P_INF));
  const valid = isValid(l) && isValid(r) && finite(parting);

  const vacuumGain = gainAtVacuum(l, softest) + gainAtVacuum(r, softest);
  const reserve = -(vacuumGain + parting);
  const vacuum = isEmpty(l) || isEmpty(r) || reserve <= 0;
  const p0 = firstGuess(l, r, parting, softest);
  const q0: Real = vacuum ? 1 : p0 + softest;

  let s: Real = vacuum ? -Infinity : 0;
  let low: Real = -Infinity;
  let high: Real = Infinity;
  let q: Real = vacuum ? 0 : q0;
  let rise: Real = 0;
  let gainL: Real = 0;
  let gainR: Real = 0;
  let iterations: Real = 0;
  let settled = vacuum;
  for (let n = 0; ; n++) {
    // A lane that is done keeps its s, and so computes the same values again.
    const near = s > -0.5;
    gainL = velocityGain(l, softest, near ? p0 - pL + rise : q - (pL + softest), q, q0, s);
    gainR = velocityGain(r, softest, near ? p0 - pR + rise : q - (pR + softest), q, q0, s);
    const mismatch = gainL + gainR + parting;
    const slope = load(l, SLOPE) + load(r, SLOPE);
    const noise = MISMATCH_NOISE * (abs(gainL) + abs(gainR)) + STEP_NOISE * (1 + abs(s)) * slope;
    settled = vacuum || (abs(mismatch) <= noise && finite(noise));
    const done = settled || !valid;
    if (all(done) || n === MAXIMUM_ITERATIONS) break;

    low = mismatch < 0 ? s : low;
    high = mismatch < 0 ? high : s;
    let next = s - mismatch / slope;
    const far = !(abs(mismatch) < 0.01 * slope);
    if (any(far)) {
      // Counted from the vacuum, the gain is close to a power of q, so Newton's method on its logarithm takes long
      // strides. For two fans in one gas it is exact.
      const total = greater(gainL + gainR - vacuumGain, slope);
      const ratio = abs(mismatch) < 0.5 * reserve ? 1 + mismatch / reserve : total / reserve;
      const impact = lesser(impactPressure(l, abs(parting)), impactPressure(r, abs(parting)));
      const ceiling = log((2 * (greater(pL, pR) + softest + impact)) / q0);
      next = far ? lesser(s - (total / slope) * log(ratio), ceiling) : next;
    }
    // A long stride across most of the bracket may be half of a cycle.
    const trusted = next > low && next < high && !(far && abs(next - s) > 0.75 * (high - low));
    s = done ? s : trusted ? next : 0.5 * (low + high);
    q = q0 * exp(s);
    rise = q0 * expm1(s);
    iterations += done ? 0 : 1;
  }

  // Weighting by the slopes makes up for the last of the mismatch, and trusts the side with the greater impedance.
  const uL = load(l, SIDE_U) - gainL;
  const uR = load(r, SIDE_U) + gainR;
  const contact = blend(uL, load(l, SLOPE), uR, load(r, SLOPE));
  const edgeL = isEmpty(l) ? uR : vacuum ? uL : contact;
  const edgeR = isEmpty(r) ? uL : vacuum ? uR : contact;
  completeWave(l, -1, edgeL);
  completeWave(r, 1, edgeR);
  if (any(vacuum)) {
    closeIfEmpty(l, edgeL);
    closeIfEmpty(r, edgeR);
  }
  store(fan, STAR_P, settled && valid ? (s > -0.5 ? p0 + rise : q - softest) : NaN);
  store(fan, VACUUM, vacuum ? 1 : 0);
  store(fan, ITERATIONS, iterations);
}

/** Solves the first `count` problems of a block. */
export function solveFans(fans: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) solveFan(fans + i);
}
