import { greater, Real } from "../lanes";
import { dimensions, perDx, perDy, perDz } from "../methods/cells/layout";

/** The axes are swept one after another, so only the fastest limits the step. */
export declare const splitAxes: bool;

/** Cells crossed per unit time, from the fastest signal speed along each axis. The CFL number is the step times this. */
export function signalRate(alongX: Real, alongY: Real, alongZ: Real): Real {
  let rate = alongX * perDx;
  if (dimensions > 1) rate = splitAxes ? greater(rate, alongY * perDy) : rate + alongY * perDy;
  if (dimensions > 2) rate = splitAxes ? greater(rate, alongZ * perDz) : rate + alongZ * perDz;
  return rate;
}
