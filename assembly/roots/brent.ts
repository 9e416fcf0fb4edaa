// Brent's (1973) bracketing root finder, to round-off. Kernels cannot pass functions, so the caller runs the loop:
// until `brentIsDone`, evaluate at `brentNext` and hand the value to `brentTell`. Lanes that are `idle` stand still.
import { abs, lesser, load, Mask, Ptr, Real, store } from "../lanes";

// Three points, each followed by its value: the best, the one before it, and the one across the root.
const BEST: i32 = 0;
const LAST: i32 = 4;
const ACROSS: i32 = 8;
const VALUE: i32 = 2;
const STEP: i32 = 12;
const EARLIER_STEP: i32 = 14;

const RESOLUTION: f64 = 2.3e-16;

function put(record: Ptr, at: i32, which: Mask, value: Real): void {
  store(record, at, which ? value : load(record, at));
}

function move(record: Ptr, to: i32, from: i32, which: Mask): void {
  put(record, to, which, load(record, from));
  put(record, to + VALUE, which, load(record, from + VALUE));
}

/** Takes the value at the newest point, and keeps the root between the best point and the one across. */
export function brentTell(record: Ptr, value: Real, idle: Mask): void {
  put(record, BEST + VALUE, !idle, value);
  const across = load(record, ACROSS + VALUE);
  const crossed = !idle && ((value > 0 && across > 0) || (value < 0 && across < 0));
  move(record, ACROSS, LAST, crossed);
  put(record, STEP, crossed, load(record, BEST) - load(record, LAST));
  put(record, EARLIER_STEP, crossed, load(record, STEP));
  const worse = !idle && abs(load(record, ACROSS + VALUE)) < abs(value);
  move(record, LAST, BEST, worse);
  move(record, BEST, ACROSS, worse);
  move(record, ACROSS, LAST, worse);
}

/** The two values must not have the same sign. */
export function brentStart(record: Ptr, a: Real, atA: Real, b: Real, atB: Real): void {
  store(record, LAST, a);
  store(record, LAST + VALUE, atA);
  move(record, ACROSS, LAST, true);
  store(record, BEST, b);
  store(record, STEP, b - a);
  store(record, EARLIER_STEP, b - a);
  brentTell(record, atB, false);
}

export function brentBest(record: Ptr): Real {
  return load(record, BEST);
}

export function brentIsDone(record: Ptr): Mask {
  const best = load(record, BEST);
  return load(record, BEST + VALUE) === 0 || abs(load(record, ACROSS) - best) <= 2 * RESOLUTION * abs(best);
}

/** The step to the root of the inverse parabola through the three points, or of the secant if two are one. */
function interpolated(record: Ptr): Real {
  const toLast = load(record, LAST) - load(record, BEST);
  const toAcross = load(record, ACROSS) - load(record, BEST);
  const s = load(record, BEST + VALUE) / load(record, LAST + VALUE);
  const q = load(record, LAST + VALUE) / load(record, ACROSS + VALUE);
  const r = load(record, BEST + VALUE) / load(record, ACROSS + VALUE);
  const parabola = (s * (toAcross * q * (q - r) + toLast * (r - 1))) / ((1 - q) * (r - 1) * (s - 1));
  return toLast === toAcross ? (toLast * s) / (s - 1) : parabola;
}

/** The next point. Unless it may `interpolate`, this is bisection. */
export function brentNext(record: Ptr, idle: Mask, interpolate: bool): Real {
  const best = load(record, BEST);
  const least = RESOLUTION * abs(best);
  const half = 0.5 * (load(record, ACROSS) - best);
  let step = half;
  let earlier = half;
  if (interpolate) {
    const trial = interpolated(record);
    const before = abs(load(record, EARLIER_STEP));
    const gaining = before >= least && abs(load(record, LAST + VALUE)) > abs(load(record, BEST + VALUE));
    const trusted = gaining && trial / half >= 0 && 2 * abs(trial) < lesser(3 * abs(half) - least, before);
    step = trusted ? trial : half;
    earlier = trusted ? load(record, STEP) : half;
  }
  store(record, STEP, step);
  store(record, EARLIER_STEP, earlier);
  move(record, LAST, BEST, !idle);
  put(record, BEST, !idle, best + (abs(step) > least ? step : half > 0 ? least : -least));
  return load(record, BEST);
}
