// Shallow water in a block of primitive variables: depth, surface level and velocity.
import { P, Real, RHO, ROW, sqrt } from "../../lanes";

export declare const g: f64;

export const DEPTH: i32 = RHO;
/** Depth plus bottom. It is reconstructed in place of the bottom, so that a level surface stays level. */
export const LEVEL: i32 = P;

// What a flux passes on to the sources: the force of a lake at rest on either side, and the face's bottom.
export const BALANCE_LEFT: i32 = 5 * ROW;
export const BALANCE_RIGHT: i32 = 6 * ROW;
export const FACE_BOTTOM: i32 = 7 * ROW;

export function waveSpeed(depth: Real): Real {
  return sqrt(g * depth);
}

/** The pressure, integrated over the depth. */
export function thrust(depth: Real): Real {
  return 0.5 * g * depth * depth;
}
