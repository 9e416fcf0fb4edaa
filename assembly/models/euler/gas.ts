// One gas state in a block of primitive variables, as fluxes and predictors see it. `state` points at its lanes.
import { admits, bulkModulus, internalEnergy } from "../../eos";
import { load, Mask, P, Ptr, Real, RHO, sqrt, square, U, V, W } from "../../lanes";
import { velocities } from "../velocities";

export declare const eos: Ptr;

export function isPhysical(state: Ptr): Mask {
  return admits(eos, load(state, RHO), load(state, P));
}

/** rho c^2 */
export function stiffness(state: Ptr): Real {
  return bulkModulus(eos, load(state, RHO), load(state, P));
}

export function soundSpeed(state: Ptr): Real {
  return sqrt(stiffness(state) / load(state, RHO));
}

export function speedSquared(state: Ptr): Real {
  let sum = square(load(state, U));
  if (velocities > 1) sum += square(load(state, V));
  if (velocities > 2) sum += square(load(state, W));
  return sum;
}

/** Per volume. */
export function totalEnergy(state: Ptr): Real {
  const rho = load(state, RHO);
  return internalEnergy(eos, rho, load(state, P)) + 0.5 * rho * speedSquared(state);
}
