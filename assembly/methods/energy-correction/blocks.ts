// The scratch of the energy correction, and the rows that it adds to a block of fluxes.
import { FULL_STATE_SLOTS } from "../../eos/state";
import { Ptr, ROW } from "../../lanes";

/** Room for five states in full, of this thread's own. */
declare const correctionScratch: Ptr;

export const LEFT_DENSITY: i32 = 5 * ROW;
export const RIGHT_DENSITY: i32 = 6 * ROW;

export function scratchBlock(n: i32): Ptr {
  return correctionScratch + n * FULL_STATE_SLOTS * ROW;
}
