// The one door to every EOS of the Euler equations. docs/extending.md shows how to add one.
import { LANES, Ptr, read } from "../lanes";
import { describeHydrogen } from "./kinds/hydrogen";
import { describeJwl } from "./kinds/jwl";
import { describeMieGruneisen } from "./kinds/mie-gruneisen";
import { describeNobleAbel } from "./kinds/noble-abel";
import { describeTabulated } from "./kinds/tabulated";
import { describeTait } from "./kinds/tait";
import { describeVanDerWaals } from "./kinds/van-der-waals";
import {
  HYDROGEN,
  HYDROGEN_REGIONS,
  JWL,
  KIND,
  MIE_GRUNEISEN,
  NOBLE_ABEL,
  STIFFENED,
  TABULATED,
  TAIT,
  VAN_DER_WAALS,
} from "./record";

/** Fills in the rows P, INTERNAL and MODULUS of `count` states from RHO and the row that `request` names (state.ts). */
export function describeStates(eos: Ptr, request: i32, states: Ptr, count: i32): void {
  const kind = i32(read(eos, KIND));
  if (kind === JWL) {
    describeJwl(eos, request, states, count);
    return;
  }
  for (let state = states; state < states + count; state += LANES) {
    if (kind === STIFFENED || kind === NOBLE_ABEL) describeNobleAbel(eos, request, state);
    else if (kind === VAN_DER_WAALS) describeVanDerWaals(eos, request, state);
    else if (kind === MIE_GRUNEISEN) describeMieGruneisen(eos, request, state);
    else if (kind === HYDROGEN || kind === HYDROGEN_REGIONS) describeHydrogen(request, state, kind !== HYDROGEN);
    else if (kind === TABULATED) describeTabulated(eos, request, state);
    else if (kind === TAIT) describeTait(eos, request, state);
  }
}
