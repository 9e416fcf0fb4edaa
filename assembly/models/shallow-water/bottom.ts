// The bottom's force by hydrostatic reconstruction (Audusse et al. 2004). The face's bottom is that of Chen and Noelle
// (2017), with which a film thinner than a step of the bottom still feels the whole slope.
import { abs, greater, LANES, lesser, load, Mask, Ptr, readInt, Real, store } from "../../lanes";
import { dimensions, fieldStride, highAreas, lowAreas, perSpacing } from "../../methods/cells/layout";
import { hasSources, highEdge, lowEdge, slopeOf, sweeps } from "../../methods/finite-volume/edges";
import {
  ROW_AXES,
  ROW_CELL,
  ROW_EDGES,
  ROW_HIGH_FLUX,
  ROW_LOW_FLUX,
  ROW_TARGET,
} from "../../methods/finite-volume/records";
import { velocities } from "../velocities";
import { BALANCE_LEFT, BALANCE_RIGHT, DEPTH, FACE_BOTTOM, g, LEVEL, thrust } from "./water";

/** A film below this share of the bottom's rise across its cell is held still: it would speed up as it drains. */
const FILM: f64 = 1e-6;

function faceBottom(l: Ptr, r: Ptr): Real {
  const higher = greater(load(l, LEVEL) - load(l, DEPTH), load(r, LEVEL) - load(r, DEPTH));
  return lesser(higher, lesser(load(l, LEVEL), load(r, LEVEL)));
}

/** The depth that one side brings to the face. */
export function faceDepth(state: Ptr, other: Ptr): Real {
  const depth = load(state, DEPTH);
  if (!hasSources) return depth;
  return lesser(load(state, LEVEL) - faceBottom(state, other), depth);
}

function balance(state: Ptr, depth: Real, bottom: Real): Real {
  const drop = load(state, LEVEL) - bottom - depth;
  return thrust(depth) + 0.5 * g * (load(state, DEPTH) + depth) * drop;
}

/** Completes a flux with what `addSources` needs. */
export function storeBalance(l: Ptr, r: Ptr, depthL: Real, depthR: Real, flux: Ptr): void {
  if (!hasSources) return;
  const bottom = faceBottom(l, r);
  store(flux, BALANCE_LEFT, balance(l, depthL, bottom));
  store(flux, BALANCE_RIGHT, balance(r, depthR, bottom));
  store(flux, FACE_BOTTOM, bottom);
}

/** In a curved cell this holds the push of the side walls too. */
export function addSources(row: Ptr, count: i32, step: f64): void {
  const axes = readInt(row, ROW_AXES);
  const column = readInt(row, ROW_CELL);
  for (let i = 0; i < count; i += LANES) {
    const edges = readInt(row, ROW_EDGES) + i;
    const cell = readInt(row, ROW_TARGET) + i;
    let film: Mask = false;
    for (let axis = 0; axis < dimensions; axis++) {
      if (!sweeps(axes, axis)) continue;
      const low = readInt(row, ROW_LOW_FLUX + axis) + i;
      const high = readInt(row, ROW_HIGH_FLUX + axis) + i;
      const perWidth: Real = perSpacing(axis);
      const lowArea = axis === 0 ? load(lowAreas + column + i) : perWidth;
      const highArea = axis === 0 ? load(highAreas + column + i) : perWidth;
      const depth = 0.5 * (load(lowEdge(edges, axis), DEPTH) + load(highEdge(edges, axis), DEPTH));
      const faces = highArea * load(high, BALANCE_LEFT) - lowArea * load(low, BALANCE_RIGHT);
      const force = faces - perWidth * g * depth * slopeOf(edges, axis, LEVEL);
      store(cell, (2 + axis) * fieldStride, load(cell, (2 + axis) * fieldStride) + step * force);
      film = film || load(cell) < FILM * abs(load(high, FACE_BOTTOM) - load(low, FACE_BOTTOM));
    }
    for (let n = 0; n < velocities; n++) {
      store(cell, (2 + n) * fieldStride, film ? 0 : load(cell, (2 + n) * fieldStride));
    }
  }
}
