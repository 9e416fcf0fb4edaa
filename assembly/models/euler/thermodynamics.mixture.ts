// For a state that brings its own constants along: models/mixture closes it before a flux or a predictor sees it.
import { all, load, Mask, P, Ptr, Real, RHO } from "../../lanes";
import { closeState, gOf, piOf, stiffnessTimesG } from "../mixture/closure";
import { gasRow } from "../mixture/layout";
import { GAS_STIFFNESS } from "../mixture/records";

/** Not in use. */
export const eos: Ptr = 0;

export const POSITIVE_IS_PHYSICAL: bool = true;

/** A state that a flux builds takes its constants with `takeGas`. */
export function completeStates(_states: Ptr, _count: i32): void {}

/** Edges are closed face by face, after walls have mirrored them. */
export function completeEdges(_edges: Ptr, _count: i32): void {}

function bearsTension(state: Ptr): Mask {
  closeState(state);
  return piOf(state) > 0 && stiffnessTimesG(state) > 0;
}

/** For a state that need not be closed yet. Only a liquid bears a pressure that is not positive. @inline */
export function isPhysical(state: Ptr): Mask {
  let holds = load(state, P) > 0;
  if (!all(holds)) holds = holds || bearsTension(state);
  return holds && load(state, RHO) > 0;
}

export function stiffness(state: Ptr): Real {
  return load(state, gasRow + GAS_STIFFNESS);
}

export function heat(state: Ptr): Real {
  return gOf(state) * load(state, P) + piOf(state);
}
