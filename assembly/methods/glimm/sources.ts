// The fractional step for sources, on a block of sampled cells. It is of first order, like the sampling.
import { ENERGY, LANES, load, MASS, P, Ptr, Real, store, U } from "../../lanes";
import { TURBULENCE, TURBULENT_GAMMA } from "../../models/k-turbulence/gas";
import { curved } from "../cells/layout";
import { solver } from "./fans";
import { SHALLOW_WATER, TURBULENT_GAS } from "./records";

declare const acceleration: f64;

/** A flow that spreads at the rate (d - 1) u / r thins, and works against its pressure (Gremaud and Sun 2014, 2.10). */
function spread(cell: Ptr, p: Real, share: Real): void {
  store(cell, MASS, load(cell, MASS) * (1 - share));
  store(cell, U, load(cell, U) * (1 - share));
  if (solver !== SHALLOW_WATER) store(cell, ENERGY, load(cell, ENERGY) - share * (load(cell, ENERGY) + p));
  if (solver === TURBULENT_GAS) store(cell, TURBULENCE, load(cell, TURBULENCE) * (1 - TURBULENT_GAMMA * share));
}

function accelerate(cell: Ptr, kick: f64): void {
  const impulse = kick * load(cell, MASS);
  store(cell, ENERGY, load(cell, ENERGY) + kick * (load(cell, U) + 0.5 * impulse));
  store(cell, U, load(cell, U) + impulse);
}

/** `samples` are as `encode` leaves them, with the total pressure. `curvatures` is a row of (d - 1) / r. */
export function addSources(cells: Ptr, samples: Ptr, curvatures: Ptr, step: f64, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    if (curved) spread(cells + i, load(samples + i, P), step * load(curvatures + i) * load(samples + i, U));
    if (acceleration !== 0) accelerate(cells + i, step * acceleration);
  }
}
