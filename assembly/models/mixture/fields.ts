// A mixture as the case gives it, and as users see it.
import { abs, copy, EXTRA, greater, LANES, load, Mask, P, Ptr, Real, RHO, ROW, store } from "../../lanes";
import { heat } from "../euler/gas";
import { conserve, primitives } from "./cells";
import { closeState, gOf, lastShare, meanOf } from "./closure";
import {
  carried,
  closure,
  densityAt,
  densityRows,
  densitySlot,
  materials,
  propertyOf,
  scratch,
  shareAt,
} from "./layout";
import {
  BY_MASS,
  BY_PRESSURE,
  BY_VOLUME,
  FIELD_ENERGY,
  FIELD_FRACTIONS,
  FIELD_GAMMA,
  FIELD_TEMPERATURE,
  MATERIAL_CV,
  MATERIAL_G,
  MATERIAL_P_INF,
  MATERIAL_PI,
  MATERIAL_R,
  SIGN_TOLERANCE,
  SUM_TOLERANCE,
} from "./records";

// `fractions` and `masses` point at one row per material, of volume and of mass fractions.

function sumOf(fractions: Ptr, first: i32): Real {
  let sum: Real = 0;
  for (let k = first; k < materials; k++) sum += load(fractions, k * ROW);
  return sum;
}

/** The mean of a property over the materials that are present: an absent one need not have it. */
function presentMean(fractions: Ptr, entry: i32): Real {
  let sum: Real = 0;
  for (let k = 0; k < materials; k++) {
    const share = load(fractions, k * ROW);
    sum += share === 0 ? 0 : share * propertyOf(k, entry);
  }
  return sum;
}

/**
 * In the lanes of `which`, shares `whole` among the materials from `first` on, so that they have one temperature: from
 * volume fractions to mass fractions, or back (Abgrall 1996, eqs. 1 to 4).
 */
function convert(from: Ptr, to: Ptr, toMass: bool, p: Real, first: i32, whole: Real, which: Mask): void {
  for (let k = first; k < materials; k++) {
    const share = load(from, k * ROW);
    const density = (p + propertyOf(k, MATERIAL_P_INF)) / propertyOf(k, MATERIAL_R);
    const weight = share === 0 ? 0 : toMass ? share * density : share / density;
    store(to, k * ROW, which ? weight : load(to, k * ROW));
  }
  const sum = sumOf(to, first);
  for (let k = first; k < materials; k++) {
    const weight = load(to, k * ROW);
    store(to, k * ROW, which && sum !== 0 ? whole * (weight / sum) : weight);
  }
}

/** Scales fractions to a sum of 1, and says whether they were near enough to that. */
function normalise(fractions: Ptr): Mask {
  const sum = sumOf(fractions, 0);
  let valid = abs(sum - 1) <= SUM_TOLERANCE;
  for (let k = 0; k < materials; k++) {
    const share = load(fractions, k * ROW);
    valid = valid && share >= -SIGN_TOLERANCE;
    store(fractions, k * ROW, greater(share, 0) / sum);
  }
  return valid;
}

function isMissing(fractions: Ptr): Mask {
  const sum = sumOf(fractions, 0);
  return sum !== sum;
}

/** Given: the five primitive variables, T, every volume fraction, every mass fraction. One kind may be left out. */
export function encode(given: Ptr, cells: Ptr, stride: i32, count: i32): void {
  copy(scratch, given, EXTRA);
  for (let i = 0; i < count; i += LANES) {
    const state = scratch + i;
    const fractions = given + i + EXTRA + ROW;
    const masses = fractions + materials * ROW;
    const kelvin = load(given + i, EXTRA);
    // Only gases mix at a given temperature, and any pressure gives them the same proportions.
    const known = kelvin === kelvin ? 1 : load(state, P);
    convert(fractions, masses, true, known, 0, 1, isMissing(masses));
    convert(masses, fractions, false, known, 0, 1, isMissing(fractions));
    const volumesAdd = normalise(fractions);
    const massesAdd = normalise(masses);
    const rho = volumesAdd && massesAdd ? load(state, RHO) : NaN;
    const cold = presentMean(fractions, MATERIAL_P_INF) - presentMean(fractions, MATERIAL_PI);
    const heated = (rho * presentMean(masses, MATERIAL_CV) * kelvin + cold) / presentMean(fractions, MATERIAL_G);
    const p = kelvin === kelvin ? heated : known;
    store(state, RHO, rho);
    store(state, P, p);
    for (let k = 0; k < densityRows; k++) store(state, densityAt(k), rho * load(masses, k * ROW));
    for (let k = 0; k < (closure === BY_PRESSURE ? materials : materials - 1); k++) {
      const share = load(closure === BY_MASS ? masses : fractions, k * ROW);
      store(state, shareAt(k), closure === BY_PRESSURE ? p * share : share);
    }
    closeState(state);
  }
  conserve(scratch, cells, stride, count);
}

function storeVolumeFractions(state: Ptr, fractions: Ptr): void {
  for (let k = 0; k < materials; k++) {
    let share = k < materials - 1 || closure === BY_PRESSURE ? load(state, shareAt(k)) : lastShare(state);
    if (closure === BY_PRESSURE) share /= load(state, P);
    if (closure === BY_MASS) share = (share * propertyOf(k, MATERIAL_R)) / meanOf(state, MATERIAL_R);
    store(fractions, k * ROW, share);
  }
}

/** Materials without a partial density share the mass that the others leave. */
export function decode(cells: Ptr, stride: i32, fields: Ptr, count: i32): void {
  primitives(cells, stride, scratch, count);
  copy(fields, scratch, EXTRA);
  for (let i = 0; i < count; i += LANES) {
    const state = scratch + i;
    const fractions = fields + i + FIELD_FRACTIONS * ROW;
    const masses = fractions + materials * ROW;
    const rho = load(state, RHO);
    storeVolumeFractions(state, fractions);
    let rest: Real = 1;
    for (let k = 0; k < carried; k++) {
      store(masses, k * ROW, load(cells + i, densitySlot(k) * stride) / rho);
      rest -= load(masses, k * ROW);
    }
    if (closure === BY_VOLUME) convert(fractions, masses, true, load(state, P), carried, rest, true);
    const energy = heat(state);
    const thermal = energy - presentMean(fractions, MATERIAL_P_INF);
    store(fields + i, FIELD_ENERGY * ROW, energy / rho);
    store(fields + i, FIELD_TEMPERATURE * ROW, thermal / (rho * presentMean(masses, MATERIAL_CV)));
    store(fields + i, FIELD_GAMMA * ROW, 1 + 1 / gOf(state));
  }
}
