// Follows the isentrope of a side with adaptive steps, to a pressure or to a characteristic speed.
import { isPiecewise } from "../../eos/request";
import { abs, exp, expm1, greater, lesser, log, Ptr, read, sqrt, square, write } from "../../lanes";
import { brentBest, brentIsDone, brentNext, brentStart, brentTell } from "../../roots/brent";
import { changeIn, MOST_LEVELS, tryStep } from "./isentrope-step";
import { FAN_LEAVES_EOS, NO_ROOT } from "./records";
import {
  EMPTIED,
  endSound,
  eosOf,
  GAIN,
  MODULUS_END,
  moveTo,
  probe,
  probedPressure,
  Q_0,
  Q_END,
  REACHED,
  rewind,
  RHO_0,
  RHO_END,
  rootRecord,
  SOUND_0,
  STEEPENS_AT,
} from "./wave-record";

const MOST_STEPS: i32 = 100000;
export const MOST_ROOT_STEPS: i32 = 200;
/** A step in ln rho that still fails at this length has met the edge of the EOS. */
const SHORTEST_STRIDE: f64 = 1e-10;
/** A careful walk starts with steps this short in ln rho, so as not to step over a region that is not convex. */
export const CAREFUL_STRIDE: f64 = 0.02;

/** By how much of a sound speed the characteristics may seem to run the wrong way in a convex wave. */
export function convexitySlack(wave: Ptr): f64 {
  return isPiecewise(eosOf(wave)) ? 0.03 : 1e-9;
}

/** The outward speed of the characteristic at the end of the wave, relative to the outer state. */
export function endSpeed(wave: Ptr): f64 {
  return read(wave, GAIN) + endSound(wave);
}

/** So thin that every gas is polytropic, or that the rest of the fan adds nothing. */
function isThin(wave: Ptr): bool {
  const q = read(wave, Q_END);
  const spent = endSound(wave) < 1e-9 * read(wave, SOUND_0) || q < 1e-120 * read(wave, Q_0);
  const faint = lesser(q, read(wave, RHO_END)) < 1e-290;
  return q > 0 && read(wave, MODULUS_END) >= 0.99 * q && (spent || faint);
}

/** The rest of a thin fan in closed form, with the exponent that it has there. */
function finishThin(wave: Ptr, target: f64, speed: f64): i32 {
  const q = read(wave, Q_END);
  const c = endSound(wave);
  const gamma = greater(read(wave, MODULUS_END) / q, 1);
  const k = 0.5 * (gamma - 1);
  const slowing = (speed - endSpeed(wave)) / c;
  const toSpeed = k === 0 ? slowing : log(greater(1 + (k * slowing) / (1 + k), 0)) / k;
  const depth = greater(log(greater(target, 0) / q) / gamma, toSpeed);
  const qEnd = depth === toSpeed ? q * exp(gamma * depth) : target;
  const gain = c * (k === 0 ? depth : expm1(k * depth) / k);
  moveTo(wave, read(wave, RHO_END) * exp(depth), qEnd, gamma * qEnd, read(wave, GAIN) + gain);
  return depth === -Infinity ? EMPTIED : REACHED;
}

/** The characteristic speed after the step last tried. NaN outside the EOS. */
function trialSpeed(wave: Ptr): f64 {
  const rho = read(wave, RHO_END) + changeIn(0);
  return read(wave, GAIN) + changeIn(2) + sqrt(probe(wave, rho, read(wave, Q_END) + changeIn(1)) / rho);
}

function takeStep(wave: Ptr): void {
  const rho = read(wave, RHO_END) + changeIn(0);
  const modulus = probe(wave, rho, read(wave, Q_END) + changeIn(1));
  moveTo(wave, rho, probedPressure(), modulus, read(wave, GAIN) + changeIn(2));
}

/** Takes the part of a step that ends at `speed`; the whole step ends at `reached`. */
function stopAtSpeed(wave: Ptr, length: f64, inPressure: bool, reached: f64, speed: f64): void {
  const root = rootRecord();
  // The unknown is 1 plus the share of the step, so that its resolution is absolute.
  brentStart(root, 1, endSpeed(wave) - speed, 2, reached - speed);
  for (let n = 0; n < MOST_ROOT_STEPS && !brentIsDone(root); n++) {
    tryStep(wave, (brentNext(root, false, true) - 1) * length, inPressure);
    const miss = trialSpeed(wave) - speed;
    brentTell(root, abs(miss) < 1e-14 * endSound(wave) ? 0.0 : miss, false);
  }
  tryStep(wave, (brentBest(root) - 1) * length, inPressure);
  takeStep(wave);
}

/**
 * From the outer state to the pressure `target`, or until the characteristic has slowed to `speed`. Returns REACHED,
 * EMPTIED, or a fault with the wave left as far as it came.
 */
export function followIsentrope(wave: Ptr, target: f64, speed: f64, careful: bool): i32 {
  rewind(wave);
  const sense = target < read(wave, Q_0) ? -1.0 : 1.0;
  let front = sense * endSpeed(wave);
  let stride = 0.5;
  for (let n = 0; n < MOST_STEPS; n++) {
    const q = read(wave, Q_END);
    const modulus = read(wave, MODULUS_END);
    if (q === target || endSpeed(wave) <= speed) return REACHED;
    if (sense < 0 && isThin(wave)) return finishThin(wave, target, speed);
    if (stride < SHORTEST_STRIDE) return FAN_LEAVES_EOS;

    // The last step is in pressure, which lands it on the target.
    const newton = (target - q) / modulus;
    let h = lesser(stride, abs(newton));
    if (careful) h = lesser(h, CAREFUL_STRIDE * square(1 + log(read(wave, RHO_0) / read(wave, RHO_END))));
    const lands = h === abs(newton) && abs(target - q) <= greater(0.4 * abs(q), 0.02 * modulus);
    const length = lands ? target - q : newton < 0 ? -h : h;
    const levels = tryStep(wave, length, lands);
    const reached = levels > 0 ? trialSpeed(wave) : NaN;
    if (reached !== reached) {
      stride = 0.4 * h;
      continue;
    }
    if (reached <= speed) {
      stopAtSpeed(wave, length, lands, reached, speed);
      return REACHED;
    }
    takeStep(wave);
    if (levels < MOST_LEVELS) stride = greater(stride, 1.6 * h);
    const slack = convexitySlack(wave) * (endSound(wave) + 1e-4 * abs(reached));
    if (sense * reached < front - slack && read(wave, STEEPENS_AT) === 0) write(wave, STEEPENS_AT, read(wave, RHO_END));
    front = greater(front, sense * reached);
    if (lands) write(wave, Q_END, target);
  }
  return NO_ROOT;
}
