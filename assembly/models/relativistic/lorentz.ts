import { Real, sqrt } from "../../lanes";

/** Of a three-velocity. Not finite at or above the speed of light. */
export function lorentzFactor(u: Real, v: Real, w: Real): Real {
  return 1 / sqrt(1 - (u * u + v * v + w * w));
}
