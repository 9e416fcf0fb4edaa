// Which state of a linearised Riemann problem lies at the face (Gallouët, Hérard and Seguin 2002, sections 3.1.2-3.1.3).
// Sides are -1 for the left and 1 for the right; `u` and `c` are those of the linearisation.
import { abs, Real } from "../../lanes";

export declare const entropyFix: bool;

/**
 * The side whose acoustic speed passes through zero between the two states, or 0. Where both do, as between two
 * supersonic fans, it is 0 too: the paper's test would pick one side of a symmetric flow, and the run would fail.
 */
export function sonicSide(uL: Real, cL: Real, uR: Real, cR: Real): Real {
  const slow: Real = uL < cL && uR > cR ? 1 : 0;
  const fast: Real = uL < -cL && uR > -cR ? 1 : 0;
  return fast - slow;
}

/**
 * The side of the contact on which the face lies. For a contact at rest the paper takes the left; we take the side of
 * the higher pressure, which mirrors, and give 0 if there is none.
 */
export function faceSide(sonic: Real, u: Real, pressureJump: Real): Real {
  const drift = u === 0 ? -pressureJump : u;
  return sonic !== 0 ? sonic : drift > 0 ? -1 : drift < 0 ? 1 : 0;
}

/** One variable at the face, from its values on that side: ahead of the acoustic wave, and behind it. */
export function faceValue(sonic: Real, u: Real, c: Real, outer: Real, middle: Real): Real {
  return sonic !== 0 ? 0.5 * (outer + middle) : abs(u) >= c ? outer : middle;
}
