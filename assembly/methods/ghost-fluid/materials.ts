// What the ghost-fluid method asks of the EOS, beyond what any node does.
import { bulkModulus, isentropeDensity, pressure } from "../../eos";
import { GAMMA, KIND, P_INF, STIFFENED } from "../../eos/record";
import { isBarotropic } from "../../eos/request";
import { any, greater, LANES, load, P, Ptr, read, readInt, Real, RHO, sqrt, store } from "../../lanes";
import { SIDE_GAMMA, SIDE_P, SIDE_P_INF, SIDE_RHO, SIDE_SOUND } from "../../riemann/fan-rows";
import { materialCount, materialEos } from "../finite-difference/thermodynamics";
import { GIVEN_MATERIAL } from "./records";

/** The formulas of a polytrope divide by gamma - 1. */
const LEAST_GAMMA: f64 = 1.000001;
const SMALL_COMPRESSION: f64 = 1e-6;

/** See states.ts. Both are blocks of given variables, and `states` names the material. */
export function followIsentropes(anchors: Ptr, states: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const state = states + i;
    for (let material = 0; material < materialCount; material++) {
      const here = load(state, GIVEN_MATERIAL) === f64(material);
      if (!any(here)) continue;
      const p: Real = here ? load(state, P) : NaN;
      const rho = isentropeDensity(readInt(materialEos, material), load(anchors + i, RHO), load(anchors + i, P), p);
      store(state, RHO, here ? rho : load(state, RHO));
    }
  }
}

/**
 * Gives each side of a Riemann problem the polytrope, p + pInf ~ rho^gamma, that touches its isentrope. For ideal,
 * stiffened and Tait fluids that is the isentrope itself.
 */
export function describeSides(eos: Ptr, sides: Ptr, count: i32): void {
  const polytropic = i32(read(eos, KIND)) === STIFFENED || isBarotropic(eos);
  const pInf: Real = read(eos, P_INF);
  for (let side = sides; side < sides + count; side += LANES) {
    const rho = load(side, SIDE_RHO);
    if (isBarotropic(eos)) store(side, SIDE_P, pressure(eos, rho, 0));
    const p = load(side, SIDE_P);
    const modulus = bulkModulus(eos, rho, p);
    let gamma: Real = read(eos, GAMMA);
    if (!polytropic) {
      const rise = SMALL_COMPRESSION * modulus;
      gamma = (bulkModulus(eos, rho * (1 + SMALL_COMPRESSION), p + rise) - modulus) / rise;
    }
    if (i32(read(eos, KIND)) !== STIFFENED) gamma = greater(gamma, LEAST_GAMMA);
    store(side, SIDE_GAMMA, gamma);
    store(side, SIDE_P_INF, polytropic ? pInf : modulus / gamma - p);
    store(side, SIDE_SOUND, sqrt(modulus / rho));
  }
}
