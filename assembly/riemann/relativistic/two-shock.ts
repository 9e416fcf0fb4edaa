// The two-shock Riemann solver of Balsara (1994): both waves follow the Taub adiabat, even where they expand.
import {
  abs,
  all,
  cosh,
  greater,
  lane,
  LANES,
  lesser,
  load,
  Mask,
  P,
  Ptr,
  Real,
  sinh,
  sqrt,
  square,
  store,
  tanh,
  write,
} from "../../lanes";
import { blend } from "../blend";
import {
  CHORD,
  EXCESS,
  ITERATE_SIZE,
  ITERATIONS,
  LEFT,
  MOST_ITERATES,
  RAPIDITY,
  RIGHT,
  STAR,
  STAR_P,
  TWO_SHOCK,
  VACUUM,
  WAVE_RHO,
} from "./fan-rows";
import { jumpGain } from "./jump";
import { completeWave, isFilled, prepareSide } from "./side";
import { isCausal, mismatchNoise, starSlope } from "./solve";

/** The paper's iterates can turn negative. Ours fall at most to this share of the one before. */
const DEEPEST_FALL: f64 = 0.1;
/** Below this share of the lower pressure the jumps are as strong as they get, so there is no root. */
const NO_ROOT: f64 = 1e-24;

function gainAt(side: Ptr, p: Real): Real {
  store(side, EXCESS, p - load(side, P));
  return jumpGain(side, side + STAR, p, load(side, EXCESS));
}

/** (4.3): |u2 - u1| / |p2 - p1| */
function chord(side: Ptr, reached: Real): Real {
  return load(side, CHORD) / (cosh(load(side, RAPIDITY)) * cosh(reached));
}

/** uR - uL from their rapidities, which keeps its digits near light speed. */
function velocityGap(left: Real, right: Real, difference: Real): Real {
  return sinh(difference) / (cosh(left) * cosh(right));
}

/** (4.2): where the two chords cross. */
function crossing(l: Ptr, r: Ptr, reachedL: Real, reachedR: Real): Real {
  const chordL = chord(l, reachedL);
  const chordR = chord(r, reachedR);
  const parting = velocityGap(load(l, RAPIDITY), load(r, RAPIDITY), load(r, RAPIDITY) - load(l, RAPIDITY));
  return blend(load(l, P), chordR, load(r, P), chordL) - parting / (chordL + chordR);
}

/** (4.4). With `delta` = 0 the chords are the acoustic slopes. */
function firstIterate(l: Ptr, r: Ptr, delta: f64): Real {
  const reachedL = load(l, RAPIDITY) - gainAt(l, (1 + delta) * load(l, P));
  const reachedR = load(r, RAPIDITY) + gainAt(r, (1 + delta) * load(r, P));
  const p = crossing(l, r, reachedL, reachedR);
  return p > 0 ? p : DEEPEST_FALL * lesser(load(l, P), load(r, P));
}

function noteIterate(entry: Ptr, fan: Ptr, p: Real, reachedL: Real): void {
  write(entry, 0, lane(p, 0));
  write(entry, 1, lane(tanh(reachedL), 0));
  write(entry, 2, lane(load(fan + LEFT + STAR, WAVE_RHO), 0));
  write(entry, 3, lane(load(fan + RIGHT + STAR, WAVE_RHO), 0));
}

function solveTwoShock(fan: Ptr, secant: bool, delta: f64, tolerance: f64, history: Ptr): void {
  const l = fan + LEFT;
  const r = fan + RIGHT;
  prepareSide(l);
  prepareSide(r);
  const parting = load(r, RAPIDITY) - load(l, RAPIDITY);
  const lowest = NO_ROOT * lesser(load(l, P), load(r, P));
  const valid = isFilled(l) && isFilled(r);

  let p = firstIterate(l, r, delta);
  let low: Real = 0;
  let high: Real = Infinity;
  let reachedL: Real = 0;
  let reachedR: Real = 0;
  let iterates: Real = 1;
  let settled: Mask = false;
  for (let n = 0; ; n++) {
    const gainL = gainAt(l, p);
    const gainR = gainAt(r, p);
    const mismatch = gainL + gainR + parting;
    reachedL = load(l, RAPIDITY) - gainL;
    reachedR = load(r, RAPIDITY) + gainR;
    if (history !== 0) noteIterate(history + n * ITERATE_SIZE, fan, p, reachedL);
    settled = settled || abs(mismatch) <= mismatchNoise(gainL, gainR, starSlope(l) + starSlope(r), 0);
    const done: Mask = settled || !(valid && p > lowest);
    if (all(done) || n === MOST_ITERATES - 1) break;

    low = mismatch < 0 ? p : low;
    high = mismatch < 0 ? high : p;
    let next: Real = 0;
    if (secant) next = crossing(l, r, reachedL, reachedR);
    else {
      // (4.5)
      const slope = starSlope(l) / square(cosh(reachedL)) + starSlope(r) / square(cosh(reachedR));
      next = p - (p * velocityGap(reachedL, reachedR, mismatch)) / slope;
    }
    // Only a step of the paper's can show convergence. One that leaves the bracket gives way to bisection.
    const small = abs(next - p) <= tolerance * p;
    next = next === next ? greater(next, DEEPEST_FALL * p) : DEEPEST_FALL * p;
    p = done ? p : small || (next > low && next < high) ? next : sqrt(low) * sqrt(high);
    settled = settled || (small && !done);
    iterates += done ? 0 : 1;
  }

  const contact = blend(reachedL, starSlope(l), reachedR, starSlope(r));
  completeWave(l, -1, contact);
  completeWave(r, 1, contact);
  store(fan, STAR_P, settled && valid && isCausal(fan) ? p : NaN);
  store(fan, VACUUM, 0);
  store(fan, ITERATIONS, iterates);
  store(fan, TWO_SHOCK, 1);
}

/**
 * Iterates by the paper's secant method (4.2), or else by Newton's (4.5), until p changes by less than the share
 * `tolerance`. STAR_P is NaN where two jumps cannot join the sides. The iterates of a single problem go to `history`,
 * unless that is 0.
 */
export function solveTwoShocks(fans: Ptr, count: i32, secant: bool, delta: f64, tolerance: f64, history: Ptr): void {
  for (let i = 0; i < count; i += LANES) solveTwoShock(fans + i, secant, delta, tolerance, history);
}
