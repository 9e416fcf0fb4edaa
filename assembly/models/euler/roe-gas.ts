// The parts of Roe's mean sound speed that depend on the gas. The arguments are those of roe-average.ts.
import { gruneisen } from "../../eos";
import { load, P, Ptr, Real, RHO } from "../../lanes";
import { eos, stiffness } from "./gas";

function gruneisenOf(state: Ptr): Real {
  return gruneisen(eos, load(state, RHO), load(state, P));
}

export function meanGruneisen(l: Ptr, r: Ptr, wL: Real, wR: Real): Real {
  return wL * gruneisenOf(l) + wR * gruneisenOf(r);
}

/** The square of the mean sound speed if both sides move alike. */
export function meanSoundSquared(l: Ptr, r: Ptr, wL: Real, wR: Real): Real {
  return wL * (stiffness(l) / load(l, RHO)) + wR * (stiffness(r) / load(r, RHO));
}
