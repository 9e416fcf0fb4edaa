// Mie-Gruneisen solid, p = pH + gamma0 rho0 (e - eH), about the Hugoniot of shock speed c0 + s u from (rho0, p = 0).
// The same curve is continued into expansion, so that the sound speed is smooth at rho0. The Gruneisen coefficient
// grows with the volume, so the EOS stops at a least density, long after it has ceased to mean anything.
import { load, P, Ptr, read, RHO, store } from "../../lanes";
import { byEnergy, inFull } from "../request";
import { GRUNEISEN, INTERNAL, KELVIN, MODULUS } from "../state";

const GAMMA_0: i32 = 1;
const RHO_0: i32 = 3;
/** rho0 c0^2 */
const MODULUS_0: i32 = 4;
const SLOPE: i32 = 5;
const LEAST_RHO: i32 = 6;

export function describeMieGruneisen(eos: Ptr, request: i32, state: Ptr): void {
  const gamma0 = read(eos, GAMMA_0);
  const rho = load(state, RHO);
  const volume = read(eos, RHO_0) / rho;
  const strain = 1 - volume;
  const room = 1 - read(eos, SLOPE) * strain;
  const perRoom = 1 / room;
  const secant = read(eos, MODULUS_0) * perRoom * perRoom;
  const hugoniot = secant * strain;
  const share = 1 - 0.5 * gamma0 * strain;
  const gruneisen = gamma0 * volume;

  if (byEnergy(request)) store(state, P, hugoniot * share + gruneisen * load(state, INTERNAL));
  else store(state, INTERNAL, (load(state, P) - hugoniot * share) / gruneisen);
  const modulus = volume * (secant * (2 - room) * perRoom * share + gamma0 * (load(state, P) - 0.5 * hugoniot));
  store(state, MODULUS, rho > read(eos, LEAST_RHO) && room > 0 ? modulus : NaN);
  if (!inFull(request)) return;
  store(state, GRUNEISEN, gruneisen);
  store(state, KELVIN, NaN);
}
