// Jenny, Müller and Thomann (1997): a conservative step, with the internal energy convected at the cell's new gamma.
import {
  abs,
  clamp,
  ENERGY,
  greater,
  LANES,
  lesser,
  load,
  MASS,
  normalRow,
  P,
  Ptr,
  read,
  readInt,
  Real,
  ROW,
  sqrt,
  store,
} from "../../lanes";
import { dimensions, fieldStride } from "../../methods/cells/layout";
import { BASE, SOURCE, TERM_COUNT, TERMS } from "../../methods/cells/stage-record";
import { blockSize, sweeps } from "../../methods/finite-volume/edges";
import { ROW_AXES, ROW_SOURCE, ROW_STAGE, ROW_TARGET } from "../../methods/finite-volume/records";
import { roeMean, roeSoundSpeed, roeWeight } from "../euler/roe-average";
import { velocities } from "../velocities";
import { primitives } from "./cells";
import { gOf } from "./closure";
import { highFaces, lowFaces, outflow } from "./divergence";
import { densitySlot, faceRow, materials, propertyOf, scratch } from "./layout";
import { KNOWN_TO_FLUX, MATERIAL_CV, MATERIAL_G, MATERIAL_R, NEAREST_ROOT } from "./records";

/** Eq. 13. A flux may move the gases against each other, so G is kept within the range of the gases and the sides. */
function faceG(l: Ptr, r: Ptr, flux: Ptr): Real {
  let heat: Real = 0;
  let constant: Real = 0;
  let low = lesser(gOf(l), gOf(r));
  let high = greater(gOf(l), gOf(r));
  for (let k = 0; k < materials; k++) {
    heat += load(flux, densitySlot(k) * ROW) * propertyOf(k, MATERIAL_CV);
    constant += load(flux, densitySlot(k) * ROW) * propertyOf(k, MATERIAL_R);
    low = lesser(low, propertyOf(k, MATERIAL_G));
    high = greater(high, propertyOf(k, MATERIAL_G));
  }
  return constant !== 0 ? clamp(heat / constant, low, high) : 0.5 * (gOf(l) + gOf(r));
}

/** The energy flux without the kinetic energy of motion along the face (eqs. 35 to 47). */
function normalEnergyFlux(l: Ptr, r: Ptr, flux: Ptr, axis: i32): Real {
  const mass = load(flux, MASS);
  let along: Real = 0;
  for (let n = 0; n < velocities; n++) {
    if (n === axis) continue;
    const at = normalRow(n);
    // The quotient runs away where the mass flux changes sign, unless the two sides bound it.
    const v = clamp(load(flux, at) / mass, lesser(load(l, at), load(r, at)), greater(load(l, at), load(r, at)));
    along += mass === 0 ? 0 : v * (load(flux, at) - 0.5 * mass * v);
  }
  return load(flux, ENERGY) - along;
}

/** Eq. 17, solved for the velocity so that gas at rest needs no division by zero. NaN if it has no real root. */
function recoverVelocity(l: Ptr, r: Ptr, flux: Ptr, g: Real, axis: i32, recovery: i32): Real {
  const normal = normalRow(axis);
  const a = (g + 0.5) * load(flux, MASS);
  const b = (g + 1) * load(flux, normal);
  const energy = normalEnergyFlux(l, r, flux, axis);
  const sum = b + b * sqrt(1 - 4 * (a / b) * (energy / b));
  const subsonic = (2 * energy) / sum;
  const supersonic = sum / (2 * a);
  const wL = roeWeight(l, r);
  const wR = roeWeight(r, l);
  const u = roeMean(l, r, wL, wR, normal);
  if (recovery === NEAREST_ROOT) return abs(supersonic - u) < abs(subsonic - u) ? supersonic : subsonic;
  return abs(u) > roeSoundSpeed(l, r, wL, wR) ? supersonic : subsonic;
}

/** Passes on u p and G u p of the state that would have this flux. `known` is the flux's own velocity for the face. */
export function storeFaceWork(l: Ptr, r: Ptr, flux: Ptr, known: Real, axis: i32, recovery: i32): void {
  const g = faceG(l, r, flux);
  let u = known;
  if (recovery !== KNOWN_TO_FLUX) u = recoverVelocity(l, r, flux, g, axis, recovery);
  const work = u * (load(flux, normalRow(axis)) - load(flux, MASS) * u);
  store(flux, faceRow, work);
  store(flux, faceRow + ROW, g * work);
}

/** Adds what lets the pressure, not the internal energy, of an earlier state enter the stage with its weight. */
function addEarlierState(cells: Ptr, weight: f64, fresh: Ptr, change: Ptr, count: i32): void {
  primitives(cells, fieldStride, scratch, count);
  for (let i = 0; i < count; i += LANES) {
    store(change + i, 0, load(change + i) + weight * load(scratch + i, P) * (gOf(fresh + i) - gOf(scratch + i)));
  }
}

/** Eq. 33, extended to stages that blend several states. A cell with a face that has no state stays conservative. */
export function correctEnergy(row: Ptr, count: i32, step: f64): void {
  const stage = readInt(row, ROW_STAGE);
  const target = readInt(row, ROW_TARGET);
  const cell = readInt(row, ROW_SOURCE) - i32(read(stage, SOURCE));
  const fresh = scratch + blockSize;
  const change = scratch + 2 * blockSize;
  primitives(target, fieldStride, fresh, count);
  for (let i = 0; i < count; i += LANES) {
    const g = gOf(fresh + i);
    let loss: Real = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      if (!sweeps(readInt(row, ROW_AXES), axis)) continue;
      const low = lowFaces(row, axis) + i + faceRow;
      const high = highFaces(row, axis) + i + faceRow;
      loss += outflow(row, i, axis, g * load(low) - load(low, ROW), g * load(high) - load(high, ROW));
    }
    store(change + i, 0, -step * loss);
  }
  let baseWeight = 1.0;
  for (let n = 0; n < i32(read(stage, TERM_COUNT)); n++) {
    const weight = read(stage, TERMS + 2 * n + 1);
    addEarlierState(i32(read(stage, TERMS + 2 * n)) + cell, weight, fresh, change, count);
    baseWeight -= weight;
  }
  addEarlierState(i32(read(stage, BASE)) + cell, baseWeight, fresh, change, count);
  for (let i = 0; i < count; i += LANES) {
    const amount = load(change + i);
    store(target + i, fieldStride, load(target + i, fieldStride) + (amount === amount ? amount : 0));
  }
}
