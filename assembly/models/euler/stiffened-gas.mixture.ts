import { Mask, Ptr, Real } from "../../lanes";
import { gOf, piOf, storeGas } from "../mixture/closure";

export function gammaOf(state: Ptr): Real {
  return 1 + 1 / gOf(state);
}

export function pInfOf(state: Ptr): Real {
  return piOf(state) / (gOf(state) + 1);
}

export function takeGas(face: Ptr, l: Ptr, r: Ptr, fromLeft: Mask): void {
  storeGas(face, fromLeft ? gOf(l) : gOf(r), fromLeft ? piOf(l) : piOf(r));
}
