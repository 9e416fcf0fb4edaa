// A mixture acts as one stiffened gas, with internal energy G p + PI per volume, where G = 1 / (gamma - 1).
import { few, load, P, Ptr, Real, store } from "../../lanes";
import { closure, gasRow, hasHeats, hasLiquids, materials, propertyOf, shareAt } from "./layout";
import {
  BY_MASS,
  BY_VOLUME,
  GAS_G,
  GAS_PI,
  GAS_STIFFNESS,
  MATERIAL_CV,
  MATERIAL_G,
  MATERIAL_PI,
  MATERIAL_R,
} from "./records";

export function gOf(state: Ptr): Real {
  return load(state, gasRow + GAS_G);
}

export function piOf(state: Ptr): Real {
  return load(state, gasRow + GAS_PI);
}

export function storeGas(state: Ptr, g: Real, pi: Real): void {
  store(state, gasRow + GAS_G, g);
  store(state, gasRow + GAS_PI, pi);
}

/** What the fractions of a state leave for the last material. @inline */
export function lastShare(state: Ptr): Real {
  let rest: Real = 1;
  for (let k = 0; k < materials - 1; k++) rest -= load(state, shareAt(k));
  return rest;
}

/** The mean of a property, weighted by a state's fractions. */
export function meanOf(state: Ptr, entry: i32): Real {
  let sum = lastShare(state) * propertyOf(materials - 1, entry);
  for (let k = 0; k < materials - 1; k++) sum += load(state, shareAt(k)) * propertyOf(k, entry);
  return sum;
}

/** Allaire, Clerc and Kokh (2002). A pure material gets its own constants to the bit. @inline */
function closeByVolume(state: Ptr): void {
  const last = materials - 1;
  let rest: Real = 1;
  let g: Real = 0;
  let pi: Real = 0;
  for (let k = 0; k < few(last); k++) {
    const fraction = load(state, shareAt(k));
    rest -= fraction;
    g += fraction * propertyOf(k, MATERIAL_G);
    if (hasLiquids) pi += fraction * propertyOf(k, MATERIAL_PI);
  }
  if (hasLiquids) pi += rest * propertyOf(last, MATERIAL_PI);
  storeGas(state, g + rest * propertyOf(last, MATERIAL_G), pi);
}

/** Gases at one temperature have no PI. The baseline of spectral volumes takes its mean over the masses. */
function closeByMass(state: Ptr): void {
  storeGas(state, meanOf(state, MATERIAL_CV) / meanOf(state, MATERIAL_R), meanOf(state, MATERIAL_PI));
}

/** Shieh and Li (2009), eq. 9. */
function closeByPressure(state: Ptr): void {
  let energy: Real = 0;
  for (let k = 0; k < materials; k++) energy += load(state, shareAt(k)) * propertyOf(k, MATERIAL_G);
  storeGas(state, energy / load(state, P), 0);
}

/** Fills in a state's G and PI from its shares. @inline */
export function closeState(state: Ptr): void {
  if (closure === BY_VOLUME) closeByVolume(state);
  else if (closure === BY_MASS) closeByMass(state);
  else closeByPressure(state);
}

/** The heat capacity of a closed state, were its materials gases at one temperature; 1 where it is not known. */
export function heatCapacityOf(state: Ptr): Real {
  if (closure === BY_MASS) return meanOf(state, MATERIAL_CV);
  if (closure !== BY_VOLUME || !hasHeats) return 1;
  let perR = lastShare(state) / propertyOf(materials - 1, MATERIAL_R);
  for (let k = 0; k < materials - 1; k++) perR += load(state, shareAt(k)) / propertyOf(k, MATERIAL_R);
  return gOf(state) / perR;
}

/** G rho c^2, which is positive for a physical state. */
export function stiffnessTimesG(state: Ptr): Real {
  return (gOf(state) + 1) * load(state, P) + piOf(state);
}

export function storeStiffness(state: Ptr): void {
  store(state, gasRow + GAS_STIFFNESS, stiffnessTimesG(state) / gOf(state));
}
