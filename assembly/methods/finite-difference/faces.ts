// Fluxes by Lax-Friedrichs splitting, f = (f + alpha q) / 2 + (f - alpha q) / 2, with each part taken from upwind.
import { abs, all, any, Fixed, greater, LANES, load, Ptr, read, Real, ROW, store } from "../../lanes";
import { velocities } from "../../models/velocities";
import { hasExtremum, mayHaveExtremum } from "../../reconstruction/extremum";
import { linearOffset } from "../../reconstruction/upwind";
import { cellIndex, cellsAlong, dimensions, fieldStride, strideAlong } from "../cells/layout";
import { storeWenoFlux } from "./characteristic";
import { loadNodes, nodeBlock, slotOf, storeRises } from "./nodes";
import {
  CONSERVED_RISES,
  CONSERVED_ROWS,
  FASTEST_ROW,
  FLUX_RISES,
  FLUX_ROWS,
  HYBRID_BY_ROOTS,
  LINEAR,
  USED_WENO,
  WENO,
} from "./records";
import { depth, enterTile, fluxesAlong, height, i0, j0, k0, masked, roles, width } from "./tile";

declare const reconstruction: Fixed;
/** Slopes below this share of the flux are noise. */
declare const switchFloor: f64;
/** The least alpha along each axis: the fastest signal on the grid, or 0 for a local splitting. */
declare const leastSpeeds: Ptr;
/** This thread's own: a row of each face's alpha, and a row that is 1 where a face needs WENO. */
declare const faceScratch: Ptr;

const ALPHA: i32 = 0;
const ROUGH: i32 = ROW;

/** The slope that counts as noise in one part of a split flux. A shear flux may vanish, so it takes the mass flux's. */
function noiseOf(node: Ptr, isShear: bool, alpha: Real): Real {
  const part = switchFloor * (load(node, FLUX_ROWS) + alpha * load(node, CONSERVED_ROWS));
  return abs(isShear ? alpha * part : part);
}

/**
 * Stores one component's linear flux, and marks the faces that need WENO instead: those where either part has an extremum
 * on its stencil (Zhao, Chen and Qiu, section 2.2). The nodes' addresses are those of the component's row.
 */
function linearRow(a: Ptr, b: Ptr, c: Ptr, d: Ptr, e: Ptr, out: Ptr, count: i32, toMass: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const marked = load(faceScratch + i, ROUGH) > 0;
    if (reconstruction !== LINEAR && all(marked)) continue;
    const alpha = load(faceScratch + i, ALPHA);
    const q1 = alpha * load(b + i, CONSERVED_RISES);
    const q2 = alpha * load(c + i, CONSERVED_RISES);
    const q3 = alpha * load(d + i, CONSERVED_RISES);
    const g1 = load(b + i, FLUX_RISES);
    const g2 = load(c + i, FLUX_RISES);
    const g3 = load(d + i, FLUX_RISES);
    const first = load(a + i, FLUX_RISES) + alpha * load(a + i, CONSERVED_RISES);
    const last = load(e + i, FLUX_RISES) - alpha * load(e + i, CONSERVED_RISES);
    const forward = linearOffset(first, g1 + q1, g2 + q2, g3 + q3);
    const backward = linearOffset(last, g3 - q3, g2 - q2, g1 - q1);
    store(out + i, 0, 0.5 * (load(c + i, FLUX_ROWS) + load(d + i, FLUX_ROWS) + (forward - backward - q2)));
    if (reconstruction === LINEAR) continue;

    const forwardNoise = noiseOf(c + i - toMass, toMass !== 0, alpha);
    const backwardNoise = noiseOf(d + i - toMass, toMass !== 0, -alpha);
    const forwardUnsure = mayHaveExtremum(first, g1 + q1, g2 + q2, g3 + q3, forwardNoise);
    const backwardUnsure = mayHaveExtremum(last, g3 - q3, g2 - q2, g1 - q1, backwardNoise);
    if (!any(forwardUnsure || backwardUnsure)) continue;
    const byRoots = reconstruction === HYBRID_BY_ROOTS;
    let rough = marked;
    if (any(forwardUnsure && !rough))
      rough = rough || (forwardUnsure && hasExtremum(first, g1 + q1, g2 + q2, g3 + q3, forwardNoise, byRoots));
    if (any(backwardUnsure && !rough))
      rough = rough || (backwardUnsure && hasExtremum(last, g3 - q3, g2 - q2, g1 - q1, backwardNoise, byRoots));
    store(faceScratch + i, ROUGH, rough ? 1 : 0);
  }
}

