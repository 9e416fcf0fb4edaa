import {
  abs,
  all,
  any,
  atanh,
  clamp,
  exp,
  greater,
  LANES,
  load,
  Mask,
  P,
  Ptr,
  Real,
  RHO,
  ROW,
  sinh,
  sqrt,
  store,
  U,
  V,
  W,
} from "../../lanes";
import { SAMPLE_SIDE, SAMPLE_SOUND } from "../fan-rows";
import { expansionGain } from "./expansion";
import {
  HEAD,
  LEFT,
  LOG_RATIO,
  PROBE,
  RAPIDITY,
  RIGHT,
  SOUND_SQUARED,
  STAR,
  STAR_P,
  STAR_RAPIDITY,
  STAR_U,
  TAIL,
  TRANSVERSE,
  TWO_SHOCK,
  WAVE_RHO,
  WAVE_SHEAR,
  WAVE_SOUND_SQUARED,
} from "./fan-rows";
import { impedance, soundRapidity, soundRapidityAt } from "./side";

const MOST_STEPS: i32 = 200;

function put(sample: Ptr, row: i32, which: Mask, value: Real): void {
  store(sample, row, which ? value : load(sample, row));
}

function putState(
  sample: Ptr,
  side: Ptr,
  which: Mask,
  rho: Real,
  p: Real,
  rapidity: Real,
  shear: Real,
  soundSquared: Real,
): void {
  put(sample, RHO, which, rho);
  put(sample, P, which, p);
  put(sample, U, which, sqrt(1 + load(side, TRANSVERSE) * shear * shear) * sinh(rapidity));
  put(sample, V, which, load(side, V) * shear);
  put(sample, W, which, load(side, W) * shear);
  put(sample, SAMPLE_SOUND, which, sqrt(soundSquared));
}

function putWave(sample: Ptr, side: Ptr, which: Mask, state: Ptr, p: Real, rapidity: Real): void {
  const rho = load(state, WAVE_RHO);
  putState(sample, side, which, rho, p, rapidity, load(state, WAVE_SHEAR), load(state, WAVE_SOUND_SQUARED));
}

/** Finds the ln p at which sound moves at `xi`, by the secant method within a bracket. */
function sampleInside(side: Ptr, outward: f64, xi: Real, sample: Ptr, which: Mask): void {
  const state = side + PROBE;
  const offset = outward * (load(side, RAPIDITY) - atanh(xi));
  let low = load(side, LOG_RATIO);
  let high: Real = 0;
  let before: Real = 0;
  let missBefore = offset + soundRapidity(load(side, SOUND_SQUARED), load(side, TRANSVERSE));
  let at = clamp((-0.5 * missBefore * impedance(side)) / load(side, P), 0.5 * low, 0);
  let gain: Real = 0;
  let done = !which;
  for (let n = 0; ; n++) {
    gain = expansionGain(side, state, at, which);
    const lead = soundRapidityAt(side, state);
    const miss = offset + (gain + lead);
    done = done || abs(miss) <= 2e-15 * (lead - gain) || high - low <= 1e-15 * (1 - at);
    if (all(done) || n === MOST_STEPS) break;
    low = miss < 0 ? at : low;
    high = miss < 0 ? high : at;
    const next = at - (miss * (at - before)) / (miss - missBefore);
    before = at;
    missBefore = miss;
    // The bracket of a fan that ends in a vacuum is too long to halve.
    at = done ? at : next > low && next < high ? next : greater(0.5 * (low + high), 2 * high - 1);
  }
  putWave(sample, side, which, state, done ? load(side, P) * exp(at) : NaN, load(side, RAPIDITY) + outward * gain);
}

function between(from: Real, to: Real, share: Real): Real {
  return from + share * (to - from);
}

/** An expansion shock is spread evenly between the speeds of sound at its two ends, which is its entropy fix too. */
function sampleSpread(side: Ptr, pStar: Real, xi: Real, sample: Ptr, which: Mask): void {
  const share = (xi - load(side, TAIL)) / (load(side, HEAD) - load(side, TAIL));
  putState(
    sample,
    side,
    which,
    between(load(side + STAR, WAVE_RHO), load(side, RHO), share),
    between(pStar, load(side, P), share),
    between(load(side, STAR_RAPIDITY), load(side, RAPIDITY), share),
    between(load(side + STAR, WAVE_SHEAR), 1, share),
    between(load(side + STAR, WAVE_SOUND_SQUARED), load(side, SOUND_SQUARED), share),
  );
}

function sampleSide(fan: Ptr, side: Ptr, outward: f64, xi: Real, sample: Ptr, which: Mask): void {
  if (!any(which)) return;
  const ahead = which && outward * (xi - load(side, HEAD)) >= 0;
  const inside = which && !ahead && outward * (xi - load(side, TAIL)) > 0;
  putWave(sample, side, which, side + STAR, load(fan, STAR_P), load(side, STAR_RAPIDITY));
  for (let row = RHO; row <= W; row += ROW) put(sample, row, ahead, load(side, row));
  put(sample, SAMPLE_SOUND, ahead, sqrt(load(side, SOUND_SQUARED)));
  put(sample, SAMPLE_SIDE, which, outward);

  const spread = load(fan, TWO_SHOCK) === 1;
  if (any(inside && spread)) sampleSpread(side, load(fan, STAR_P), xi, sample, inside && spread);
  if (any(inside && !spread)) sampleInside(side, outward, xi, sample, inside && !spread);
}

/**
 * The state at x / t = `xi` of the solved problems at `fan`; all NaN where the solver failed.
 * A point on the contact belongs to the left. In a vacuum everything is 0.
 */
export function sampleFan(fan: Ptr, xi: Real, sample: Ptr): void {
  const solved = load(fan, STAR_P) === load(fan, STAR_P);
  const onLeft = solved && xi <= load(fan + LEFT, STAR_U) && load(fan + LEFT, RHO) > 0;
  const onRight = solved && !onLeft && xi >= load(fan + RIGHT, STAR_U) && load(fan + RIGHT, RHO) > 0;
  for (let row = RHO; row <= SAMPLE_SIDE; row += ROW) store(sample, row, solved ? 0 : NaN);
  sampleSide(fan, fan + LEFT, -1, xi, sample, onLeft);
  sampleSide(fan, fan + RIGHT, 1, xi, sample, onRight);
}

/** Samples each of `count` solved problems at its own entry of the row `xi`. */
export function sampleFans(fans: Ptr, xi: Ptr, samples: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) sampleFan(fans + i, load(xi + i), samples + i);
}
