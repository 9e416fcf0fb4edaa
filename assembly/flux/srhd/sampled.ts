// Godunov's (1959) flux: that of a Riemann solution at x / t = 0. NaN where the solver finds none.
import {
  any,
  copy,
  ENERGY,
  firstTangentRow,
  greater,
  LANES,
  lesser,
  load,
  Mask,
  MASS,
  normalRow,
  P,
  Ptr,
  RHO,
  ROW,
  secondTangentRow,
  store,
  U,
  V,
  W,
} from "../../lanes";
import { eos, transverseSquared } from "../../models/srhd/fluid";
import { leftSummary, SPEED, summarise, WEIGHT } from "../../models/srhd/summary";
import { nextSlot, velocities } from "../../models/velocities";
import { SAMPLE_ROWS } from "../../riemann/fan-rows";
import { FAN_ROWS, LEFT, RIGHT, SIDE_EOS } from "../../riemann/relativistic/fan-rows";
import { fluxHllc } from "./hllc";

declare function solveFans(fans: Ptr, count: i32): void;
declare function solveTwoShocks(fans: Ptr, count: i32, secant: bool, delta: f64, tolerance: f64, history: Ptr): void;
declare function sampleFans(fans: Ptr, xi: Ptr, samples: Ptr, count: i32): void;
/** This thread's own: a block of fans, two of samples, and a row that stays zero. */
declare const fanScratch: Ptr;

const SAMPLES: i32 = FAN_ROWS * ROW;
const SPARE_SAMPLES: i32 = SAMPLES + SAMPLE_ROWS * ROW;
const ZEROS: i32 = SPARE_SAMPLES + SAMPLE_ROWS * ROW;
/** Newton's method squares it. */
const TWO_SHOCK_TOLERANCE: f64 = 1e-8;
/** The ratio of pressures, and the squared tangential four-velocity, above which HLLC gives way. */
const STRONG_JUMP: f64 = 10;
const FAST_SHEAR: f64 = 1;

function poseSide(side: Ptr, states: Ptr, count: i32, axis: i32): void {
  copy(side + RHO, states + RHO, count);
  copy(side + P, states + P, count);
  copy(side + U, states + normalRow(axis), count);
  if (velocities > 1) copy(side + V, states + firstTangentRow(axis), count);
  if (velocities > 2) copy(side + W, states + secondTangentRow(axis), count);
  for (let i = 0; i < count; i += LANES) store(side + i, SIDE_EOS, f64(eos));
}

export function pose(left: Ptr, right: Ptr, count: i32, axis: i32): void {
  poseSide(fanScratch + LEFT, left, count, axis);
  poseSide(fanScratch + RIGHT, right, count, axis);
}

function storeSampledFluxes(flux: Ptr, count: i32, axis: i32): void {
  const samples = fanScratch + SAMPLES;
  summarise(samples, leftSummary, count, U);
  for (let i = 0; i < count; i += LANES) {
    const face = leftSummary + i;
    const p = load(samples + i, P);
    const empty = load(samples + i, RHO) === 0;
    const u = load(face, SPEED);
    const weight = empty ? 0 : load(face, WEIGHT) * u;
    store(flux + i, MASS, empty ? 0 : load(face, MASS) * u);
    store(flux + i, ENERGY, empty ? 0 : (load(face, ENERGY) + p) * u);
    store(flux + i, normalRow(axis), weight * load(samples + i, U) + p);
    if (velocities > 1) store(flux + i, firstTangentRow(axis), weight * load(samples + i, V));
    if (velocities > 2) store(flux + i, secondTangentRow(axis), weight * load(samples + i, W));
  }
}

export function fluxGodunov(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  pose(left, right, count, axis);
  solveFans(fanScratch, count);
  sampleFans(fanScratch, fanScratch + ZEROS, fanScratch + SAMPLES, count);
  storeSampledFluxes(flux, count, axis);
}

/** Balsara (1994). Sides that part too fast for two jumps to join them take the exact solution. */
export function fluxTwoShock(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const samples = fanScratch + SAMPLES;
  const exact = fanScratch + SPARE_SAMPLES;
  pose(left, right, count, axis);
  solveTwoShocks(fanScratch, count, false, 0, TWO_SHOCK_TOLERANCE, 0);
  sampleFans(fanScratch, fanScratch + ZEROS, samples, count);
  for (let i = 0; i < count; i += LANES) {
    const failed = load(samples + i, P) !== load(samples + i, P);
    if (!any(failed)) continue;
    solveFans(fanScratch + i, LANES);
    sampleFans(fanScratch + i, fanScratch + ZEROS, exact, LANES);
    for (let row = RHO; row <= W; row += ROW)
      store(samples + i, row, failed ? load(exact, row) : load(samples + i, row));
  }
  storeSampledFluxes(flux, count, axis);
}

function expandsObliquely(high: Ptr, low: Ptr, normal: i32): Mask {
  return load(high, P) > STRONG_JUMP * load(low, P) && transverseSquared(high, normal) > FAST_SHEAR;
}

/**
 * HLLC, but the exact solution where gas that moves fast along a face expands across it. Such a fan turns heat into
 * tangential motion, which HLLC knows nothing of; its first steps would misplace the waves for good.
 */
export function fluxAdaptive(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  fluxHllc(left, right, flux, count, axis);
  if (velocities === 1) return;
  const normal = normalRow(axis);
  const exact = fanScratch + SPARE_SAMPLES;
  for (let i = 0; i < count; i += LANES) {
    const pL = load(left + i, P);
    const pR = load(right + i, P);
    if (!any(greater(pL, pR) > STRONG_JUMP * lesser(pL, pR))) continue;
    const hard = expandsObliquely(left + i, right + i, normal) || expandsObliquely(right + i, left + i, normal);
    if (!any(hard)) continue;
    fluxGodunov(left + i, right + i, exact, LANES, axis);
    const taken = hard && load(exact, ENERGY) === load(exact, ENERGY);
    for (let slot = 0; slot < 5; slot = nextSlot(slot))
      store(flux + i, slot * ROW, taken ? load(exact, slot * ROW) : load(flux + i, slot * ROW));
  }
}
