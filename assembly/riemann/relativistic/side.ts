// One side of a relativistic Riemann problem. Both sides run the same code, with `outward` -1 on the left and 1 on the
// right, so mirrored data give mirrored bits.
import { fluidHeat, fluidSoundSquared, restDensity } from "../../eos/relativistic-fluid";
import {
  asinh,
  finite,
  greater,
  load,
  Mask,
  P,
  Ptr,
  read,
  Real,
  RHO,
  sqrt,
  square,
  store,
  tanh,
  U,
  V,
  W,
} from "../../lanes";
import {
  EXCESS,
  HEAD,
  INERTIA,
  RAPIDITY,
  SHOCK_RAPIDITY,
  SIDE_EOS,
  SOUND_SQUARED,
  STAR,
  STAR_RAPIDITY,
  STAR_U,
  TAIL,
  TRANSVERSE,
  WAVE_RHO,
  WAVE_SHEAR,
  WAVE_SLOPE,
  WAVE_SOUND_SQUARED,
} from "./fan-rows";

export function eosOf(side: Ptr): Ptr {
  return i32(read(side, SIDE_EOS));
}

export function prepareSide(side: Ptr): void {
  const eos = eosOf(side);
  const rho = load(side, RHO);
  const heat = fluidHeat(eos, rho, load(side, P));
  const transverse = square(load(side, V)) + square(load(side, W));
  store(side, TRANSVERSE, transverse);
  store(side, RAPIDITY, asinh(load(side, U) / sqrt(1 + transverse)));
  store(side, INERTIA, restDensity(eos, rho) + heat);
  store(side, SOUND_SQUARED, fluidSoundSquared(eos, rho, load(side, P), heat));
}

export function isEmpty(side: Ptr): Mask {
  return load(side, RHO) === 0;
}

export function isFilled(side: Ptr): Mask {
  const known = finite(load(side, INERTIA)) && finite(load(side, RAPIDITY));
  return load(side, RHO) > 0 && load(side, P) > 0 && load(side, SOUND_SQUARED) <= 1 && known;
}

/** The rapidity along the normal of a front that moves through the gas at this speed squared. */
export function frontRapidity(speedSquared: Real, slack: Real, transverse: Real): Real {
  return asinh(sqrt(speedSquared / (greater(slack, 0) * (1 + transverse))));
}

export function soundRapidity(soundSquared: Real, transverse: Real): Real {
  return frontRapidity(soundSquared, 1 - soundSquared, transverse);
}

function transverseAt(side: Ptr, state: Ptr): Real {
  return load(side, TRANSVERSE) * square(load(state, WAVE_SHEAR));
}

export function soundRapidityAt(side: Ptr, state: Ptr): Real {
  return soundRapidity(load(state, WAVE_SOUND_SQUARED), transverseAt(side, state));
}

/** The factor by which motion across the normal weakens the answer of the rapidity to a change in pressure. */
export function transverseDrag(soundSquared: Real, transverse: Real): Real {
  return sqrt(1 + transverse * (1 - soundSquared)) / (1 + transverse);
}

/** dp over the change of rapidity, in a sound wave. */
export function impedance(side: Ptr): Real {
  const soundSquared = load(side, SOUND_SQUARED);
  return (load(side, INERTIA) * sqrt(soundSquared)) / transverseDrag(soundSquared, load(side, TRANSVERSE));
}

export function storeWave(state: Ptr, which: Mask, rho: Real, soundSquared: Real, shear: Real, slope: Real): void {
  store(state, WAVE_RHO, which ? rho : load(state, WAVE_RHO));
  store(state, WAVE_SOUND_SQUARED, which ? soundSquared : load(state, WAVE_SOUND_SQUARED));
  store(state, WAVE_SHEAR, which ? shear : load(state, WAVE_SHEAR));
  store(state, WAVE_SLOPE, which ? slope : load(state, WAVE_SLOPE));
}

/** Fills in the speeds of the wave whose STAR state is known. An empty side has the speed of the other's edge. */
export function completeWave(side: Ptr, outward: f64, rapidity: Real): void {
  const shock = load(side, EXCESS) > 0;
  const empty = isEmpty(side);
  const ahead = soundRapidity(load(side, SOUND_SQUARED), load(side, TRANSVERSE));
  const head = tanh(load(side, RAPIDITY) + outward * (shock ? load(side, SHOCK_RAPIDITY) : ahead));
  const tail = tanh(rapidity + outward * soundRapidityAt(side, side + STAR));
  const u = tanh(rapidity);
  store(side, STAR_RAPIDITY, rapidity);
  store(side, STAR_U, u);
  store(side, HEAD, empty ? u : head);
  store(side, TAIL, empty ? u : shock ? head : tail);
  storeWave(side + STAR, empty, 0, 0, 0, 0);
}
