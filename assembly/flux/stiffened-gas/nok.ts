// The non-oscillatory kinetic flux of Liu, Xu and Chen, eq. 7. Both sides' Maxwellians have one width, which is what
// keeps p and u uniform at a contact. `a` is the share of a side's particles that cross the face, and `b` their flux.
import {
  ENERGY,
  erfc,
  exp,
  greater,
  LANES,
  load,
  MASS,
  normalRow,
  P,
  Ptr,
  Real,
  RHO,
  ROW,
  sqrt,
  square,
  store,
  TINY,
  U,
} from "../../lanes";
import { storeCarriers } from "../../models/euler/carriers";
import { heat, stiffness, totalEnergy } from "../../models/euler/gas";
import { gammaOf } from "../../models/euler/stiffened-gas";
import { velocities } from "../../models/velocities";

/** The weight of the free-flight part; the equilibrium part has the rest. */
declare const eta: f64;

/** 1 / (2 sqrt(pi)) */
const THERMAL_FLUX: f64 = 0.28209479177387814;

function heatAt(state: Ptr, p: Real): Real {
  return heat(state) + (p - load(state, P)) / (gammaOf(state) - 1);
}

/**
 * Blends in the Euler flux of the state that both sides send to the face. The paper leaves its EOS open: the mean of
 * the two internal energies at the common pressure keeps that pressure uniform.
 */
function blendEquilibrium(l: Ptr, r: Ptr, flux: Ptr, aL: Real, aR: Real, u: Real, normal: i32): void {
  const perShare = 1 / (aL + aR + TINY);
  const rho = aL * load(l, RHO) + aR * load(r, RHO);
  const p = aL * load(l, P) + aR * load(r, P);
  let energy = (aL * heatAt(l, p) + aR * heatAt(r, p)) * perShare;
  for (let row = U; row < U + velocities * ROW; row += ROW) {
    let velocity = u;
    if (row !== normal) velocity = (aL * load(l, row) + aR * load(r, row)) * perShare;
    energy += 0.5 * rho * square(velocity);
    let momentum = rho * u * velocity;
    if (row === normal) momentum += p;
    store(flux, row, eta * load(flux, row) + (1 - eta) * momentum);
  }
  store(flux, MASS, eta * load(flux, MASS) + (1 - eta) * (rho * u));
  store(flux, ENERGY, eta * load(flux, ENERGY) + (1 - eta) * ((energy + p) * u));
}

/** The paper's b has sqrt(pi) lambda where sqrt(pi lambda) belongs. */
export function fluxNok(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    const out = flux + i;
    const uL = load(l, normal);
    const uR = load(r, normal);
    const c = sqrt(greater(stiffness(l) / load(l, RHO), stiffness(r) / load(r, RHO)));
    const perC = 1 / c;
    const aL = 0.5 * erfc(-uL * perC);
    const aR = 0.5 * erfc(uR * perC);
    const bL = uL * aL + THERMAL_FLUX * c * exp(-square(uL * perC));
    const bR = uR * aR - THERMAL_FLUX * c * exp(-square(uR * perC));
    const massL = bL * load(l, RHO);
    const massR = bR * load(r, RHO);
    const energyL = bL * totalEnergy(l) + 0.5 * load(l, P) * (bL + uL * aL);
    const energyR = bR * totalEnergy(r) + 0.5 * load(r, P) * (bR + uR * aR);
    store(out, MASS, massL + massR);
    store(out, ENERGY, energyL + energyR);
    for (let row = U; row < U + velocities * ROW; row += ROW)
      store(out, row, massL * load(l, row) + massR * load(r, row));
    store(out, normal, load(out, normal) + (aL * load(l, P) + aR * load(r, P)));
    if (eta < 1) blendEquilibrium(l, r, out, aL, aR, bL + bR, normal);
    // Unlike eq. 16, the velocity of the face is the sum of the last two, so that a uniform gamma stays so for any eta.
    const carryL = eta * bL + (1 - eta) * (aL * (bL + bR));
    const carryR = eta * bR + (1 - eta) * (aR * (bL + bR));
    storeCarriers(out, carryL, carryR, eta * bL + (1 - eta) * (aL * uL), eta * bR + (1 - eta) * (aR * uR));
  }
}
