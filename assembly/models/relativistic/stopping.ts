// When a Newton iteration of the recovery ends (Cai, Qiu and Wu 2024, Algorithm A.1).
import { Mask, Real } from "../../lanes";

/** A step this small beside its unknown is the last. The paper's test is absolute, and stops too early on small states. */
export const LAST_STEP: f64 = 1e-14;
/** So many changes of the residual's sign mean that round-off is all that is left. */
export const MOST_SWINGS: f64 = 4;
export const MOST_ITERATIONS: i32 = 500;

export function changesSign(before: Real, after: Real): Mask {
  return (before < 0 && after > 0) || (before > 0 && after < 0);
}
