// A mixture's fluxes: those of one gas whose constants differ from side to side, then what they carry.
import {
  abs,
  all,
  any,
  copy,
  few,
  Fixed,
  greater,
  LANES,
  lesser,
  load,
  MASS,
  normalRow,
  P,
  Ptr,
  Real,
  RHO,
  ROW,
  store,
} from "../../lanes";
import { blockSize, primitiveSlots } from "../../methods/finite-volume/edges";
import { stiffness } from "../euler/gas";
import { roeMean, roeWeight } from "../euler/roe-average";
import { pInfOf } from "../euler/stiffened-gas";
import { nextSlot } from "../velocities";
import { storeFractionRows } from "./advection";
import { speciesEnergy } from "./cells";
import { closeState, gOf, heatCapacityOf, meanOf, storeGas, storeStiffness } from "./closure";
import { storeFaceWork } from "./energy-correction";
import { carried, closure, densityAt, densitySlot, gasRow, materials, scratch, shareAt, shareSlot } from "./layout";
import {
  BY_MASS,
  BY_PRESSURE,
  BY_VOLUME,
  CARRY_MASS_L,
  CARRY_MASS_R,
  CARRY_VOLUME_L,
  CARRY_VOLUME_R,
  COUPLED,
  DONOR_MEAN,
  GAS_CV,
  GAS_STIFFNESS,
  KNOWN_TO_FLUX,
  MATERIAL_CV,
  MATERIAL_R,
  NEAREST_ROOT,
  NO_CORRECTION,
  WITH_MASS_FLUX,
} from "./records";

// Fluxes of a module that was built with the variant `mixture`: the case's own, HLL and HLLC.
declare function gasFlux(left: Ptr, right: Ptr, out: Ptr, count: i32, axis: i32): void;
declare function dampedFlux(left: Ptr, right: Ptr, out: Ptr, count: i32, axis: i32): void;
declare function safeFlux(left: Ptr, right: Ptr, out: Ptr, count: i32, axis: i32): void;
declare const fluxSlots: i32;
declare const coupling: Fixed;
/** The flux sees one gamma, that of the mean mass fractions. */
declare const frozenGamma: bool;
/** Roe's mean is taken, which needs heat capacities. */
declare const weighsHeats: bool;
export declare const recovery: Fixed;
/** The shock fix leaves faces alone whose fractions differ by more than this. */
declare const sameComposition: f64;

/** Tension that the other side could not bear is added to rho c^2, which keeps the contact between the outer waves. */
function allowForTension(state: Ptr, other: Ptr): void {
  const p = load(state, P);
  store(state, gasRow + GAS_STIFFNESS, stiffness(state) + (p < 0 ? greater(-pInfOf(other) - p, 0) : 0));
}

function closeFaces(left: Ptr, right: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    closeState(l);
    closeState(r);
    storeStiffness(l);
    storeStiffness(r);
    if (!any(load(l, P) < 0 || load(r, P) < 0)) continue;
    allowForTension(l, r);
    allowForTension(r, l);
  }
  if (!weighsHeats) return;
  for (let i = 0; i < count; i += LANES) {
    store(left + i, gasRow + GAS_CV, heatCapacityOf(left + i));
    store(right + i, gasRow + GAS_CV, heatCapacityOf(right + i));
  }
}

function freezeSide(state: Ptr, g: Real): void {
  store(state, P, load(state, P) * (gOf(state) / g));
  storeGas(state, g, 0);
  storeStiffness(state);
}

/** Chargy et al. (1990), section 3.2. Each side keeps its energy, and takes the pressure of the common gamma. */
function freezeGamma(left: Ptr, right: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    const g = (meanOf(l, MATERIAL_CV) + meanOf(r, MATERIAL_CV)) / (meanOf(l, MATERIAL_R) + meanOf(r, MATERIAL_R));
    freezeSide(l, g);
    freezeSide(r, g);
  }
}

function donorVelocity(l: Ptr, r: Ptr, axis: i32): Real {
  if (coupling === DONOR_MEAN) return 0.5 * (load(l, normalRow(axis)) + load(r, normalRow(axis)));
  return roeMean(l, r, roeWeight(l, r), roeWeight(r, l), normalRow(axis));
}

/** The last gas takes what the others leave of the mass flux. */
function carryMassFractions(l: Ptr, r: Ptr, out: Ptr, axis: i32, how: i32): void {
  let rest = load(out, MASS);
  let massL = greater(rest, 0);
  let massR = lesser(rest, 0);
  if (how === COUPLED) {
    massL = load(out, CARRY_MASS_L) * load(l, RHO);
    massR = load(out, CARRY_MASS_R) * load(r, RHO);
  } else if (how !== WITH_MASS_FLUX) {
    const u = donorVelocity(l, r, axis);
    massL = greater(u, 0) * load(l, RHO);
    massR = lesser(u, 0) * load(r, RHO);
  }
  for (let k = 0; k < materials - 1; k++) {
    const own = massL * load(l, shareAt(k)) + massR * load(r, shareAt(k));
    store(out, densitySlot(k) * ROW, own);
    rest -= own;
  }
  store(out, densitySlot(materials - 1) * ROW, rest);
}

