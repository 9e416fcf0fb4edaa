// The mean gas is that of the mean mass fractions (Chargy et al. 1990, eqs. 45 to 52).
import { load, Ptr, Real, RHO } from "../../lanes";
import { gOf, stiffnessTimesG } from "../mixture/closure";
import { gasRow } from "../mixture/layout";
import { GAS_CV } from "../mixture/records";

export function meanGruneisen(l: Ptr, r: Ptr, wL: Real, wR: Real): Real {
  const heatL = wL * load(l, gasRow + GAS_CV);
  const heatR = wR * load(r, gasRow + GAS_CV);
  return (heatL / gOf(l) + heatR / gOf(r)) / (heatL + heatR);
}

/** That gamma - 1, times the mean enthalpy. */
export function meanSoundSquared(l: Ptr, r: Ptr, wL: Real, wR: Real): Real {
  const enthalpy = wL * (stiffnessTimesG(l) / load(l, RHO)) + wR * (stiffnessTimesG(r) / load(r, RHO));
  return meanGruneisen(l, r, wL, wR) * enthalpy;
}
