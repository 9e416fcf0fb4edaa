// The search for the star pressure: Kamm's (2015) secant iteration, kept inside a bracket, or the outer bisection of
// Chen et al. (2019). The unknown is q = p* + min(pInf), the height above the vacuum of the softer side.
import { abs, greater, lesser, Ptr, read, sqrt, TINY, write } from "../../lanes";
import { blend } from "../blend";
import { ITERATIONS } from "../fan-rows";
import { BEYOND_DOUBLES, FAN_LEAVES_EOS, GUESSES, NESTED, NO_ROOT, SHOCK_LEAVES_EOS } from "./records";
import { reach } from "./wave";
import {
  EMPTIED,
  GAIN,
  method,
  MODULUS_0,
  MODULUS_END,
  OUTCOME,
  pInfOf,
  Q_0,
  Q_END,
  REACHED,
  RHO_0,
  SOUND_0,
  waveOf,
} from "./wave-record";

const MOST_ITERATIONS: i32 = 400;
/** Eq. 49 is absolute and mixes units, so we stop on a relative change of q or a relative mismatch of velocities. */
const RESOLUTION: f64 = 1e-13;
const MISMATCH_NOISE: f64 = 2e-14;
/** A bracket that closes on a larger mismatch, over the sound speeds, has closed on a gap in the wave curves. */
const LARGEST_GAP: f64 = 1e-5;
/** After this many secant steps, a bracket of several decades is halved in its logarithm. */
const PATIENCE: i32 = 9;

export function softest(): f64 {
  return lesser(pInfOf(waveOf(0)), pInfOf(waveOf(1)));
}

/** What takes the unknown to the wave's own pressure. */
export function offsetOf(wave: Ptr): f64 {
  return pInfOf(wave) - softest();
}

function outerPressure(wave: Ptr): f64 {
  return read(wave, Q_0) - offsetOf(wave);
}

/** Equal pressures stay equal, whatever adding the offset rounds away. */
export function reachCommon(wave: Ptr, q: f64): i32 {
  return reach(wave, q === outerPressure(wave) ? read(wave, Q_0) : q + offsetOf(wave));
}

/** The mean Lagrangian speed of the wave so far (eq. 21); rho c if it has no strength. */
function impedance(wave: Ptr): f64 {
  const gain = read(wave, GAIN);
  return gain === 0 ? read(wave, RHO_0) * read(wave, SOUND_0) : abs((read(wave, Q_END) - read(wave, Q_0)) / gain);
}

/** Eq. 20 before the first wave is found, and eq. 22 after it. */
function acousticGuess(parting: f64): f64 {
  const zL = impedance(waveOf(0));
  const zR = impedance(waveOf(1));
  return blend(outerPressure(waveOf(0)), zL, outerPressure(waveOf(1)), zR) - parting / (1 / zL + 1 / zR);
}

/** Where a fan stopped short: its vacuum, or just inside the edge of its EOS. */
function floorOf(wave: Ptr, q: f64): f64 {
  const outcome = i32(read(wave, OUTCOME));
  const end = read(wave, Q_END);
  if (outcome === EMPTIED) return -offsetOf(wave);
  return outcome === FAN_LEAVES_EOS ? end + 1e-6 * lesser(read(wave, Q_0) - end, abs(end)) - offsetOf(wave) : q;
}

function either(outcome: i32): bool {
  return i32(read(waveOf(0), OUTCOME)) === outcome || i32(read(waveOf(1), OUTCOME)) === outcome;
}

/** A point inside the bracket, or beyond its one end. `stride` is the factor by which to look for a missing end. */
function divide(low: f64, high: f64, stride: f64): f64 {
  const step = 0.01 * lesser(read(waveOf(0), MODULUS_0), read(waveOf(1), MODULUS_0));
  if (high === Infinity) return low + greater(abs(low), step) * lesser(stride, 1e3);
  if (low === -Infinity) return high > 0 ? 0.0 : high - greater(abs(high), step);
  if (low === 0) return greater(high / stride, TINY);
  return low > 0 && high > 4 * low ? sqrt(low) * sqrt(high) : 0.5 * (low + high);
}

