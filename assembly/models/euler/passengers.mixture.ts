// Partial densities, then shares.
import { densityRows, materials } from "../mixture/layout";

export const SQUEEZE_EXPONENT: f64 = 1;

export function squeezedRows(): i32 {
  return densityRows;
}

export function unsqueezedRows(): i32 {
  return materials - 1;
}
