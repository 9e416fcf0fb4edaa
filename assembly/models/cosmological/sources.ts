import { LANES, load, Ptr, read, readInt, Real, RHO, ROW, store, U } from "../../lanes";
import { dimensions, fieldStride, perSpacing } from "../../methods/cells/layout";
import { TIME } from "../../methods/cells/stage-record";
import { hasSources, highEdge, lowEdge, sweeps } from "../../methods/finite-volume/edges";
import {
  ROW_AXES,
  ROW_EDGES,
  ROW_HIGH_FLUX,
  ROW_LOW_FLUX,
  ROW_STAGE,
  ROW_STATES,
  ROW_TARGET,
} from "../../methods/finite-volume/records";
import { velocities } from "../velocities";
import { lightShare, momentumOf, stiffness, uneven } from "./fluid";
import { balancedSource, centredSource } from "./geometry";
import { FACE_SOURCE } from "./slots";

declare const kappa: f64;
declare const startTime: f64;
declare const wellBalanced: bool;

function add(cell: Ptr, slot: i32, amount: Real): void {
  store(cell, slot * fieldStride, load(cell, slot * fieldStride) + amount);
}

/** Half the source of each face (4.36). Where b has slopes, that between the cell's own edges makes it second order. */
function addGeometry(row: Ptr, count: i32, step: f64, axis: i32): void {
  const low = readInt(row, ROW_LOW_FLUX + axis) + FACE_SOURCE * ROW;
  const high = readInt(row, ROW_HIGH_FLUX + axis) + FACE_SOURCE * ROW;
  const edges = readInt(row, ROW_EDGES);
  const cells = readInt(row, ROW_TARGET);
  for (let i = 0; i < count; i += LANES) {
    let force = 0.5 * (load(low + i) + load(high + i));
    if (hasSources && wellBalanced) force += balancedSource(lowEdge(edges + i, axis), highEdge(edges + i, axis));
    else if (hasSources) force += centredSource(lowEdge(edges + i, axis), highEdge(edges + i, axis));
    add(cells + i, 2 + axis, step * perSpacing(axis) * force);
  }
}

/** Cao, Ghazizadeh and LeFloch (2019, 4.59); their (4.63) has a spurious k^2. No state lies beyond t = 0. */
function addExpansion(row: Ptr, count: i32, step: f64): void {
  const time = read(readInt(row, ROW_STAGE), TIME);
  const growth = time / startTime > 0 ? (step * kappa) / time : NaN;
  const states = readInt(row, ROW_STATES);
  const cells = readInt(row, ROW_TARGET);
  for (let i = 0; i < count; i += LANES) {
    const state = states + i;
    add(cells + i, 0, -growth * load(state, RHO) * (1 + 3 * stiffness() + (1 - stiffness()) * lightShare(state)));
    for (let n = 0; n < velocities; n++) add(cells + i, 2 + n, -2 * growth * momentumOf(state, U + n * ROW));
  }
}

export function addSources(row: Ptr, count: i32, step: f64): void {
  const axes = readInt(row, ROW_AXES);
  for (let axis = 0; axis < dimensions; axis++) if (uneven && sweeps(axes, axis)) addGeometry(row, count, step, axis);
  // With splitting, the last axis is the one that is swept once, for the whole step.
  if (kappa !== 0 && sweeps(axes, dimensions - 1)) addExpansion(row, count, step);
}
