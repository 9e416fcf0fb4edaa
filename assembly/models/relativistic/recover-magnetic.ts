// Newton's method for xi, from a start that keeps every iterate physical (Cai, Qiu and Wu 2024, 2.8 and 2.9).
// Each function takes a posed record, leaves the root in it as the latest trial, and returns the outcome.
import { abs, all, any, load, Mask, Ptr, Real, store } from "../../lanes";
import { brokenCondition, cubicStart, quadraticStart } from "./admissible";
import {
  CHEAP_START,
  LOST,
  NEWTON_STEP,
  RECOVERED,
  RESIDUAL,
  SCALE,
  STRAYS,
  TRIAL_P,
  TRIAL_SLOWNESS,
  TRIAL_XI,
} from "./records";
import { tally, trialIsPhysical, tryXi } from "./residual";
import { changesSign, LAST_STEP, MOST_ITERATIONS, MOST_SWINGS } from "./stopping";

/** One ulp of the scaled energy. */
const ROUND_OFF: f64 = 2.3e-16;
/** A step leaves an error of about its square over xi / W^2, which this keeps below round-off. */
const LAST_STEP_SQUARED: f64 = 1e-17;

/**
 * Iterates from the latest trial, in the lanes that are not `idle`, and returns those that reach a physical root.
 * The paper takes steps until they vanish; an `eager` iteration stops once more could not help, or it strays.
 */
function iterate(work: Ptr, eos: Ptr, idle: Mask, eager: bool): Mask {
  let done = idle;
  let swings: Real = 0;
  let previous: Real = 0;
  store(work, STRAYS, idle || trialIsPhysical(work) ? 0 : 1);
  for (let n = 0; n < MOST_ITERATIONS; n++) {
    const residual = load(work, RESIDUAL);
    const step = load(work, NEWTON_STEP);
    const xi = load(work, TRIAL_XI);
    done = done || step !== step;
    if (eager) done = done || abs(residual) <= ROUND_OFF || !trialIsPhysical(work);
    if (all(done)) break;
    swings += changesSign(previous, residual) ? 1 : 0;
    previous = residual;
    let last = abs(step) <= LAST_STEP * xi || swings >= MOST_SWINGS;
    if (eager) last = last || step * step <= LAST_STEP_SQUARED * xi * xi * load(work, TRIAL_SLOWNESS);
    tryXi(work, eos, done ? xi : xi - step);
    tally(work, !done);
    done = done || last;
  }
  return done && trialIsPhysical(work) && load(work, NEWTON_STEP) === load(work, NEWTON_STEP);
}

/** The paper's method in the lanes that are not `solved` already. Unless `hybrid`, it always starts from xi_c. */
export function recoverAfresh(work: Ptr, eos: Ptr, solved: Mask, hybrid: bool): Real {
  const outcome = brokenCondition(work);
  const idle = solved || outcome !== RECOVERED;
  tryXi(work, eos, solved ? load(work, TRIAL_XI) : hybrid ? quadraticStart(work) : cubicStart(work));
  const safe = idle || load(work, RESIDUAL) <= 0;
  if (hybrid && any(!safe)) tryXi(work, eos, safe ? load(work, TRIAL_XI) : cubicStart(work));
  store(work, CHEAP_START, hybrid && safe ? 1 : 0);
  const found: Real = iterate(work, eos, idle, false) ? RECOVERED : LOST;
  return solved ? RECOVERED : idle ? outcome : found;
}

/**
 * Tries an earlier xi first. The physical root is unique, so an iteration that ends on one has found it, and has shown
 * the state to be admissible. One that strays starts afresh, and so does one whose pressure round-off could explain.
 */
export function recoverNear(work: Ptr, eos: Ptr, guess: Real): Real {
  tryXi(work, eos, guess * load(work, SCALE));
  const found = iterate(work, eos, false, true);
  const solved = found && load(work, TRIAL_P) > ROUND_OFF;
  if (all(solved)) return RECOVERED;
  return recoverAfresh(work, eos, solved, true);
}
