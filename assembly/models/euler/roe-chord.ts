import { Ptr, Real } from "../../lanes";

/** Amends the mean square of the sound speed where the pressure is not linear in density. Here it is linear. */
export function alongChord(_l: Ptr, _r: Ptr, _wL: Real, _wR: Real, _gruneisen: Real, soundSquared: Real): Real {
  return soundSquared;
}
