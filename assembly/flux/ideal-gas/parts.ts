// A flux that is the sum of what the gas of each side carries. The scratch holds both parts as if the flow were 1D.
import { ENERGY, EXTRA, load, MASS, normalRow, Ptr, store } from "../../lanes";
import { velocities } from "../../models/velocities";
import { riemannScratch } from "../../riemann/scratch";

export const LEFT_PART: i32 = 0;
export const RIGHT_PART: i32 = EXTRA;

/** Adds the parts, each of which takes along its own side's motion across the axis. */
export function storeFromParts(l: Ptr, r: Ptr, flux: Ptr, axis: i32): void {
  const partL = riemannScratch + LEFT_PART;
  const partR = riemannScratch + RIGHT_PART;
  let energy = load(partL, ENERGY) + load(partR, ENERGY);
  for (let n = 0; n < velocities; n++) {
    if (n === axis) continue;
    const row = normalRow(n);
    const momentumL = load(partL, MASS) * load(l, row);
    const momentumR = load(partR, MASS) * load(r, row);
    store(flux, row, momentumL + momentumR);
    energy += 0.5 * (momentumL * load(l, row) + momentumR * load(r, row));
  }
  store(flux, MASS, load(partL, MASS) + load(partR, MASS));
  store(flux, normalRow(axis), load(partL, normalRow(axis)) + load(partR, normalRow(axis)));
  store(flux, ENERGY, energy);
}
