// Where materials meet, a predictor that takes its own slopes limits pressure and velocity otherwise. One gas never does.
import { Mask, Ptr, Real } from "../../lanes";

export function hasInterfaces(): bool {
  return false;
}

export function nearInterface(_before: Ptr, _state: Ptr, _after: Ptr): Mask {
  return false;
}

export function pressureSlope(_before: Ptr, _state: Ptr, _after: Ptr): Real {
  return 0;
}

export function velocitySlope(_before: Ptr, _state: Ptr, _after: Ptr, _normal: i32): Real {
  return 0;
}
