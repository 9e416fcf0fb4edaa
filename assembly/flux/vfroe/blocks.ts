// The scratch of the VFRoe fluxes. They work a row at a time, so that the EOS is called once per row, not per face.
import { describeStates } from "../../eos/linked";
import { BY_PRESSURE, FULL_STATE_SLOTS } from "../../eos/state";
import { Ptr, ROW } from "../../lanes";
import { eos } from "../../models/euler/gas";

/** Room for four states in full, of this thread's own. */
declare const vfroeScratch: Ptr;
/** The states come without what the EOS says of them, though their blocks have room for it. */
declare const bareStates: bool;

export function scratchBlock(n: i32): Ptr {
  return vfroeScratch + n * FULL_STATE_SLOTS * ROW;
}

export function completeSides(left: Ptr, right: Ptr, count: i32): void {
  if (!bareStates) return;
  describeStates(eos, BY_PRESSURE, left, count);
  describeStates(eos, BY_PRESSURE, right, count);
}
