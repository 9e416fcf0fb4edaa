// Uniform gravity, for models whose first slots are density and total energy.
import { LANES, load, normalRow, Ptr, read, store } from "../../lanes";
import { dimensions, fieldStride } from "../cells/layout";
import { stage } from "../cells/stage";
import { PREDICTION, STEP } from "../cells/stage-record";
import { troubledLanes } from "../cells/troubled";
import { shiftEdges, sweeps } from "./edges";
import { axes, careful, width } from "./tile";

export declare const hasGravity: bool;
declare const gravity: Ptr;

export function predictGravity(edges: Ptr, count: i32, step: f64): void {
  for (let axis = 0; axis < dimensions; axis++) {
    const kick = step * read(gravity, axis);
    if (kick === 0 || !sweeps(axes, axis)) continue;
    for (let i = 0; i < count; i += LANES) shiftEdges(edges + i, axes, normalRow(axis), kick);
  }
}

/**
 * With a predictor, gravity acts on the mean of the old and new cell, which lets cold gas fall freely without heating.
 * (Work on the mass flux would conserve total plus potential energy to round-off, but is unstable in such gas.)
 */
export function addGravity(source: Ptr, target: Ptr, cell: i32, axis: i32): void {
  const kick = read(stage, STEP) * read(gravity, axis);
  const newShare = read(stage, PREDICTION) > 0 ? 0.5 : 0.0;
  const momentum = (2 + axis) * fieldStride;
  for (let i = 0; i < width; i += LANES) {
    const rho = load(target + i);
    const before = load(target + i, momentum);
    const impulse = kick * ((1 - newShare) * load(source + i) + newShare * rho);
    let work = kick * ((1 - newShare) * load(source + i, momentum) + newShare * (before + impulse));
    // That work can fall short of the kinetic energy gained. A troubled cell keeps its internal energy.
    if (careful) work = troubledLanes(cell + i) ? (impulse / rho) * (before + 0.5 * impulse) : work;
    store(target + i, momentum, before + impulse);
    store(target + i, fieldStride, load(target + i, fieldStride) + work);
  }
}
