// What a node keeps of its EOS, for ideal and stiffened gases; describe.general.ts serves any other.
import { admits, bulkModulus, gruneisen, pressure } from "../../eos";
import { GRUNEISEN, INTERNAL, MODULUS } from "../../eos/state";
import { load, P, Ptr, RHO, store } from "../../lanes";

/** From the rows RHO and INTERNAL of eos/state.ts to P, GRUNEISEN and MODULUS, which is positive if the state is physical. */
export function describeNode(eos: Ptr, state: Ptr): void {
  const rho = load(state, RHO);
  const p = pressure(eos, rho, load(state, INTERNAL));
  store(state, P, p);
  store(state, MODULUS, admits(eos, rho, p) ? bulkModulus(eos, rho, p) : NaN);
  store(state, GRUNEISEN, gruneisen(eos, rho, p));
}
