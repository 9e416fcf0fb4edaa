// Isothermal relativistic fluid (Cao, Ghazizadeh and LeFloch 2019, 2.1) in a block of primitive variables: rho, ln b and
// the velocity. Light has the speed 1 / eps, and the proper density is rho (1 - eps^2 V^2).
import { greater, load, P, Ptr, Real, RHO, square, U, V } from "../../lanes";
import { velocities } from "../velocities";

export declare const k: f64;
export declare const epsSquared: f64;
/** b varies in space. */
export declare const uneven: bool;

export const LOG_B: i32 = P;

/** eps^2 k^2: the square of the sound speed in units of light's. */
export function stiffness(): f64 {
  return epsSquared * k * k;
}

/** eps^2 V^2 */
export function lightShare(state: Ptr): Real {
  return epsSquared * (velocities > 1 ? square(load(state, U)) + square(load(state, V)) : square(load(state, U)));
}

export function properDensity(state: Ptr): Real {
  return load(state, RHO) * greater(1 - lightShare(state), 0);
}

export function pressureOf(state: Ptr): Real {
  return k * k * properDensity(state);
}

export function energyOf(state: Ptr): Real {
  return load(state, RHO) * (1 + stiffness() * lightShare(state));
}

/** Along the velocity in `row`. */
export function momentumOf(state: Ptr, row: i32): Real {
  return (1 + stiffness()) * load(state, RHO) * load(state, row);
}

export function normalStress(state: Ptr, normal: i32): Real {
  return momentumOf(state, normal) * load(state, normal) + pressureOf(state);
}

/** Sound that runs forwards in a stream `u` (2.8). With a velocity across the stream, it is a bound. */
export function forwardSound(u: Real): Real {
  return (u + k) / (1 + epsSquared * k * u);
}
