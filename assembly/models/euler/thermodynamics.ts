// What the EOS says of a state in a block. An ideal or stiffened gas is so cheap that nothing is kept.
import { admits, bulkModulus, internalEnergy } from "../../eos";
import { load, Mask, P, Ptr, Real, RHO } from "../../lanes";

export declare const eos: Ptr;

/** Any state with a positive density and pressure is physical, and complete as it is. */
export const POSITIVE_IS_PHYSICAL: bool = true;

/**
 * Call this on states that you have built or changed before asking anything of them. Other equations of state then keep
 * their answers in the block, which needs STATE_SLOTS rows. What a flux or a predictor is given is complete.
 */
export function completeStates(_states: Ptr, _count: i32): void {
  // Nothing to keep.
}

/** `completeStates` for reconstructed states, unless the scheme leaves them copies of their cells. */
export function completeEdges(_edges: Ptr, _count: i32): void {
  // Nothing to keep.
}

export function isPhysical(state: Ptr): Mask {
  return admits(eos, load(state, RHO), load(state, P));
}

/** rho c^2 */
export function stiffness(state: Ptr): Real {
  return bulkModulus(eos, load(state, RHO), load(state, P));
}

/** Internal energy per volume. */
export function heat(state: Ptr): Real {
  return internalEnergy(eos, load(state, RHO), load(state, P));
}