/** Finds the wave of one side again at a pressure that it cannot reach, so that its record tells why. */
function blame(q: f64): f64 {
  reachCommon(waveOf(0), q);
  reachCommon(waveOf(1), q);
  return NaN;
}

function giveUp(fault: i32): f64 {
  write(waveOf(0), OUTCOME, f64(fault));
  return NaN;
}

/**
 * Returns the root, with both waves taken to it, or the pressure of the vacuum if one has EMPTIED and the sides still
 * part. Returns NaN if a wave has a fault. `parting` is uR - uL.
 */
export function findStar(fan: Ptr, parting: f64): f64 {
  const l = waveOf(0);
  const r = waveOf(1);
  const nested = read(method, NESTED) !== 0;
  let q = read(method, GUESSES) > 0 ? read(method, GUESSES) : acousticGuess(parting);
  const gentlest = lesser(outerPressure(l), outerPressure(r));
  if (q <= 0 && gentlest > 0) q = 0.1 * gentlest;
  let low = -Infinity;
  let high = Infinity;
  let refusedBelow = NaN;
  let refusedAbove = NaN;
  let before = NaN;
  let mismatchBefore = NaN;
  let lastStep = Infinity;
  let earlierStep = Infinity;
  let stride = 3.0;
  for (let n = 0; n < MOST_ITERATIONS; n++) {
    write(fan, ITERATIONS, f64(n > 1 ? n - 1 : 0));
    reachCommon(l, q);
    reachCommon(r, q);
    if (either(NO_ROOT)) return NaN;
    const floor = greater(floorOf(l, q), floorOf(r, q));
    if (floor > q || either(FAN_LEAVES_EOS)) {
      if (floor >= high || floor <= q || either(SHOCK_LEAVES_EOS)) return NaN;
      refusedBelow = either(FAN_LEAVES_EOS) ? q : NaN;
      low = greater(low, q);
      q = floor > low ? floor : divide(low, high, stride);
      if (q === floor) low = floor;
      continue;
    }

    const tooHigh = either(SHOCK_LEAVES_EOS);
    const mismatch = read(l, GAIN) + read(r, GAIN) + parting;
    const gains = abs(read(l, GAIN)) + abs(read(r, GAIN));
    if (either(EMPTIED) && mismatch >= 0) return q;
    if (abs(mismatch) <= MISMATCH_NOISE * gains && gains < Infinity) return q;
    if (q === low && !(mismatch < 0)) return refusedBelow < 0 || refusedBelow >= 0 ? blame(refusedBelow) : NaN;
    if (mismatch < 0) low = q;
    else {
      high = q;
      refusedAbove = tooHigh ? q : NaN;
    }

    const resolution = RESOLUTION * greater(abs(q), 0.01 * lesser(read(l, MODULUS_END), read(r, MODULUS_END)));
    if (high - low <= resolution) {
      if (refusedAbove === refusedAbove) return blame(refusedAbove);
      return abs(mismatch) <= LARGEST_GAP * (read(l, SOUND_0) + read(r, SOUND_0) + gains) ? q : giveUp(NO_ROOT);
    }
    if (low === 0 && high <= TINY) return giveUp(BEYOND_DOUBLES);

    let next = NaN;
    if (nested) next = n === 0 ? read(method, GUESSES + 1) : NaN;
    else if (before !== before) next = acousticGuess(parting);
    else {
      const step = (before - q) * (mismatch / (mismatch - mismatchBefore));
      if (abs(step) <= resolution && abs(before - q) <= 1e10 * resolution) return q;
      const stalls = n > 2 && high - low < Infinity && abs(step) > 0.5 * earlierStep;
      if (!stalls && !(n > PATIENCE && low >= 0 && high > 4 * low && high < Infinity)) next = q + step;
    }
    if (!(next > low && next < high) || (nested && next === 0)) {
      next = divide(low, high, stride);
      if (low === 0 || high === Infinity) stride *= stride;
    }
    if (!(abs(next) < Infinity)) return giveUp(BEYOND_DOUBLES);
    if (abs(mismatch) < Infinity && read(l, OUTCOME) === REACHED && read(r, OUTCOME) === REACHED) {
      before = q;
      mismatchBefore = mismatch;
    }
    earlierStep = lastStep;
    lastStep = abs(next - q);
    q = next;
  }
  return giveUp(NO_ROOT);
}
