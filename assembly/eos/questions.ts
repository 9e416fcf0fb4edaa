// The functions of eos/index.ts for any EOS. Each evaluates the EOS afresh; `describeStates` gives all answers at once.
import { LANES, load, Mask, P, Ptr, Real, RHO, store } from "../lanes";
import { describeStates } from "./describe";
import { BY_ENERGY, BY_PRESSURE, BY_TEMPERATURE, GRUNEISEN, IN_FULL, INTERNAL, KELVIN, MODULUS } from "./state";

/** FULL_STATE_SLOTS rows of this thread's own. */
export declare const eosScratch: Ptr;

function ask(eos: Ptr, request: i32, rho: Real, givenRow: i32, value: Real, wantedRow: i32): Real {
  store(eosScratch, RHO, rho);
  store(eosScratch, givenRow, value);
  describeStates(eos, request, eosScratch, LANES);
  return load(eosScratch, wantedRow);
}

export function pressure(eos: Ptr, rho: Real, energy: Real): Real {
  return ask(eos, BY_ENERGY, rho, INTERNAL, energy, P);
}

export function internalEnergy(eos: Ptr, rho: Real, p: Real): Real {
  return ask(eos, BY_PRESSURE, rho, P, p, INTERNAL);
}

export function bulkModulus(eos: Ptr, rho: Real, p: Real): Real {
  return ask(eos, BY_PRESSURE, rho, P, p, MODULUS);
}

export function gruneisen(eos: Ptr, rho: Real, p: Real): Real {
  return ask(eos, BY_PRESSURE | IN_FULL, rho, P, p, GRUNEISEN);
}

export function admits(eos: Ptr, rho: Real, p: Real): Mask {
  return bulkModulus(eos, rho, p) > 0;
}

export function temperature(eos: Ptr, rho: Real, p: Real): Real {
  return ask(eos, BY_PRESSURE | IN_FULL, rho, P, p, KELVIN);
}

export function pressureAtTemperature(eos: Ptr, rho: Real, kelvin: Real): Real {
  return ask(eos, BY_TEMPERATURE, rho, KELVIN, kelvin, P);
}
