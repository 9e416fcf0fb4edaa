// The wave on one side of a Riemann problem of turbulent gas (Gallouët, Hérard and Seguin 2003, section 5.1).
// `s` is the logarithm of the density over that of the side.
import { exp, greater, Ptr, read, ROW, sqrt, write } from "../../lanes";
import {
  isentropicCompression,
  TURBULENT_GAMMA,
  TURBULENT_PRESSURE,
  turbulentModulus,
} from "../../models/k-turbulence/gas";
import { GAMMA, K, P, RHO, RULE, RULE_POINTS, SOUND, U } from "./rows";

/** Past this many e-folds, the faster fading part of c^2 no longer shows in c. */
const FADED: f64 = 80;
/** The e-folds of that part in one panel of the Gauss rule. */
const PANEL: f64 = 2;

export function totalPressure(state: Ptr): f64 {
  return read(state, P) + TURBULENT_PRESSURE * read(state, K);
}

/** With `s` = 0, the side's own. */
export function isentropicSound(side: Ptr, s: f64): f64 {
  const gamma = read(side, GAMMA);
  const p = read(side, P) * exp((gamma - 1) * s);
  return sqrt(turbulentModulus(gamma, p, read(side, K) * exp(TURBULENT_PRESSURE * s)) / read(side, RHO));
}

/** d ln c / ds */
export function soundGrowth(side: Ptr, s: f64): f64 {
  const gamma = read(side, GAMMA);
  const p = read(side, P) * exp((gamma - 1) * s);
  const eddies = read(side, K) * exp(TURBULENT_PRESSURE * s);
  return (
    (0.5 * turbulentModulus(gamma, (gamma - 1) * p, TURBULENT_PRESSURE * eddies)) / turbulentModulus(gamma, p, eddies)
  );
}

/** The integral of c from `s` <= 0 to 0: the speed that the gas gains in a fan. */
export function fanSpeed(fan: Ptr, side: Ptr, s: f64): f64 {
  const gasRate = read(side, GAMMA) - 1;
  const fastest = greater(gasRate, TURBULENT_PRESSURE);
  const end = greater(s, -FADED / fastest);
  const panels = i32((-end * fastest) / PANEL) + 1;
  const width = -end / f64(panels);
  let sum = 0.0;
  for (let panel = 0; panel < panels; panel++) {
    for (let n = 0; n < RULE_POINTS; n++) {
      const at = end + (f64(panel) + 0.5 + read(fan, RULE + n * ROW)) * width;
      sum += read(fan, RULE + (RULE_POINTS + n) * ROW) * isentropicSound(side, at);
    }
  }
  if (end === s) return sum * width;
  // What is left of c is one exponential.
  const growth = soundGrowth(side, end);
  return sum * width + (isentropicSound(side, end) * (1 - exp(growth * (s - end)))) / growth;
}

/** Writes all but the velocity of the state at `s` on the side's isentrope. */
export function expand(side: Ptr, s: f64, state: Ptr): void {
  write(state, RHO, read(side, RHO) * exp(s));
  write(state, P, read(side, P) * exp(read(side, GAMMA) * s));
  write(state, K, read(side, K) * exp(TURBULENT_GAMMA * s));
  write(state, SOUND, isentropicSound(side, s));
}

/**
 * The gas and the eddies each follow their own Hugoniot to one density: for each, 1 / (z - 1) = (1 + a / rise) / limit,
 * where z is the compression. That is a quadratic in the ratio of the two rises. Returns 1 - 1 / z.
 */
function compress(side: Ptr, excess: f64, state: Ptr): f64 {
  const gamma = read(side, GAMMA);
  const unit = totalPressure(side) + excess;
  const rise = excess / unit;
  const gasLimit = 2 / (gamma - 1);
  const eddyLimit = 2 / TURBULENT_PRESSURE;
  const a = (gamma * gasLimit * read(side, P)) / unit;
  const b = (TURBULENT_GAMMA * eddyLimit * TURBULENT_PRESSURE * read(side, K)) / unit;
  const m = (rise + a) * eddyLimit - (rise + b) * gasLimit;
  const root = sqrt(m * m + 4 * a * b * gasLimit * eddyLimit);
  const ratio = b === 0 ? 0.0 : m >= 0 ? (2 * b * gasLimit) / (m + root) : (root - m) / (2 * a * eddyLimit);
  const gasRise = rise / (1 + ratio);
  const squeeze = (gasLimit * gasRise) / (gasRise + a);
  write(state, RHO, read(side, RHO) * (1 + squeeze));
  write(state, P, read(side, P) + gasRise * unit);
  write(state, K, read(side, K) + (ratio * gasRise * unit) / TURBULENT_PRESSURE);
  write(state, SOUND, sqrt(turbulentModulus(gamma, read(state, P), read(state, K)) / read(state, RHO)));
  return squeeze / (1 + squeeze);
}

/** Writes the state behind a wave to the total pressure `total`, and returns its velocity. */
export function crossWave(fan: Ptr, side: Ptr, outward: f64, total: f64, state: Ptr): f64 {
  const ahead = totalPressure(side);
  let gain = 0.0;
  if (total > ahead) gain = sqrt(((total - ahead) / read(side, RHO)) * compress(side, total - ahead, state));
  else {
    const s = isentropicCompression(read(side, GAMMA), (TURBULENT_PRESSURE * read(side, K)) / ahead, total / ahead);
    expand(side, s, state);
    gain = s === s ? -fanSpeed(fan, side, s) : NaN;
  }
  write(state, U, read(side, U) + outward * gain);
  return read(state, U);
}
