// What the kernel of each EOS needs to read a request of state.ts.
import { Ptr, read } from "../lanes";
import { HYDROGEN_REGIONS, KIND, P_INF, TABULATED } from "./record";
import { ABOVE_VACUUM, BY_ENERGY, BY_TEMPERATURE, GIVEN_BITS, IN_FULL } from "./state";

export function byEnergy(request: i32): bool {
  return (request & GIVEN_BITS) === BY_ENERGY;
}

export function byTemperature(request: i32): bool {
  return (request & GIVEN_BITS) === BY_TEMPERATURE;
}

export function inFull(request: i32): bool {
  return (request & IN_FULL) !== 0;
}

/** What must be added to the row P to measure it from the vacuum. */
export function stiffening(eos: Ptr, request: i32): f64 {
  return (request & ABOVE_VACUUM) !== 0 ? 0.0 : read(eos, P_INF);
}

export function isBarotropic(eos: Ptr): bool {
  return read(eos, KIND) < 0;
}

/** Whether the sound speed has kinks, and agrees with the energy only to a few digits. */
export function isPiecewise(eos: Ptr): bool {
  return i32(read(eos, KIND)) === TABULATED || i32(read(eos, KIND)) === HYDROGEN_REGIONS;
}
