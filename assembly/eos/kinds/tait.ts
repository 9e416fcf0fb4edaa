// Barotropic Tait liquid, p = B (rho / rho0)^gamma - B + A (Hu and Khoo 2004, eq. A.2). The isothermal gas has gamma = 1.
// The internal energy is the work of compression; the isothermal gas gives that away as heat, and has none.
import { load, P, pow, Ptr, read, RHO, store } from "../../lanes";
import { ENERGY_PER_PRESSURE, GAMMA } from "../record";
import { inFull, stiffening } from "../request";
import { GRUNEISEN, INTERNAL, KELVIN, MODULUS } from "../state";

const B: i32 = 4;
const RHO_0: i32 = 5;

/** Whatever is given, the density alone decides. */
export function describeTait(eos: Ptr, request: i32, state: Ptr): void {
  const gamma = read(eos, GAMMA);
  const pInf = stiffening(eos, request);
  const rho = load(state, RHO);
  let compression = rho / read(eos, RHO_0);
  if (gamma !== 1) compression = pow(compression, gamma);
  const aboveVacuum = read(eos, B) * compression;
  store(state, P, aboveVacuum - pInf);
  store(state, INTERNAL, aboveVacuum * read(eos, ENERGY_PER_PRESSURE) + pInf);
  store(state, MODULUS, rho > 0 ? gamma * aboveVacuum : NaN);
  if (!inFull(request)) return;
  store(state, GRUNEISEN, 0);
  store(state, KELVIN, NaN);
}
