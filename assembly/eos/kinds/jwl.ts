// Jones-Wilkins-Lee detonation products, p = f(rho) + omega rho e (Kamm 2015, eqs. 54-58; the prime of 58 is d/dv).
import { expOfRows, LANES, load, P, Ptr, read, RHO, store } from "../../lanes";
import { byEnergy, byTemperature, inFull } from "../request";
import { GRUNEISEN, INTERNAL, KELVIN, MODULUS } from "../state";

const OMEGA: i32 = 1;
const PER_OMEGA: i32 = 3;
const HEAT_CAPACITY: i32 = 4;
/** Two terms of three numbers each: A, R rho0 and omega / (R rho0). */
const FIRST: i32 = 5;
const SECOND: i32 = 8;

/** A row that is not given, and so can hold the second exponential. The first waits in MODULUS. */
function spareRow(request: i32): i32 {
  return byEnergy(request) ? P : INTERNAL;
}

function complete(eos: Ptr, request: i32, state: Ptr): void {
  const omega = read(eos, OMEGA);
  const rho = load(state, RHO);
  const volume = 1 / rho;
  const x1 = read(eos, FIRST + 1) * volume;
  const x2 = read(eos, SECOND + 1) * volume;
  const term1 = read(eos, FIRST) * load(state, MODULUS);
  const term2 = read(eos, SECOND) * load(state, spareRow(request));
  const cold = term1 + term2;
  const f = cold - rho * (term1 * read(eos, FIRST + 2) + term2 * read(eos, SECOND + 2));

  if (byTemperature(request)) store(state, P, cold + omega * read(eos, HEAT_CAPACITY) * rho * load(state, KELVIN));
  if (byEnergy(request)) store(state, P, f + omega * load(state, INTERNAL));
  else store(state, INTERNAL, (load(state, P) - f) * read(eos, PER_OMEGA));
  const thermal = load(state, P) - cold;
  store(state, MODULUS, rho > 0 ? term1 * x1 + term2 * x2 + (1 + omega) * thermal : NaN);
  if (!inFull(request)) return;
  store(state, GRUNEISEN, omega);
  store(state, KELVIN, (thermal * volume) / (omega * read(eos, HEAT_CAPACITY)));
}

/** Takes a whole row, whose exponentials are most of the cost and are cheaper together. */
export function describeJwl(eos: Ptr, request: i32, states: Ptr, count: i32): void {
  const spare = spareRow(request);
  for (let state = states; state < states + count; state += LANES) {
    const volume = 1 / load(state, RHO);
    store(state, MODULUS, -read(eos, FIRST + 1) * volume);
    store(state, spare, -read(eos, SECOND + 1) * volume);
  }
  expOfRows(states + MODULUS, states + spare, count);
  for (let state = states; state < states + count; state += LANES) complete(eos, request, state);
}
