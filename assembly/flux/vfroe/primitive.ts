// VFRoe in the variables (1 / rho, u, p) and (rho, u, p) (Gallouët, Hérard and Seguin 2002, sections 3.3 and 3.4), and
// (entropy, u, p) (the same, 2003, section 4.3). Face states may be unphysical; only their energy is asked for.
import { isentropeDensity } from "../../eos";
import { describeStates } from "../../eos/linked";
import { P_INF } from "../../eos/record";
import { BY_PRESSURE, INTERNAL, MODULUS } from "../../eos/state";
import { abs, LANES, load, loadEither, normalRow, P, Ptr, read, Real, RHO, sqrt, store } from "../../lanes";
import { eos, stiffness } from "../../models/euler/gas";
import { fluxPhysical } from "../euler/physical";
import { mean, storeAcousticFace } from "./acoustic";
import { completeSides, scratchBlock } from "./blocks";

/** The face takes the mean of both sides' rho c^2 / p, in place of the sound speed of the mean state (Remark 1). */
declare const meanGamma: bool;

const VOLUME: i32 = 0;
const DENSITY: i32 = 1;
const ENTROPY: i32 = 2;

/** The density of the mean specific volume. */
export function harmonicDensity(l: Ptr, r: Ptr): Real {
  return 2 / (1 / load(l, RHO) + 1 / load(r, RHO));
}

/** The face's density, where the specific volume is linear in the rise of the pressure. */
export function densityByVolume(outer: Real, rise: Real, impedance: Real): Real {
  const admittance = 1 / impedance;
  return outer / (1 - rise * admittance * (outer * admittance));
}

export function adiabaticIndex(state: Ptr): Real {
  return stiffness(state) / load(state, P);
}

/** A block with the density, pressure and modulus at which each face is linearised. */
function linearise(left: Ptr, right: Ptr, count: i32, variable: i32): Ptr {
  const means = scratchBlock(0);
  completeSides(left, right, count);
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    store(means + i, RHO, variable === VOLUME ? harmonicDensity(l, r) : mean(l, r, RHO));
    store(means + i, P, mean(l, r, P));
    if (meanGamma) store(means + i, MODULUS, 0.5 * (adiabaticIndex(l) + adiabaticIndex(r)) * mean(l, r, P));
  }
  if (!meanGamma) describeStates(eos, BY_PRESSURE, means, count);
  return means;
}

function fluxOfFaceState(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32, variable: i32): void {
  const means = linearise(left, right, count, variable);
  const faces = scratchBlock(1);
  const lowest = variable === ENTROPY ? -read(eos, P_INF) : -Infinity;
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    const rho = load(means + i, RHO);
    const soundSquared = stiffness(means + i) / rho;
    const c = sqrt(soundSquared);
    const fromLeft = storeAcousticFace(l, r, rho, c, lowest, faces + i, normalRow(axis));
    const outer = loadEither(fromLeft, l, r, RHO);
    const pOuter = loadEither(fromLeft, l, r, P);
    const p = load(faces + i, P);
    if (variable === VOLUME) store(faces + i, RHO, densityByVolume(outer, p - pOuter, rho * c));
    else if (variable === DENSITY) store(faces + i, RHO, outer + (p - pOuter) / soundSquared);
    else store(faces + i, RHO, isentropeDensity(eos, outer, pOuter, p));
  }
  describeStates(eos, BY_PRESSURE, faces, count);
  // A vacuum carries no enthalpy, whatever the EOS makes of a density of 0.
  for (let face = faces; variable === ENTROPY && face < faces + count; face += LANES) {
    store(face, INTERNAL, load(face, RHO) === 0 ? -load(face, P) : load(face, INTERNAL));
  }
  fluxPhysical(faces, flux, count, axis);
}

export function fluxVfroeTauUP(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  fluxOfFaceState(left, right, flux, count, axis, VOLUME);
}

export function fluxVfroeRhoUP(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  fluxOfFaceState(left, right, flux, count, axis, DENSITY);
}

export function fluxVfroeSUP(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  fluxOfFaceState(left, right, flux, count, axis, ENTROPY);
}

/** Writes the row of each face's fastest wave, |u| + c, from a block of the states at which faces are linearised. */
export function storeFaceSpeeds(left: Ptr, right: Ptr, means: Ptr, speeds: Ptr, count: i32, axis: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const c = sqrt(stiffness(means + i) / load(means + i, RHO));
    store(speeds + i, 0, abs(mean(left + i, right + i, normalRow(axis))) + c);
  }
}

export function speedsOfMeanVolume(left: Ptr, right: Ptr, speeds: Ptr, count: i32, axis: i32): void {
  storeFaceSpeeds(left, right, linearise(left, right, count, VOLUME), speeds, count, axis);
}

export function speedsOfMeanDensity(left: Ptr, right: Ptr, speeds: Ptr, count: i32, axis: i32): void {
  storeFaceSpeeds(left, right, linearise(left, right, count, DENSITY), speeds, count, axis);
}
