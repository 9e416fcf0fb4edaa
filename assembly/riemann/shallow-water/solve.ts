// The exact Riemann solver for shallow water (Toro 2001, chapters 5 and 6), with the middle wave speed as the unknown.
import { all, clamp, greater, lesser, load, loadEither, Mask, Ptr, Real, sqrt, store } from "../../lanes";
import {
  HEAD,
  ITERATIONS,
  LEFT,
  RIGHT,
  SAMPLE_U,
  SAMPLE_WAVE_SPEED,
  SIDE_U,
  SIDE_WAVE_SPEED,
  STAR_U,
  STAR_WAVE_SPEED,
  TAIL,
} from "./rows";

const MAXIMUM_ITERATIONS: i32 = 40;
/** Newton's error is the square of its last step. */
const LAST_STEP: f64 = 1e-8;

/** A bore's speed through the water ahead of it, over the wave speed behind it. `ratio` is that ahead over that behind. */
function boreFactor(ratio: Real): Real {
  return sqrt(0.5 + 0.5 * ratio * ratio) / ratio;
}

/** The outward velocity that water of wave speed `ahead` gains in a wave that leaves it with `c`. */
export function waterGain(ahead: Real, c: Real): Real {
  const ratio = ahead / c;
  return (c - ahead) * (c > ahead ? (1 + ratio) * boreFactor(ratio) : 2);
}

function gainSlope(ahead: Real, c: Real): Real {
  const ratio = ahead / c;
  const square = ratio * ratio;
  return c > ahead ? boreFactor(ratio) * (2 - (square * (1 - square)) / (1 + square)) : 2;
}

function completeWave(side: Ptr, outward: f64, c: Real, uStar: Real): void {
  const ahead = load(side, SIDE_WAVE_SPEED);
  const bore = c > ahead;
  const head = ahead === 0 ? uStar : load(side, SIDE_U) + outward * (bore ? c * boreFactor(ahead / c) : ahead);
  store(side, STAR_U, uStar);
  store(side, HEAD, head);
  store(side, TAIL, bore ? head : uStar + outward * c);
}

export function solveWaterFan(fan: Ptr): void {
  const cL = load(fan + LEFT, SIDE_WAVE_SPEED);
  const cR = load(fan + RIGHT, SIDE_WAVE_SPEED);
  const uL = load(fan + LEFT, SIDE_U);
  const uR = load(fan + RIGHT, SIDE_U);
  const parting = uR - uL;
  const shallow = lesser(cL, cR);
  const twoFans = 0.5 * (cL + cR) - 0.25 * parting;
  const dry = shallow === 0 || twoFans <= 0;

  // The mismatch is convex, so Newton's method falls to the root from above. Two fans bound it, and so does a strong
  // bore into the shallow side: by far the closer bound near a dry bed.
  let done: Mask = dry || twoFans <= shallow;
  const strongBore = sqrt(shallow) * sqrt(shallow + 1.5 * (2 * greater(cL, cR) - parting));
  let c: Real = dry ? 0 : done ? twoFans : lesser(twoFans, strongBore);
  let iterations: Real = 0;
  for (let n = 0; n < MAXIMUM_ITERATIONS && !all(done); n++) {
    const step = (waterGain(cL, c) + waterGain(cR, c) + parting) / (gainSlope(cL, c) + gainSlope(cR, c));
    c = done ? c : c - step;
    iterations += done ? 0 : 1;
    done = done || !(step > LAST_STEP * c);
  }
  c = done ? c : NaN;

  const edgeL = uL - waterGain(cL, c);
  const edgeR = uR + waterGain(cR, c);
  const middle = 0.5 * (edgeL + edgeR);
  completeWave(fan + LEFT, -1, c, cL === 0 ? edgeR : dry ? edgeL : middle);
  completeWave(fan + RIGHT, 1, c, cR === 0 ? edgeL : dry ? edgeR : middle);
  store(fan, STAR_WAVE_SPEED, c);
  store(fan, ITERATIONS, iterations);
}

function pick(fan: Ptr, onLeft: Mask, row: i32): Real {
  return loadEither(onLeft, fan + LEFT, fan + RIGHT, row);
}

/** The state at x / t = `xi`. On a dry bed the velocity is `xi`, kept between those of the edges. */
export function sampleWaterFan(fan: Ptr, xi: Real): void {
  const onLeft = xi <= load(fan + LEFT, STAR_U);
  const outward: Real = onLeft ? -1 : 1;
  const c0 = pick(fan, onLeft, SIDE_WAVE_SPEED);
  const u0 = pick(fan, onLeft, SIDE_U);
  const ahead = c0 > 0 && outward * (xi - pick(fan, onLeft, HEAD)) >= 0;
  const inFan = c0 > 0 && outward * (xi - pick(fan, onLeft, TAIL)) > 0;
  const cFan = greater((2 * c0 + outward * (xi - u0)) / 3, 0);
  const uMiddle = clamp(xi, load(fan + LEFT, STAR_U), load(fan + RIGHT, STAR_U));
  store(fan, SAMPLE_WAVE_SPEED, ahead ? c0 : inFan ? cFan : load(fan, STAR_WAVE_SPEED));
  store(fan, SAMPLE_U, ahead ? u0 : inFan ? xi - outward * cFan : uMiddle);
}
