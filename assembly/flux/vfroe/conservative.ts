// The fluxes that are linearised at the mean of the conserved variables (Gallouët, Hérard and Seguin 2002): VFRoe
// upwinds those variables (section 3.2), and VFFC upwinds their fluxes (Ghidaglia, Kumbaro and Le Coq 1996; section 3.5).
import { describeStates } from "../../eos/linked";
import { BY_ENERGY, GRUNEISEN, IN_FULL, INTERNAL } from "../../eos/state";
import { any, ENERGY, LANES, load, MASS, normalRow, P, Ptr, Real, RHO, ROW, store, U } from "../../lanes";
import { eos, soundSpeed, speedSquared, totalEnergy } from "../../models/euler/gas";
import { velocities } from "../../models/velocities";
import { fluxPhysical, storePhysicalFlux } from "../euler/physical";
import { mean, sonicSideOf } from "./acoustic";
import { completeSides, scratchBlock } from "./blocks";
import { faceSide, faceValue } from "./frame";
import { storeFaceSpeeds } from "./primitive";

const MEANS: i32 = 0;
const FACES: i32 = 1;
/** Blocks of the variables that are upwinded. */
const LEFT: i32 = 2;
const RIGHT: i32 = 3;

function storeConserved(state: Ptr, to: Ptr): void {
  store(to, MASS, load(state, RHO));
  store(to, ENERGY, totalEnergy(state));
  for (let row = U; row < U + velocities * ROW; row += ROW) store(to, row, load(state, RHO) * load(state, row));
}

/** From conserved variables to density, velocity and internal energy, in place. */
function unpack(block: Ptr): void {
  const volume = 1 / load(block, MASS);
  for (let row = U; row < U + velocities * ROW; row += ROW) store(block, row, load(block, row) * volume);
  store(block, INTERNAL, load(block, ENERGY) - 0.5 * load(block, MASS) * speedSquared(block));
}

/** Leaves both sides' conserved variables in their blocks, and returns that of the mean state. */
function linearise(left: Ptr, right: Ptr, count: i32): Ptr {
  const means = scratchBlock(MEANS);
  completeSides(left, right, count);
  for (let i = 0; i < count; i += LANES) {
    const l = scratchBlock(LEFT) + i;
    const r = scratchBlock(RIGHT) + i;
    storeConserved(left + i, l);
    storeConserved(right + i, r);
    for (let row = 0; row < U + velocities * ROW; row += ROW) store(means + i, row, mean(l, r, row));
    unpack(means + i);
  }
  describeStates(eos, BY_ENERGY | IN_FULL, means, count);
  return means;
}

/**
 * Writes the value at x / t = 0 of the linear problem between the blocks LEFT and RIGHT, at lanes `i`. A contact at rest
 * goes by `pressureJump`, or else takes the mean of its two sides.
 */
function upwind(i: i32, sonic: Real, pressureJump: Real, out: Ptr, normal: i32): void {
  const state = scratchBlock(MEANS) + i;
  const l = scratchBlock(LEFT) + i;
  const r = scratchBlock(RIGHT) + i;
  const u = load(state, normal);
  const c = soundSpeed(state);
  const enthalpy = (totalEnergy(state) + load(state, P)) / load(state, RHO);
  const mass = load(r, MASS) - load(l, MASS);
  let work: Real = 0;
  for (let row = U; row < U + velocities * ROW; row += ROW) work += load(state, row) * (load(r, row) - load(l, row));
  const heating = load(r, ENERGY) - load(l, ENERGY) - work + (speedSquared(state) - enthalpy) * mass;
  const pressure = c * c * mass + load(state, GRUNEISEN) * heating;
  const impact = c * (load(r, normal) - load(l, normal) - u * mass);
  const perStrength = 0.5 / (c * c);
  const slow = (pressure - impact) * perStrength;
  const fast = (pressure + impact) * perStrength;

  const side = faceSide(sonic, u, pressureJump);
  for (let row = 0; row < U + velocities * ROW; row += ROW) {
    const carried: Real = row === MASS ? 1 : row === ENERGY ? enthalpy : load(state, row);
    const pushed: Real = row === normal ? c : row === ENERGY ? u * c : 0;
    const fromLeft = faceValue(sonic, u, c, load(l, row), load(l, row) + slow * (carried - pushed));
    const fromRight = faceValue(sonic, u, c, load(r, row), load(r, row) - fast * (carried + pushed));
    store(out, row, side < 0 ? fromLeft : side > 0 ? fromRight : 0.5 * (fromLeft + fromRight));
  }
}

function storeFaceState(l: Ptr, r: Ptr, i: i32, sonic: Real, normal: i32): void {
  upwind(i, sonic, load(r, P) - load(l, P), scratchBlock(FACES) + i, normal);
  unpack(scratchBlock(FACES) + i);
}

export function fluxVfroe(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  linearise(left, right, count);
  for (let i = 0; i < count; i += LANES) {
    storeFaceState(left + i, right + i, i, sonicSideOf(left + i, right + i, normal), normal);
  }
  describeStates(eos, BY_ENERGY, scratchBlock(FACES), count);
  fluxPhysical(scratchBlock(FACES), flux, count, axis);
}

/** A sonic face takes the fixed flux of VFRoe: applying the fix to fluxes halves the order of convergence. */
export function fluxVffc(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  linearise(left, right, count);
  for (let i = 0; i < count; i += LANES) {
    const face = scratchBlock(FACES) + i;
    const out = flux + i;
    const sonic = sonicSideOf(left + i, right + i, normal);
    const fixed = sonic !== 0;
    if (any(fixed)) storeFaceState(left + i, right + i, i, sonic, normal);
    storePhysicalFlux(left + i, scratchBlock(LEFT) + i, axis);
    storePhysicalFlux(right + i, scratchBlock(RIGHT) + i, axis);
    upwind(i, 0, 0, out, normal);
    if (!any(fixed)) continue;
    const fixedFlux = scratchBlock(LEFT) + i;
    describeStates(eos, BY_ENERGY, face, LANES);
    storePhysicalFlux(face, fixedFlux, axis);
    for (let row = 0; row < U + velocities * ROW; row += ROW)
      store(out, row, fixed ? load(fixedFlux, row) : load(out, row));
  }
}

export function speedsOfMeanState(left: Ptr, right: Ptr, speeds: Ptr, count: i32, axis: i32): void {
  const means = linearise(left, right, count);
  storeFaceSpeeds(means, means, means, speeds, count, axis);
}
