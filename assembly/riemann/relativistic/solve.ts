// The exact relativistic Riemann solver, for any two gases or barotropic fluids. The unknown is s = ln(p* / p0), where
// p0 is the first guess, and the equation is that the two sides reach the same rapidity.
import { logOfChange } from "../../eos/relativistic-differences";
import {
  abs,
  all,
  any,
  exp,
  expm1,
  finite,
  LANES,
  lesser,
  load,
  log1p,
  Mask,
  P,
  Ptr,
  Real,
  store,
  tanh,
} from "../../lanes";
import { blend } from "../blend";
import { DEEPEST, expansionGain } from "./expansion";
import {
  EXCESS,
  ITERATIONS,
  LEFT,
  LOG_RATIO,
  RAPIDITY,
  RIGHT,
  STAR,
  STAR_P,
  TWO_SHOCK,
  VACUUM,
  WAVE_SLOPE,
  WAVE_SOUND_SQUARED,
} from "./fan-rows";
import { jumpGain } from "./jump";
import { completeWave, impedance, isEmpty, isFilled, prepareSide } from "./side";

const MOST_STEPS: i32 = 200;

/** The round-off in a mismatch of rapidities: that of its terms, and that of a ln p of size `s`. */
export function mismatchNoise(gainL: Real, gainR: Real, slope: Real, s: Real): Real {
  return 1e-14 * (abs(gainL) + abs(gainR)) + 5e-16 * (1 + abs(s)) * slope;
}

export function starSlope(side: Ptr): Real {
  return load(side + STAR, WAVE_SLOPE);
}

/** A strong shock can compress a barotropic fluid until its sound outruns light. */
export function isCausal(fan: Ptr): Mask {
  return (
    lesser(1 - load(fan + LEFT + STAR, WAVE_SOUND_SQUARED), 1 - load(fan + RIGHT + STAR, WAVE_SOUND_SQUARED)) > -1e-14
  );
}

/** The outward rapidity gained at the pressure `p0` exp(`s`). A deep fan needs `s`, as that pressure may underflow. */
function waveGain(side: Ptr, p0: Real, s: Real, live: Mask): Real {
  const p1 = load(side, P);
  const p = p0 * exp(s);
  const excess = s > -0.5 ? p0 - p1 + p0 * expm1(s) : p - p1;
  const shock = excess > 0;
  const fan = live && !shock;
  let gain: Real = 0;
  if (any(live && shock)) gain = jumpGain(side, side + STAR, p, excess);
  if (any(fan)) {
    const deep = excess < -0.5 * p1;
    const logRatio = logOfChange(p1, p0, excess) + (deep ? s : 0);
    gain = fan ? expansionGain(side, side + STAR, logRatio, fan) : gain;
    store(side, LOG_RATIO, logRatio);
  }
  store(side, EXCESS, excess);
  return gain;
}

function opensVacuum(l: Ptr, r: Ptr, parting: Real, filled: Mask): Mask {
  // A fan gains more on its way to a vacuum than a sound wave would.
  const doubt = filled && parting > 0.5 * (load(l, P) / impedance(l) + load(r, P) / impedance(r));
  if (!any(doubt)) return doubt;
  const gain = expansionGain(l, l + STAR, DEEPEST, doubt) + expansionGain(r, r + STAR, DEEPEST, doubt);
  return doubt && gain + parting >= 0;
}

/** Solves the problems in the lanes at `fan`. */
export function solveFan(fan: Ptr): void {
  const l = fan + LEFT;
  const r = fan + RIGHT;
  prepareSide(l);
  prepareSide(r);
  const liveL = isFilled(l);
  const liveR = isFilled(r);
  const valid = (liveL || isEmpty(l)) && (liveR || isEmpty(r));
  const parting = load(r, RAPIDITY) - load(l, RAPIDITY);
  const vacuum = isEmpty(l) || isEmpty(r) || opensVacuum(l, r, parting, liveL && liveR);

  const zL = impedance(l);
  const zR = impedance(r);
  const acoustic = blend(load(l, P), zL, load(r, P), zR) - parting / (1 / zL + 1 / zR);
  const p0: Real = vacuum ? 1 : acoustic > 0 ? acoustic : lesser(load(l, P), load(r, P));

  let s: Real = vacuum ? DEEPEST : 0;
  let low: Real = -Infinity;
  let high: Real = Infinity;
  let gainL: Real = 0;
  let gainR: Real = 0;
  let iterations: Real = 0;
  let settled = vacuum;
  for (let n = 0; ; n++) {
    // A lane that is done keeps its s, and so computes the same values again.
    gainL = waveGain(l, p0, s, liveL);
    gainR = waveGain(r, p0, s, liveR);
    const mismatch = gainL + gainR + parting;
    const slope = starSlope(l) + starSlope(r);
    const noise = mismatchNoise(gainL, gainR, slope, s);
    const pinned = high - low <= 1e-15 * (1 + abs(s)) && abs(mismatch) <= 1e6 * noise;
    settled = vacuum || ((abs(mismatch) <= noise || pinned) && finite(noise));
    const done = settled || !valid;
    if (all(done) || n === MOST_STEPS) break;

    low = !done && mismatch < 0 ? s : low;
    high = done || mismatch < 0 ? high : s;
    // Newton's method in sqrt(p), in which a cold shock is linear; in ln p where that would overshoot to a vacuum.
    const step = -mismatch / slope;
    const next = s + (step > -1.5 ? 2 * log1p(0.5 * step) : step - 1.25);
    // A stride across most of the bracket may be half of a cycle.
    const trusted = next > low && next < high && !(abs(step) > 0.01 && abs(next - s) > 0.75 * (high - low));
    const safe = finite(high - low) ? 0.5 * (low + high) : mismatch < 0 ? s + 4 : s - 4;
    s = done ? s : trusted ? next : safe;
    iterations += done ? 0 : 1;
  }

  const reachedL = load(l, RAPIDITY) - gainL;
  const reachedR = load(r, RAPIDITY) + gainR;
  const contact = blend(reachedL, starSlope(l), reachedR, starSlope(r));
  completeWave(l, -1, isEmpty(l) ? reachedR : vacuum ? reachedL : contact);
  completeWave(r, 1, isEmpty(r) ? reachedL : vacuum ? reachedR : contact);
  store(fan, STAR_P, settled && valid && isCausal(fan) ? p0 * exp(s) : NaN);
  store(fan, VACUUM, vacuum ? 1 : 0);
  store(fan, ITERATIONS, iterations);
  store(fan, TWO_SHOCK, 0);
}

/** Solves the first `count` problems of a block. */
export function solveFans(fans: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) solveFan(fans + i);
}

/** The velocity that a side of a solved problem reaches at pressure `p`. Overwrites its solution. */
export function waveCurve(side: Ptr, outward: f64, p: Real, byJump: bool): Real {
  const gain = byJump
    ? jumpGain(side, side + STAR, p, p - load(side, P))
    : waveGain(side, p > 0 ? p : 1, p > 0 ? 0 : DEEPEST, true);
  return p >= 0 ? tanh(load(side, RAPIDITY) + outward * gain) : NaN;
}
