// The turbulent energy.
import { TURBULENT_GAMMA } from "../k-turbulence/gas";

export const SQUEEZE_EXPONENT: f64 = TURBULENT_GAMMA;

export function squeezedRows(): i32 {
  return 1;
}

export function unsqueezedRows(): i32 {
  return 0;
}
