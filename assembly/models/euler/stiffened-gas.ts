// For fluxes that are written for ideal or stiffened gases: the constants of the gas that a state is made of.
import { GAMMA, P_INF } from "../../eos/record";
import { Mask, Ptr, read, Real } from "../../lanes";
import { eos } from "./gas";

export function gammaOf(_state: Ptr): Real {
  return read(eos, GAMMA);
}

export function pInfOf(_state: Ptr): Real {
  return read(eos, P_INF);
}

/** Makes `face` of the gas on one side or the other. */
export function takeGas(_face: Ptr, _l: Ptr, _r: Ptr, _fromLeft: Mask): void {}