/** `count` faces, each between a node of the block `c` and one of `d`. */
function fluxRun(a: Ptr, b: Ptr, c: Ptr, d: Ptr, e: Ptr, f: Ptr, out: Ptr, count: i32, axis: i32): void {
  const least: Real = read(leastSpeeds, axis);
  for (let i = 0; i < count; i += LANES) {
    const outer = greater(load(a + i, FASTEST_ROW), load(f + i, FASTEST_ROW));
    const middle = greater(load(b + i, FASTEST_ROW), load(e + i, FASTEST_ROW));
    const inner = greater(load(c + i, FASTEST_ROW), load(d + i, FASTEST_ROW));
    store(faceScratch + i, ALPHA, greater(greater(outer, middle), greater(inner, least)));
    store(faceScratch + i, ROUGH, reconstruction === WENO ? 1.0 : 0.0);
  }
  for (let slot = 0; reconstruction !== WENO && slot < 2 + velocities; slot++) {
    const row = slot * ROW;
    const toMass = slot > 2 ? row : 0;
    linearRow(a + row, b + row, c + row, d + row, e + row, out + slotOf(slot, axis) * fieldStride, count, toMass);
  }
  for (let i = 0; i < count; i += LANES) {
    const rough = load(faceScratch + i, ROUGH);
    store(out + i, USED_WENO * fieldStride, rough);
    if (any(rough > 0))
      storeWenoFlux(a + i, b + i, c + i, d + i, e + i, f + i, load(faceScratch + i, ALPHA), axis, rough > 0, out + i);
  }
}

function pairHasRole(cell: i32, stride: i32): bool {
  return read(roles + cell) + read(roles + cell, 1) + read(roles + cell - stride) + read(roles + cell - stride, 1) > 0;
}

/** The lower faces of `count` nodes from `cell` on, which are those of the block `d`; in runs of faces that are needed. */
function fluxRow(a: Ptr, b: Ptr, c: Ptr, d: Ptr, e: Ptr, f: Ptr, cell: i32, count: i32, axis: i32): void {
  const stride = strideAlong(axis);
  for (let i = 0; i < count; i += 2) {
    let end = masked ? i : count;
    while (end < count && pairHasRole(cell + end, stride)) end += 2;
    if (end === i) continue;
    const faces = (end < count ? end : count) - i;
    fluxRun(a + i, b + i, c + i, d + i, e + i, f + i, fluxesAlong(axis) + cell + i, faces, axis);
    i = end;
  }
}

/** A tile keeps its nodes' lower faces, and the upper side of the grid if it reaches that. */
function faceCount(first: i32, nodes: i32, axis: i32): i32 {
  return first + nodes === cellsAlong(axis) ? nodes + 1 : nodes;
}

/** Faces across a stack of rows, which pass through the ring of blocks. */
function fluxStack(state: Ptr, cell: i32, faces: i32, axis: i32): void {
  const stride = strideAlong(axis);
  for (let n = 0; n < faces + 5; n++) {
    loadNodes(state + cell + (n - 3) * stride, nodeBlock(n), width, axis);
    if (n > 0) storeRises(nodeBlock(n - 1), nodeBlock(n), width);
    if (n < 5) continue;
    const c = nodeBlock(n - 3);
    const d = nodeBlock(n - 2);
    fluxRow(
      nodeBlock(n - 5),
      nodeBlock(n - 4),
      c,
      d,
      nodeBlock(n - 1),
      nodeBlock(n),
      cell + (n - 5) * stride,
      width,
      axis,
    );
  }
}

export function fluxTile(tile: i32, state: Ptr): void {
  enterTile(tile);
  if (width === 0) return;
  const faces = faceCount(i0, width, 0);
  const row = nodeBlock(0);
  for (let k = k0; k < k0 + depth; k++) {
    for (let j = j0; j < j0 + height; j++) {
      const cell = cellIndex(i0, j, k);
      loadNodes(state + cell - 3, row, faces + 5, 0);
      storeRises(row, row + 1, faces + 4);
      fluxRow(row, row + 1, row + 2, row + 3, row + 4, row + 5, cell, faces, 0);
    }
    if (dimensions > 1) fluxStack(state, cellIndex(i0, j0, k), faceCount(j0, height, 1), 1);
  }
  for (let j = j0; dimensions > 2 && j < j0 + height; j++)
    fluxStack(state, cellIndex(i0, j, k0), faceCount(k0, depth, 2), 2);
}
