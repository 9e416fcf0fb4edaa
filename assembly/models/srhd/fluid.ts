// One state in a block of primitive variables: rho, p and the four-velocity, which no reconstruction can take past light.
import { isBarotropic } from "../../eos/barotropic";
import { GAMMA } from "../../eos/record";
import { load, Mask, P, Ptr, read, Real, RHO, sqrt, square, U, V, W } from "../../lanes";
import { velocities } from "../velocities";

export declare const eos: Ptr;

/** @inline */
export function isPhysical(state: Ptr): Mask {
  const rho = load(state, RHO);
  const p = load(state, P);
  const positive = rho > 0 && p > 0;
  return isBarotropic(eos) ? positive && read(eos, GAMMA) * p < rho : positive;
}

/** The square of the Lorentz factor, less 1. @inline */
export function fourSpeedSquared(state: Ptr): Real {
  let sum = square(load(state, U));
  if (velocities > 1) sum += square(load(state, V));
  if (velocities > 2) sum += square(load(state, W));
  return sum;
}

/** The part of `fourSpeedSquared` across the row `normal`. @inline */
export function transverseSquared(state: Ptr, normal: i32): Real {
  let sum: Real = 0;
  if (normal !== U) sum = square(load(state, U));
  if (velocities > 1 && normal !== V) sum += square(load(state, V));
  if (velocities > 2 && normal !== W) sum += square(load(state, W));
  return sum;
}

/** Energy per volume less rest mass, as a sum of positive terms. `slowing` is W / (W + 1). */
export function movingEnergy(rest: Real, heat: Real, p: Real, speedSquared: Real, slowing: Real): Real {
  return heat - p + (heat + rest * slowing) * speedSquared;
}

// Sound runs along an axis at (drift -+ spread) / divisor (Mignone and Bodo 2005, 22, written in the four-velocity).
export function soundDrift(normalSpeed: Real, lorentz: Real, soundSquared: Real): Real {
  return normalSpeed * lorentz * (1 - soundSquared);
}

export function soundSpread(transverse: Real, soundSquared: Real): Real {
  return sqrt(soundSquared * (1 + transverse * (1 - soundSquared)));
}

export function soundDivisor(speedSquared: Real, soundSquared: Real): Real {
  return 1 + speedSquared * (1 - soundSquared);
}
