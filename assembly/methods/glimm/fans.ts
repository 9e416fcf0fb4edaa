// Each model's exact solver behind one signature: from the primitive variables on both sides of a row of faces to the
// state at x / t = `xi`, as the model's `encode` takes it.
import { GAMMA, P_INF } from "../../eos/record";
import { pose } from "../../flux/srhd/sampled";
import {
  copy,
  EXTRA,
  Fixed,
  LANES,
  load,
  P,
  Ptr,
  read,
  Real,
  RHO,
  ROW,
  sqrt,
  store,
  U,
  V,
  W,
  write,
} from "../../lanes";
import { gasPressure, TURBULENCE } from "../../models/k-turbulence/gas";
import { DEPTH, g, waveSpeed } from "../../models/shallow-water/water";
import { eos, fourSpeedSquared } from "../../models/srhd/fluid";
import { velocities } from "../../models/velocities";
import * as gas from "../../riemann/fan-rows";
import { sampleGeneralFans, solveGeneralFans } from "../../riemann/general/linked";
import * as turbulent from "../../riemann/k-turbulence/rows";
import * as relativistic from "../../riemann/relativistic/fan-rows";
import * as water from "../../riemann/shallow-water/rows";
import { GENERAL_GAS, RELATIVISTIC_FLUID, SHALLOW_WATER, TURBULENT_GAS } from "./records";

/** One of those in records.ts. */
export declare const solver: Fixed;
/** A block of that solver's problems, of this thread's own. */
declare const fanScratch: Ptr;
/** The points and then the weights of the Gauss rule that the solver for turbulent gas wants. */
declare const fanRule: Ptr;
declare const bottom: f64;

declare function solveFans(fans: Ptr, count: i32): void;
declare function sampleFans(fans: Ptr, xi: Ptr, samples: Ptr, count: i32): void;
// The solvers that take one problem at a time.
declare function solveOneFan(fan: Ptr): void;
declare function sampleOneFan(fan: Ptr, xi: f64): void;

// Rows of a sample, after those that any `encode` reads.
const SAMPLE_XI: i32 = 8 * ROW;
/** The speeds of the outermost waves. */
export const LEFT_HEAD: i32 = 9 * ROW;
export const RIGHT_HEAD: i32 = 10 * ROW;

/** The velocities along a face go with the matter. */
function carryTangential(left: Ptr, right: Ptr, contacts: Ptr, sample: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const fromLeft = load(sample + i, SAMPLE_XI) <= load(contacts + i);
    if (velocities > 1) store(sample + i, V, fromLeft ? load(left + i, V) : load(right + i, V));
    if (velocities > 2) store(sample + i, W, fromLeft ? load(left + i, W) : load(right + i, W));
  }
}

function fill(row: Ptr, value: f64, count: i32): void {
  for (let i = 0; i < count; i += LANES) store(row + i, 0, value);
}

function poseGas(side: Ptr, states: Ptr, count: i32): void {
  copy(side + gas.SIDE_RHO, states + RHO, count);
  copy(side + gas.SIDE_U, states + U, count);
  copy(side + gas.SIDE_P, states + P, count);
  if (solver === GENERAL_GAS) return;
  fill(side + gas.SIDE_GAMMA, read(eos, GAMMA), count);
  fill(side + gas.SIDE_P_INF, read(eos, P_INF), count);
}

function sampleGas(left: Ptr, right: Ptr, sample: Ptr, count: i32): void {
  poseGas(fanScratch + gas.LEFT, left, count);
  poseGas(fanScratch + gas.RIGHT, right, count);
  if (solver === GENERAL_GAS) {
    solveGeneralFans(eos, eos, fanScratch, count);
    sampleGeneralFans(eos, eos, fanScratch, sample + SAMPLE_XI, sample, count);
  } else {
    solveFans(fanScratch, count);
    sampleFans(fanScratch, sample + SAMPLE_XI, sample, count);
  }
  carryTangential(left, right, fanScratch + gas.LEFT + gas.STAR_U, sample, count);
  copy(sample + LEFT_HEAD, fanScratch + gas.LEFT + gas.HEAD, count);
  copy(sample + RIGHT_HEAD, fanScratch + gas.RIGHT + gas.HEAD, count);
  fill(sample + EXTRA, NaN, count);
}

