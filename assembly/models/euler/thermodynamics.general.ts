// thermodynamics.ts for any EOS, which is evaluated once per state and then read from the block.
import { describeStates } from "../../eos/linked";
import { BY_PRESSURE, INTERNAL, MODULUS } from "../../eos/state";
import { load, Mask, Ptr, Real } from "../../lanes";

export declare const eos: Ptr;
/** Density and pressure at the edges are those of the cell. */
declare const flatEdges: bool;

export const POSITIVE_IS_PHYSICAL: bool = false;

export function completeStates(states: Ptr, count: i32): void {
  describeStates(eos, BY_PRESSURE, states, count);
}

export function completeEdges(edges: Ptr, count: i32): void {
  if (!flatEdges) completeStates(edges, count);
}

export function isPhysical(state: Ptr): Mask {
  return load(state, MODULUS) > 0;
}

export function stiffness(state: Ptr): Real {
  return load(state, MODULUS);
}

export function heat(state: Ptr): Real {
  return load(state, INTERNAL);
}
