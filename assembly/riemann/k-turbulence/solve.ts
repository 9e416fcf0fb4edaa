// The exact Riemann solver for turbulent gas, by bisection on the logarithm of the total pressure.
import { clamp, greater, Ptr, read, ROW, sqrt, TINY, write } from "../../lanes";
import { HEAD, ITERATIONS, LEFT, RHO, RIGHT, SAMPLE, SHOCK, SOUND, STAR, STAR_TOTAL, TAIL, U } from "./rows";
import { crossWave, expand, fanSpeed, isentropicSound, soundGrowth, totalPressure } from "./wave";

const MAXIMUM_ITERATIONS: i32 = 200;
/** The factor by which a bracket is widened. */
const STRIDE: f64 = 1e10;
const LAST_STEP: f64 = 1e-9;

function isEmpty(side: Ptr): bool {
  return read(side, RHO) === 0;
}

/** How fast the two sides part behind waves to this total pressure. It rises with the pressure. */
function parting(fan: Ptr, total: f64): f64 {
  write(fan, ITERATIONS, read(fan, ITERATIONS) + 1);
  const left = crossWave(fan, fan + LEFT, -1, total, fan + LEFT + STAR);
  return crossWave(fan, fan + RIGHT, 1, total, fan + RIGHT + STAR) - left;
}

function findStarPressure(fan: Ptr): f64 {
  if (isEmpty(fan + LEFT) || isEmpty(fan + RIGHT) || parting(fan, 0) >= 0) return 0;
  const start = greater(totalPressure(fan + LEFT), totalPressure(fan + RIGHT));
  let high = start;
  while (parting(fan, high) < 0) high *= STRIDE;
  let low = high / STRIDE;
  while (low > TINY * start && parting(fan, low) >= 0) low /= STRIDE;
  if (!(parting(fan, low) < 0 && parting(fan, high) >= 0)) return NaN;
  for (let n = 0; n < MAXIMUM_ITERATIONS; n++) {
    const middle = high > 2 * low ? sqrt(low) * sqrt(high) : 0.5 * (low + high);
    if (middle <= low || middle >= high) break;
    if (parting(fan, middle) < 0) low = middle;
    else high = middle;
  }
  return high;
}

function completeWave(side: Ptr, outward: f64, total: f64, uStar: f64): void {
  const star = side + STAR;
  const shock = total > totalPressure(side);
  const gain = outward * (read(star, U) - read(side, U));
  const massFlux = (total - totalPressure(side)) / gain;
  const sound = isEmpty(side) ? 0.0 : isentropicSound(side, 0);
  // A shock too weak to show in the velocity moves at the speed of sound.
  const relative = shock && gain > LAST_STEP * sound ? massFlux / read(side, RHO) : sound;
  const head = isEmpty(side) ? uStar : read(side, U) + outward * relative;
  write(side, SOUND, sound);
  write(side, SHOCK, shock ? 1 : 0);
  write(side, HEAD, head);
  write(side, TAIL, shock ? head : uStar + outward * read(star, SOUND));
  write(star, U, uStar);
}

export function solveTurbulentFan(fan: Ptr): void {
  const l = fan + LEFT;
  const r = fan + RIGHT;
  const total = findStarPressure(fan);
  const uL = isEmpty(l) ? 0.0 : crossWave(fan, l, -1, total, l + STAR);
  const uR = isEmpty(r) ? uL : crossWave(fan, r, 1, total, r + STAR);
  completeWave(l, -1, total, isEmpty(l) ? uR : total > 0 ? 0.5 * (uL + uR) : uL);
  completeWave(r, 1, total, total > 0 ? 0.5 * (uL + uR) : uR);
  write(fan, STAR_TOTAL, total);
}

/** The outward characteristic speed is convex in s, so Newton's method falls to the root from the head of the fan. */
function sampleInsideFan(fan: Ptr, side: Ptr, outward: f64, xi: f64): void {
  const wanted = outward * (xi - read(side, U));
  let s = 0.0;
  for (let n = 0; n < MAXIMUM_ITERATIONS; n++) {
    const c = isentropicSound(side, s);
    const step = (c - fanSpeed(fan, side, s) - wanted) / (c * (1 + soundGrowth(side, s)));
    if (!(step > 0 && step < Infinity)) break;
    s -= step;
    if (step < LAST_STEP) break;
  }
  expand(side, s, fan + SAMPLE);
  write(fan + SAMPLE, U, xi - outward * read(fan + SAMPLE, SOUND));
}

/** The state at x / t = `xi`. In a vacuum the velocity is `xi`, kept between those of the edges. */
export function sampleTurbulentFan(fan: Ptr, xi: f64): void {
  const edgeL = read(fan + LEFT + STAR, U);
  const outward = xi <= edgeL ? -1.0 : 1.0;
  const side = fan + (xi <= edgeL ? LEFT : RIGHT);
  const ahead = !isEmpty(side) && outward * (xi - read(side, HEAD)) >= 0;
  if (!isEmpty(side) && !ahead && outward * (xi - read(side, TAIL)) > 0) {
    sampleInsideFan(fan, side, outward, xi);
    return;
  }
  for (let row = 0; row <= SOUND; row += ROW) write(fan + SAMPLE, row, read(ahead ? side : side + STAR, row));
  if (!ahead) write(fan + SAMPLE, U, clamp(xi, edgeL, read(fan + RIGHT + STAR, U)));
}
