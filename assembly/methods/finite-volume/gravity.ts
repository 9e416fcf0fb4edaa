// Uniform gravity, for models whose first slots are density and total energy.
import { LANES, load, MASS, normalRow, Ptr, read, RHO, store } from "../../lanes";
import { dimensions, fieldStride } from "../cells/layout";
import { shiftEdges, sweeps } from "./edges";
import { axes } from "./tile";

export declare const hasGravity: bool;
declare const gravity: Ptr;

export function predictGravity(edges: Ptr, count: i32, step: f64): void {
  for (let axis = 0; axis < dimensions; axis++) {
    const kick = step * read(gravity, axis);
    if (kick === 0 || !sweeps(axes, axis)) continue;
    for (let i = 0; i < count; i += LANES) shiftEdges(edges + i, axes, normalRow(axis), kick);
  }
}

/** The work is done on the mass that really crosses the faces, so total plus potential energy is conserved. */
export function addGravity(cells: Ptr, centre: Ptr, low: Ptr, high: Ptr, count: i32, axis: i32, step: f64): void {
  const kick = step * read(gravity, axis);
  const energy = cells + fieldStride;
  const momentum = cells + (2 + axis) * fieldStride;
  for (let i = 0; i < count; i += LANES) {
    store(momentum + i, 0, load(momentum + i) + kick * load(centre + i, RHO));
    store(energy + i, 0, load(energy + i) + 0.5 * kick * (load(low + i, MASS) + load(high + i, MASS)));
  }
}
