// A rarefaction fan with motion across it (Pons, Marti and Mueller 2000). With ln h the integral of dp / w, h V and h W
// are constant, and the rapidity changes by `transverseDrag` dp / (w a), where w = e + p and a is the sound speed.
import { isBarotropic, isLinear } from "../../eos/barotropic";
import { GAMMA } from "../../eos/record";
import { heatOf, pressurePerHeat, soundSpeedSquared } from "../../eos/relativistic";
import { isentropeLevel } from "../../eos/relativistic-differences";
import { any, atan, exp, expm1, lesser, load, log1p, Mask, P, Ptr, read, Real, RHO, sqrt, square } from "../../lanes";
import { INERTIA, SOUND_SQUARED, TRANSVERSE } from "./fan-rows";
import { eosOf, storeWave, transverseDrag } from "./side";

/** The ln(p2 / p1) that stands for a vacuum. */
export const DEEPEST: f64 = -1e15;
const MOST_PANELS: i32 = 2000;
/** Once V^2 + W^2 passes this, the rest of a fan adds nothing to the rapidity. */
const FROZEN: f64 = 1e36;
/** Keeps the square of the shear finite where h vanishes. */
const LARGEST_LOG_SHEAR: f64 = 200;

function pressureRatio(side: Ptr): Real {
  return load(side, P) / load(side, RHO);
}

function gasShear(side: Ptr, heat: Real): Real {
  return load(side, INERTIA) / (load(side, RHO) * (1 + heat));
}

/** The rapidity gained per unit of `root` = sqrt(p / rho), which is smooth from cold gas to hot. */
function gasIntegrand(side: Ptr, root: Real): Real {
  const eos = eosOf(side);
  const t = root * root;
  const heat = heatOf(eos, 1, t);
  const slope = pressurePerHeat(eos, 1, t, heat);
  const drag = transverseDrag(
    soundSpeedSquared(eos, 1, t, heat),
    load(side, TRANSVERSE) * square(gasShear(side, heat)),
  );
  return ((2 * sqrt((1 - slope) / (1 + heat))) / slope) * drag;
}

// A barotropic fan is followed in `depth` <= 0, with a = a1 (1 + nu depth) and nu = (gamma - 1) / 2. For nu = 0 it is
// ln(rho / rho1).
function nuOf(side: Ptr): f64 {
  return 0.5 * (read(eosOf(side), GAMMA) - 1);
}

function barotropicShear(side: Ptr, depth: Real): Real {
  const nu = nuOf(side);
  const share = load(side, P) / load(side, INERTIA);
  const logH = nu === 0 ? share * depth : (1 + 0.5 / nu) * log1p(share * nu * depth * (2 + nu * depth));
  return exp(lesser(-logH, LARGEST_LOG_SHEAR));
}

function barotropicIntegrand(side: Ptr, depth: Real): Real {
  const cooling = square(1 + nuOf(side) * depth);
  const soundSquared = load(side, SOUND_SQUARED);
  const drag = transverseDrag(soundSquared * cooling, load(side, TRANSVERSE) * square(barotropicShear(side, depth)));
  return (sqrt(soundSquared) * drag) / (1 + pressureRatio(side) * cooling);
}

/** Gauss's rule of eight points. Panels keep so far from the integrands' complex poles that it is exact to round-off. */
function panel(side: Ptr, middle: Real, half: Real): Real {
  const barotropic = isBarotropic(eosOf(side));
  let sum: Real = 0;
  for (let n = 0; n < 8; n++) {
    const k = n >> 1;
    const node =
      k === 0 ? 0.1834346424956498 : k === 1 ? 0.525532409916329 : k === 2 ? 0.7966664774136267 : 0.9602898564975363;
    const weight =
      k === 0 ? 0.362683783378362 : k === 1 ? 0.31370664587788727 : k === 2 ? 0.22238103445337448 : 0.10122853629037626;
    const at = middle + ((n & 1) === 0 ? node : -node) * half;
    sum += weight * (barotropic ? barotropicIntegrand(side, at) : gasIntegrand(side, at));
  }
  return half * sum;
}

function gasGain(side: Ptr, state: Ptr, logRatio: Real, which: Mask): Real {
  const eos = eosOf(side);
  const t1 = pressureRatio(side);
  const level = isentropeLevel(eos, t1, logRatio);
  let root = sqrt(t1) * exp(0.5 * level);
  const t = root * root;
  const heat = heatOf(eos, 1, t);
  const soundSquared = soundSpeedSquared(eos, 1, t, heat);
  const shear = gasShear(side, heat);
  const drag = transverseDrag(soundSquared, load(side, TRANSVERSE) * shear * shear);
  const slope = sqrt(soundSquared) * (1 - pressurePerHeat(eos, 1, t, heat)) * drag;
  storeWave(state, which, load(side, RHO) * exp(logRatio - level), soundSquared, shear, slope);

  const warm = 0.8 * sqrt(pressurePerHeat(eos, 1, 0, 0));
  let left: Real = which ? -sqrt(t1) * expm1(0.5 * level) : 0;
  let gain: Real = 0;
  for (let n = 0; n < MOST_PANELS && any(left > 0); n++) {
    const width = lesser(left, 0.4 * (root + warm));
    gain -= left > 0 ? panel(side, root + 0.5 * width, 0.5 * width) : 0;
    root += width;
    left -= width;
  }
  return gain;
}

function barotropicGain(side: Ptr, state: Ptr, logRatio: Real, which: Mask): Real {
  const linear = isLinear(eosOf(side));
  const gamma = read(eosOf(side), GAMMA);
  const nu = nuOf(side);
  const transverse = load(side, TRANSVERSE);
  const sound = sqrt(load(side, SOUND_SQUARED));
  const q = pressureRatio(side);
  const level = logRatio / gamma;
  const depth = linear ? level : expm1(nu * level) / nu;
  const soundRatio = exp(nu * level);
  const soundSquared = load(side, SOUND_SQUARED) * square(soundRatio);
  const shear = barotropicShear(side, depth);
  const drag = transverseDrag(soundSquared, transverse * shear * shear);
  const slope = (sound * soundRatio * drag) / (gamma * (1 + q * square(soundRatio)));
  storeWave(state, which, load(side, RHO) * exp(level), soundSquared, shear, slope);

  let reached: Real = 0;
  let gain: Real = 0;
  let going = which && transverse > 0 && depth < 0;
  for (let n = 0; n < MOST_PANELS && any(going); n++) {
    const left = reached - depth;
    const width = lesser(left, 0.5 / (sound * (sound + nu)));
    gain -= going ? panel(side, reached - 0.5 * width, 0.5 * width) : 0;
    reached -= width;
    going = going && width < left && transverse * square(barotropicShear(side, reached)) < FROZEN;
  }
  // Without motion across the fan the integral is elementary (Gremaud and Sun 2014, A.2).
  const tangent = depth / (1 + q * soundRatio);
  const straight = linear ? sound * tangent : (sound / (nu * sqrt(q))) * atan(nu * sqrt(q) * tangent);
  return transverse > 0 ? gain : straight;
}

/** The outward rapidity gained in a fan that changes ln p by `logRatio` <= 0. Fills the lanes `which` of `state`. */
export function expansionGain(side: Ptr, state: Ptr, logRatio: Real, which: Mask): Real {
  if (isBarotropic(eosOf(side))) return barotropicGain(side, state, logRatio, which);
  return gasGain(side, state, logRatio, which);
}
