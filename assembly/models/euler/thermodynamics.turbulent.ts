// thermodynamics.ts for the k-turbulence model.
import { ENERGY_PER_PRESSURE, GAMMA } from "../../eos/record";
import { load, Mask, P, Ptr, read, Real, RHO } from "../../lanes";
import { gasPressure, TURBULENCE, turbulentModulus } from "../k-turbulence/gas";

export declare const eos: Ptr;

export const POSITIVE_IS_PHYSICAL: bool = false;

export function completeStates(_states: Ptr, _count: i32): void {
  // Nothing to keep.
}

export function completeEdges(_edges: Ptr, _count: i32): void {
  // Nothing to keep.
}

function pressureOf(state: Ptr): Real {
  return gasPressure(load(state, P), load(state, TURBULENCE));
}

export function isPhysical(state: Ptr): Mask {
  return load(state, RHO) > 0 && pressureOf(state) > 0 && load(state, TURBULENCE) >= 0;
}

export function stiffness(state: Ptr): Real {
  return turbulentModulus(read(eos, GAMMA), pressureOf(state), load(state, TURBULENCE));
}

/** The internal and the turbulent energy, per volume. */
export function heat(state: Ptr): Real {
  return pressureOf(state) * read(eos, ENERGY_PER_PRESSURE) + load(state, TURBULENCE);
}
