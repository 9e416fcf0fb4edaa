// Roe's (1981) mean of two states. `l` and `r` point at lanes of primitive variables, and `wL` and `wR` are their weights.
import { load, P, Ptr, Real, RHO, sqrt, square, U, V, W } from "../../lanes";
import { velocities } from "../velocities";
import { totalEnergy } from "./gas";
import { alongChord } from "./roe-chord";
import { meanGruneisen, meanSoundSquared } from "./roe-gas";

/** The weight of `state`. Each side computes its own, since 1 - w would not mirror to the bit. */
export function roeWeight(state: Ptr, other: Ptr): Real {
  const root = sqrt(load(state, RHO));
  return root / (root + sqrt(load(other, RHO)));
}

export function roeDensity(l: Ptr, r: Ptr): Real {
  return sqrt(load(l, RHO)) * sqrt(load(r, RHO));
}

/** The mean of a row that holds a velocity or a quantity per mass. */
export function roeMean(l: Ptr, r: Ptr, wL: Real, wR: Real, row: i32): Real {
  return wL * load(l, row) + wR * load(r, row);
}

function totalEnthalpy(state: Ptr): Real {
  return (totalEnergy(state) + load(state, P)) / load(state, RHO);
}

export function roeEnthalpy(l: Ptr, r: Ptr, wL: Real, wR: Real): Real {
  return wL * totalEnthalpy(l) + wR * totalEnthalpy(r);
}

/**
 * In the form of Einfeldt (1988), a sum of positive terms: H - u^2 / 2 would cancel in a cold, fast stream.
 * It is Roe's own value for ideal and stiffened gases, and Glaister's (1988) for others.
 * @inline
 */
export function roeSoundSpeed(l: Ptr, r: Ptr, wL: Real, wR: Real): Real {
  let jumpSquared = square(load(r, U) - load(l, U));
  if (velocities > 1) jumpSquared += square(load(r, V) - load(l, V));
  if (velocities > 2) jumpSquared += square(load(r, W) - load(l, W));
  const gruneisen = meanGruneisen(l, r, wL, wR);
  const atRest = alongChord(l, r, wL, wR, gruneisen, meanSoundSquared(l, r, wL, wR));
  return sqrt(atRest + 0.5 * gruneisen * (wL * wR) * jumpSquared);
}