/** @inline */
function carryDensities(l: Ptr, r: Ptr, out: Ptr, how: i32): void {
  let speedL = load(out, CARRY_MASS_L);
  let speedR = load(out, CARRY_MASS_R);
  if (how !== COUPLED) {
    speedL = greater(load(out, MASS), 0) / load(l, RHO);
    speedR = lesser(load(out, MASS), 0) / load(r, RHO);
  }
  for (let k = 0; k < few(carried); k++) {
    store(out, densitySlot(k) * ROW, speedL * load(l, densityAt(k)) + speedR * load(r, densityAt(k)));
  }
  if (closure !== BY_PRESSURE) return;
  for (let k = 0; k < materials - 1; k++) {
    store(out, shareSlot(k) * ROW, speedL * speciesEnergy(l, k) + speedR * speciesEnergy(r, k));
  }
}

/** Replaces the carriers that a flux has left by the fluxes of the materials. `own` is for the case's own flux. */
function carry(left: Ptr, right: Ptr, out: Ptr, count: i32, axis: i32, own: bool): void {
  const how = own ? coupling : COUPLED;
  const route = recovery === KNOWN_TO_FLUX && !own ? NEAREST_ROOT : recovery;
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    const volumeL = load(out + i, CARRY_VOLUME_L);
    const volumeR = load(out + i, CARRY_VOLUME_R);
    if (closure === BY_MASS) carryMassFractions(l, r, out + i, axis, how);
    else carryDensities(l, r, out + i, how);
    if (closure === BY_VOLUME) storeFractionRows(l, r, out + i, volumeL, volumeR);
    else if (route !== NO_CORRECTION) storeFaceWork(l, r, out + i, volumeL + volumeR, axis, route);
  }
}

/** Closed copies of both sides, in the first two blocks of the scratch. */
function copyFaces(left: Ptr, right: Ptr, count: i32): void {
  for (let slot = 0; slot < primitiveSlots; slot = nextSlot(slot)) {
    copy(scratch + slot * ROW, left + slot * ROW, count);
    copy(scratch + blockSize + slot * ROW, right + slot * ROW, count);
  }
  closeFaces(scratch, scratch + blockSize, count);
}

export function flux(left: Ptr, right: Ptr, out: Ptr, count: i32, axis: i32): void {
  if (frozenGamma) {
    copyFaces(left, right, count);
    freezeGamma(scratch, scratch + blockSize, count);
    gasFlux(scratch, scratch + blockSize, out, count, axis);
  } else {
    closeFaces(left, right, count);
    gasFlux(left, right, out, count, axis);
  }
  carry(left, right, out, count, axis, true);
}

function compositionJump(l: Ptr, r: Ptr): Real {
  let jump: Real = 0;
  for (let k = 0; k < materials - 1; k++) {
    if (closure === BY_PRESSURE) jump += abs(load(l, shareAt(k)) / load(l, P) - load(r, shareAt(k)) / load(r, P));
    else jump += abs(load(l, shareAt(k)) - load(r, shareAt(k)));
  }
  return jump;
}

/** For one set of lanes. HLL would spread an interface at the speed of sound, so an interface keeps its flux. */
export function shockFlux(left: Ptr, right: Ptr, out: Ptr, count: i32, axis: i32): void {
  closeFaces(left, right, count);
  dampedFlux(left, right, out, count, axis);
  carry(left, right, out, count, axis, false);
  const alike = compositionJump(left, right) <= sameComposition;
  if (all(alike)) return;
  const usual = scratch + 2 * blockSize;
  flux(left, right, usual, count, axis);
  for (let slot = 0; slot < fluxSlots; slot = nextSlot(slot)) {
    store(out, slot * ROW, alike ? load(out, slot * ROW) : load(usual, slot * ROW));
  }
}

/**
 * First-order HLLC. Each of its states is physical and of one side's composition (Bouchut 2004), whereas the one
 * mean state of Rusanov's flux need not be, between a gas and a liquid under tension.
 */
export function lowFlux(left: Ptr, right: Ptr, out: Ptr, count: i32, axis: i32): void {
  copyFaces(left, right, count);
  safeFlux(scratch, scratch + blockSize, out, count, axis);
  carry(scratch, scratch + blockSize, out, count, axis, false);
}
