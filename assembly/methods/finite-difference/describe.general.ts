// describe.ts for any EOS.
import { describeStates } from "../../eos/linked";
import { BY_ENERGY, IN_FULL } from "../../eos/state";
import { LANES, Ptr } from "../../lanes";

export function describeNode(eos: Ptr, state: Ptr): void {
  describeStates(eos, BY_ENERGY | IN_FULL, state, LANES);
}
