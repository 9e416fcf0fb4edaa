// The recoveries that ours is measured against, on the batches of models/relativistic/batch.ts.
// variant: scalar
import { heatOf } from "../eos/relativistic";
import { Ptr, read } from "../lanes";
import { cubicStart, quadraticStart } from "../models/relativistic/admissible";
import { bracket, eos, storeFound, work } from "../models/relativistic/batch";
import {
  FIELD_SQUARED,
  FOUND_P,
  FOUND_RHO,
  FOUND_VELOCITY,
  GIVEN_ENERGY,
  LOST,
  NEWTON_STEP,
  RECOVERED,
  RESIDUAL,
  SCALE,
} from "../models/relativistic/records";
import { dot, pose, slownessAt, trialIsPhysical, tryWithSlowness } from "../models/relativistic/residual";
import { CF_2DNR, MM_1DNR, NG_2DNR, PL_BRENT, NH_FP_AITKEN } from "../rivals/names";
import { clippedBrent, masslessNewton, plainSlowness, pressureFixedPoint } from "../rivals/one-unknown";
import { newtonInTwo, restartFromAbove } from "../rivals/two-unknowns";

/** The guess is the primitive state in the slots that the answer will take. */
function fromGuess(cell: Ptr, stride: i32, method: i32): bool {
  const rho = read(cell, FOUND_RHO * stride);
  const slowness = 1 - dot(cell + FOUND_VELOCITY * stride, cell + FOUND_VELOCITY * stride, stride);
  const xi = (read(work, SCALE) * (rho + heatOf(eos, rho, read(cell, FOUND_P * stride)))) / slowness;
  const found = newtonInTwo(work, eos, method, xi, slowness) && trialIsPhysical(work);
  if (found || method !== CF_2DNR) return found;
  return restartFromAbove(work, eos, method, read(work, GIVEN_ENERGY) - 0.5 * read(work, FIELD_SQUARED));
}

function converges(cell: Ptr, stride: i32, method: i32): bool {
  if (method >= NG_2DNR) return fromGuess(cell, stride, method);
  if (method === MM_1DNR) return masslessNewton(work, eos);
  if (method === PL_BRENT) return clippedBrent(work, eos, bracket);
  return pressureFixedPoint(work, eos, method === NH_FP_AITKEN);
}

export function recoverByRival(cells: Ptr, stride: i32, count: i32, method: i32): void {
  for (let i = 0; i < count; i++) {
    pose(work, cells + i, stride);
    const found = converges(cells + i, stride, method) && trialIsPhysical(work);
    storeFound(cells + i, stride, f64(found ? RECOVERED : LOST));
  }
}

/** F(xi) for one state, with W from (1.9) if `plain`, or else from (2.6). */
export function residualAt(cell: Ptr, stride: i32, xi: f64, plain: bool): f64 {
  pose(work, cell, stride);
  const scaled = xi * read(work, SCALE);
  tryWithSlowness(work, eos, scaled, plain ? plainSlowness(work, scaled) : slownessAt(work, scaled));
  return read(work, RESIDUAL) / read(work, SCALE);
}

/** xi_c of one state if `cubic`, or else xi_d. */
export function startOf(cell: Ptr, stride: i32, cubic: bool): f64 {
  pose(work, cell, stride);
  return (cubic ? cubicStart(work) : quadraticStart(work)) / read(work, SCALE);
}

/** One step of the paper's iteration on one state. */
export function nextIterate(cell: Ptr, stride: i32, xi: f64): f64 {
  residualAt(cell, stride, xi, false);
  return xi - read(work, NEWTON_STEP) / read(work, SCALE);
}