function sampleRelativistic(left: Ptr, right: Ptr, sample: Ptr, count: i32): void {
  pose(left, right, count, 0);
  solveFans(fanScratch, count);
  sampleFans(fanScratch, sample + SAMPLE_XI, sample, count);
  for (let i = 0; i < count; i += LANES) {
    const perLorentz: Real = 1 / sqrt(1 + fourSpeedSquared(sample + i));
    for (let row = U; row <= W; row += ROW) store(sample + i, row, perLorentz * load(sample + i, row));
  }
  copy(sample + LEFT_HEAD, fanScratch + relativistic.LEFT + relativistic.HEAD, count);
  copy(sample + RIGHT_HEAD, fanScratch + relativistic.RIGHT + relativistic.HEAD, count);
  fill(sample + EXTRA, NaN, count);
}

function poseWater(side: Ptr, states: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) store(side + i, water.SIDE_WAVE_SPEED, waveSpeed(load(states + i, DEPTH)));
  copy(side + water.SIDE_U, states + U, count);
}

function sampleWater(left: Ptr, right: Ptr, sample: Ptr, count: i32): void {
  poseWater(fanScratch + water.LEFT, left, count);
  poseWater(fanScratch + water.RIGHT, right, count);
  for (let i = 0; i < count; i++) {
    solveOneFan(fanScratch + i);
    sampleOneFan(fanScratch + i, read(sample + i, SAMPLE_XI));
    const c = read(fanScratch + i, water.SAMPLE_WAVE_SPEED);
    write(sample + i, DEPTH, (c * c) / g);
  }
  copy(sample + U, fanScratch + water.SAMPLE_U, count);
  carryTangential(left, right, fanScratch + water.LEFT + water.STAR_U, sample, count);
  copy(sample + LEFT_HEAD, fanScratch + water.LEFT + water.HEAD, count);
  copy(sample + RIGHT_HEAD, fanScratch + water.RIGHT + water.HEAD, count);
  // Neither a pressure nor a level is given.
  fill(sample + P, NaN, count);
  fill(sample + W, NaN, count);
  fill(sample + EXTRA, bottom, count);
}

function poseTurbulent(side: Ptr, states: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES)
    store(side + i, turbulent.P, gasPressure(load(states + i, P), load(states + i, TURBULENCE)));
  copy(side + turbulent.RHO, states + RHO, count);
  copy(side + turbulent.U, states + U, count);
  copy(side + turbulent.K, states + TURBULENCE, count);
  fill(side + turbulent.GAMMA, read(eos, GAMMA), count);
}

function sampleTurbulent(left: Ptr, right: Ptr, sample: Ptr, count: i32): void {
  poseTurbulent(fanScratch + turbulent.LEFT, left, count);
  poseTurbulent(fanScratch + turbulent.RIGHT, right, count);
  for (let n = 0; n < 2 * turbulent.RULE_POINTS; n++)
    fill(fanScratch + turbulent.RULE + n * ROW, read(fanRule, n), count);
  for (let i = 0; i < count; i++) {
    solveOneFan(fanScratch + i);
    sampleOneFan(fanScratch + i, read(sample + i, SAMPLE_XI));
  }
  const found = fanScratch + turbulent.SAMPLE;
  copy(sample + RHO, found + turbulent.RHO, count);
  copy(sample + U, found + turbulent.U, count);
  copy(sample + P, found + turbulent.P, count);
  copy(sample + TURBULENCE, found + turbulent.K, count);
  carryTangential(left, right, fanScratch + turbulent.LEFT + turbulent.STAR + turbulent.U, sample, count);
  copy(sample + LEFT_HEAD, fanScratch + turbulent.LEFT + turbulent.HEAD, count);
  copy(sample + RIGHT_HEAD, fanScratch + turbulent.RIGHT + turbulent.HEAD, count);
}

/** `count` is a whole number of lanes. */
export function sampleFaces(left: Ptr, right: Ptr, xi: f64, sample: Ptr, count: i32): void {
  fill(sample + SAMPLE_XI, xi, count);
  if (solver === RELATIVISTIC_FLUID) sampleRelativistic(left, right, sample, count);
  else if (solver === SHALLOW_WATER) sampleWater(left, right, sample, count);
  else if (solver === TURBULENT_GAS) sampleTurbulent(left, right, sample, count);
  else sampleGas(left, right, sample, count);
}
