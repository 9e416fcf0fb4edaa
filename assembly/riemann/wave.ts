// The wave on one side of a stiffened-gas Riemann problem (Toro 2009, chapter 4, with p + pInf in place of p).
// Both sides run the same code, with `outward` -1 on the left and 1 on the right, so mirrored data give mirrored bits.
import { any, exp, expm1, load, log, log1p, Ptr, Real, sqrt, store } from "../lanes";
import {
  HEAD,
  LOG_RATIO,
  SIDE_GAMMA,
  SIDE_P,
  SIDE_P_INF,
  SIDE_RHO,
  SIDE_SOUND,
  SIDE_U,
  SLOPE,
  STAR_RHO,
  STAR_SOUND,
  STAR_U,
  STRENGTH,
  TAIL,
} from "./fan-rows";

/** p + pInf */
export function stiffPressure(side: Ptr): Real {
  return load(side, SIDE_P) + load(side, SIDE_P_INF);
}

export function storeSoundSpeed(side: Ptr): void {
  const rho = load(side, SIDE_RHO);
  store(side, SIDE_SOUND, rho === 0 ? 0 : sqrt((load(side, SIDE_GAMMA) * stiffPressure(side)) / rho));
}

export function impedance(side: Ptr): Real {
  return load(side, SIDE_RHO) * load(side, SIDE_SOUND);
}

/** The velocity that a side gains by expanding to zero density. */
export function escapeSpeed(side: Ptr): Real {
  return (2 * load(side, SIDE_SOUND)) / (load(side, SIDE_GAMMA) - 1);
}

export function shockCompression(gamma: Real, machSquared: Real): Real {
  return (gamma + 1) / (gamma - 1 + 2 / machSquared);
}

export function shockMachSquared(gamma: Real, strength: Real): Real {
  return 1 + ((gamma + 1) / (2 * gamma)) * strength;
}

/**
 * The outward velocity that the wave gives this side at the pressure p* = q - `softest`, where q = `q0` exp(`s`).
 * `excess` is p* - p, which a weak wave needs to more digits than q holds; a deep fan needs `s`, as q may underflow.
 * Leaves STRENGTH, LOG_RATIO and, in SLOPE, the derivative by s.
 */
export function velocityGain(side: Ptr, softest: Real, excess: Real, q: Real, q0: Real, s: Real): Real {
  const gamma = load(side, SIDE_GAMMA);
  const c = load(side, SIDE_SOUND);
  const base = stiffPressure(side);
  const strength = excess / base;
  const shock = strength > 0;

  const machSquared = shockMachSquared(gamma, strength);
  const perStrength = c / (gamma * sqrt(machSquared));
  let gain = perStrength * strength;
  let slope = perStrength * (0.5 + 0.5 / machSquared) * (q / base);

  if (any(!shock)) {
    const offset = load(side, SIDE_P_INF) - softest;
    const stiffer = offset > 0;
    const deep = strength < -0.5;
    let logRatio = log1p(strength);
    if (any(deep)) logRatio = deep ? log((stiffer ? q + offset : q0) / base) + (stiffer ? 0 : s) : logRatio;
    const soundChange = expm1(((gamma - 1) / (2 * gamma)) * logRatio);
    gain = shock ? gain : escapeSpeed(side) * soundChange;
    slope = shock ? slope : (c / gamma) * (1 + soundChange) * (stiffer ? q / (q + offset) : 1);
    store(side, LOG_RATIO, logRatio);
  }
  store(side, STRENGTH, strength);
  store(side, SLOPE, slope);
  return gain;
}

/** Fills in the star state and the speeds of the wave that `velocityGain` last measured. */
export function completeWave(side: Ptr, outward: f64, uStar: Real): void {
  const gamma = load(side, SIDE_GAMMA);
  const c = load(side, SIDE_SOUND);
  const strength = load(side, STRENGTH);
  const shock = strength > 0;

  const machSquared = shockMachSquared(gamma, strength);
  let compression = shockCompression(gamma, machSquared);
  let soundRatio = sqrt((1 + strength) / compression);
  if (any(!shock)) {
    const logCompression = load(side, LOG_RATIO) / gamma;
    compression = shock ? compression : exp(logCompression);
    soundRatio = shock ? soundRatio : exp(0.5 * (gamma - 1) * logCompression);
  }
  const head = load(side, SIDE_U) + outward * (shock ? c * sqrt(machSquared) : c);
  store(side, STAR_RHO, load(side, SIDE_RHO) * compression);
  store(side, STAR_U, uStar);
  store(side, STAR_SOUND, c * soundRatio);
  store(side, HEAD, head);
  store(side, TAIL, shock ? head : uStar + outward * (c * soundRatio));
}

/** The velocity that a side of a solved problem reaches through a wave to pressure `p`. */
export function waveCurve(side: Ptr, outward: f64, p: Real): Real {
  const pInf = load(side, SIDE_P_INF);
  return load(side, SIDE_U) + outward * velocityGain(side, pInf, p - load(side, SIDE_P), p + pInf, p + pInf, 0);
}
