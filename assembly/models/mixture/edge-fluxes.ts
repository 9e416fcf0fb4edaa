// A half step with the physical fluxes of a cell's own edges (Chargy et al. 1990, eq. 60; Abgrall 1996, eqs. 12a and 13).
import { storePhysicalFlux } from "../../flux/euler/physical";
import { clear, LANES, load, normalRow, P, Ptr, readInt, Real, ROW, store, U } from "../../lanes";
import { conservedSlots, dimensions, fieldStride, perSpacing } from "../../methods/cells/layout";
import {
  blockSize,
  centreOf,
  hasSources,
  highEdge,
  lowEdge,
  primitiveSlots,
  shiftEdges,
  slopeOf,
  sweeps,
} from "../../methods/finite-volume/edges";
import { ROW_AXES, ROW_EDGES, ROW_STATES, ROW_TARGET } from "../../methods/finite-volume/records";
import { nextSlot } from "../velocities";
import { conserve, partialDensity, primitives } from "./cells";
import { closeState } from "./closure";
import { highFaces, lowFaces, outflow } from "./divergence";
import { carried, closure, densitySlot, materials, scratch, shareAt, shareSlot } from "./layout";
import { BY_VOLUME } from "./records";

export declare const edgeFluxes: bool;
/** Slopes are those of the conserved variables. */
export declare const conservedSlopes: bool;

function storeOwnFlux(edge: Ptr, flux: Ptr, axis: i32): void {
  closeState(edge);
  storePhysicalFlux(edge, flux, axis);
  for (let k = 0; k < carried; k++)
    store(flux, densitySlot(k) * ROW, partialDensity(edge, k) * load(edge, normalRow(axis)));
}

/** Adds the change in `step` to stored fields. If `replaces`, they have had the fluxes of their faces, which are undone. */
function addEdgeFluxes(row: Ptr, cells: Ptr, stride: i32, replaces: bool, count: i32, step: f64): void {
  const states = readInt(row, ROW_STATES);
  const edges = readInt(row, ROW_EDGES);
  const low = scratch + blockSize;
  const high = scratch + 2 * blockSize;
  for (let axis = 0; axis < dimensions; axis++) {
    if (!sweeps(readInt(row, ROW_AXES), axis)) continue;
    for (let i = 0; i < count; i += LANES) {
      storeOwnFlux(lowEdge(edges + i, axis), low, axis);
      storeOwnFlux(highEdge(edges + i, axis), high, axis);
      for (let slot = 0; slot < densitySlot(carried); slot = nextSlot(slot)) {
        const at = slot * ROW;
        // The pressure on the side walls of a curved cell, which the fluxes of the faces have met already.
        let lowPart: Real = at === U && axis === 0 ? load(states + i, P) : 0;
        let highPart = lowPart;
        if (replaces) {
          lowPart = load(lowFaces(row, axis) + i, at);
          highPart = load(highFaces(row, axis) + i, at);
        }
        const loss = outflow(row, i, axis, load(low, at) - lowPart, load(high, at) - highPart);
        store(cells + i, slot * stride, load(cells + i, slot * stride) - step * loss);
      }
      if (closure !== BY_VOLUME) continue;
      // The paper's eq. 13 has the whole step where half belongs.
      const carry = step * perSpacing(axis) * load(states + i, normalRow(axis));
      for (let k = 0; k < materials - 1; k++) {
        const field = cells + i + shareSlot(k) * stride;
        store(field, 0, load(field) - carry * slopeOf(edges + i, axis, shareAt(k)));
      }
    }
  }
}

/** Writes to `moved` the states whose conserved variables are those of `states` plus the block at `scratch`. */
function moveStates(states: Ptr, moved: Ptr, count: i32): void {
  const cells = scratch + blockSize;
  for (let i = 0; i < count; i += LANES) closeState(states + i);
  conserve(states, cells, ROW, count);
  for (let slot = 0; slot < conservedSlots; slot = nextSlot(slot)) {
    for (let i = slot * ROW; i < slot * ROW + count; i += LANES)
      store(cells + i, 0, load(cells + i) + load(scratch + i));
  }
  primitives(cells, ROW, moved, count);
}

/** For MUSCL-Hancock: the cell keeps its slopes, in the variables that were limited. */
export function predictByEdgeFluxes(row: Ptr, count: i32, step: f64): void {
  const states = readInt(row, ROW_STATES);
  const edges = readInt(row, ROW_EDGES);
  const axes = readInt(row, ROW_AXES);
  clear(scratch, conservedSlots * ROW);
  addEdgeFluxes(row, scratch, ROW, false, count, step);
  if (conservedSlopes) {
    for (let side = 0; side < 2 * dimensions; side++) {
      if (sweeps(axes, side >> 1)) moveStates(edges + side * blockSize, edges + side * blockSize, count);
    }
    if (hasSources) moveStates(centreOf(edges), centreOf(edges), count);
    return;
  }
  const moved = scratch + 2 * blockSize;
  moveStates(states, moved, count);
  for (let slot = 0; slot < primitiveSlots; slot = nextSlot(slot)) {
    const at = slot * ROW;
    for (let i = 0; i < count; i += LANES) shiftEdges(edges + i, axes, at, load(moved + i, at) - load(states + i, at));
  }
}

/** For the first stage of the midpoint rule, after which the slopes are found anew. */
export function halfStepByEdgeFluxes(row: Ptr, count: i32, step: f64): void {
  addEdgeFluxes(row, readInt(row, ROW_TARGET), fieldStride, true, count, step);
}
