import { any, clamp, exp, greater, LANES, load, loadEither, log1p, Mask, P, Ptr, Real, RHO, store, U } from "../lanes";
import {
  HEAD,
  LEFT,
  RIGHT,
  SAMPLE_SIDE,
  SAMPLE_SOUND,
  SIDE_GAMMA,
  SIDE_P,
  SIDE_P_INF,
  SIDE_RHO,
  SIDE_SOUND,
  SIDE_U,
  STAR_P,
  STAR_RHO,
  STAR_SOUND,
  STAR_U,
  TAIL,
} from "./fan-rows";

function pick(fan: Ptr, onLeft: Mask, row: i32): Real {
  return loadEither(onLeft, fan + LEFT, fan + RIGHT, row);
}

/**
 * The state at x / t = `xi` of the solved problems at `fan`; all NaN where the solver failed.
 * A point on the contact belongs to the left. In a vacuum, the velocity is `xi`, kept between those of the edges.
 */
export function sampleFan(fan: Ptr, xi: Real, sample: Ptr): void {
  const edgeL = load(fan + LEFT, STAR_U);
  const edgeR = load(fan + RIGHT, STAR_U);
  const onLeft = xi <= edgeL && load(fan + LEFT, SIDE_RHO) > 0;
  const onRight = xi >= edgeR && load(fan + RIGHT, SIDE_RHO) > 0;
  const empty = !(onLeft || onRight);
  const outward: Real = onLeft ? -1 : 1;
  const ahead = !empty && outward * (xi - pick(fan, onLeft, HEAD)) >= 0;
  const inFan = !empty && !ahead && outward * (xi - pick(fan, onLeft, TAIL)) > 0;

  const rho0 = pick(fan, onLeft, SIDE_RHO);
  const u0 = pick(fan, onLeft, SIDE_U);
  const p0 = pick(fan, onLeft, SIDE_P);
  const c0 = pick(fan, onLeft, SIDE_SOUND);
  const pStar = load(fan, STAR_P);
  let rho: Real = ahead ? rho0 : empty ? 0 : pick(fan, onLeft, STAR_RHO);
  let u = ahead ? u0 : clamp(xi, edgeL, edgeR);
  let p = ahead ? p0 : pStar;
  let c: Real = ahead ? c0 : empty ? 0 : pick(fan, onLeft, STAR_SOUND);

  if (any(inFan)) {
    const gamma = pick(fan, onLeft, SIDE_GAMMA);
    const pInf = pick(fan, onLeft, SIDE_P_INF);
    const soundChange = greater(((gamma - 1) / (gamma + 1)) * ((outward * (xi - u0)) / c0 - 1), -1);
    const logCompression = (2 / (gamma - 1)) * log1p(soundChange);
    c = inFan ? c0 * (1 + soundChange) : c;
    u = inFan ? xi - outward * c : u;
    rho = inFan ? rho0 * exp(logCompression) : rho;
    p = inFan ? (p0 + pInf) * exp(gamma * logCompression) - pInf : p;
  }
  const solved = pStar === pStar;
  store(sample, RHO, solved ? rho : NaN);
  store(sample, U, solved ? u : NaN);
  store(sample, P, solved ? p : NaN);
  store(sample, SAMPLE_SOUND, solved ? c : NaN);
  store(sample, SAMPLE_SIDE, empty ? 0 : outward);
}

/** Samples each of `count` solved problems at its own entry of the row `xi`. */
export function sampleFans(fans: Ptr, xi: Ptr, samples: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) sampleFan(fans + i, load(xi + i), samples + i);
}
