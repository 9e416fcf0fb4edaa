// For a state that brings its own constants along: models/mixture closes it before a flux or a predictor sees it.
import { all, load, Mask, P, Ptr, Real, RHO } from "../../lanes";
import { closeState, gOf, piOf, stiffnessTimesG } from "../mixture/closure";
import { gasRow } from "../mixture/layout";
import { GAS_STIFFNESS } from "../mixture/records";

/** Not in use. */
export const eos: Ptr = 0;

/** A state that a flux builds takes its constants with `takeGas`. */
export function completeStates(_states: Ptr, _count: i32): void {}

/** Edges are closed face by face, after walls have mirrored them. */
export function completeEdges(_edges: Ptr, _count: i32): void {}

/** For a state that need not be closed yet. Only a liquid bears a pressure that is not positive. */
export function isPhysical(state: Ptr): Mask {
  const dense = load(state, RHO) > 0;
  const compressed = load(state, P) > 0;
  if (all(compressed)) return dense;
  closeState(state);
  return dense && (compressed || (piOf(state) > 0 && stiffnessTimesG(state) > 0));
}

export function stiffness(state: Ptr): Real {
  return load(state, gasRow + GAS_STIFFNESS);
}

export function heat(state: Ptr): Real {
  return gOf(state) * load(state, P) + piOf(state);
}
