// Fluxes by Lax-Friedrichs splitting, f = (f + alpha q) / 2 + (f - alpha q) / 2, with each part taken from upwind.
import { abs, all, any, Fixed, greater, LANES, load, Mask, Ptr, read, Real, ROW, store } from "../../lanes";
import { velocities } from "../../models/velocities";
import { hasExtremum, mayHaveExtremum, NOISE_SHARE } from "../../reconstruction/extremum";
import { linearOffset } from "../../reconstruction/upwind";
import { cellIndex, cellsAlong, dimensions, fieldStride, strideAlong } from "../cells/layout";
import { storeWenoFlux } from "./characteristic";
import { loadNodes, nodeBlock } from "./nodes";
import { CONSERVED_ROWS, FASTEST_ROW, FLUX_ROWS, HYBRID_BY_ROOTS, LINEAR, USED_WENO, WENO } from "./records";
import { depth, enterTile, fluxesAlong, height, i0, j0, k0, masked, roles, width } from "./tile";

declare const reconstruction: Fixed;
/** The least alpha along each axis: the fastest signal on the grid, or 0 for a local splitting. */
declare const leastSpeeds: Ptr;
/** This thread's own: a row of each face's alpha, and a row that is 1 where a face needs WENO. */
declare const faceScratch: Ptr;

const ALPHA: i32 = 0;
const ROUGH: i32 = ROW;

/** The difference of twice one part of a split flux between two nodes. */
function partRise(from: Ptr, to: Ptr, alpha: Real): Real {
  return load(to, FLUX_ROWS) - load(from, FLUX_ROWS) + alpha * (load(to, CONSERVED_ROWS) - load(from, CONSERVED_ROWS));
}

/** The slope that counts as noise in one part of a split flux. A shear flux may vanish, so it takes the mass flux's. */
function noiseOf(node: Ptr, isShear: bool, alpha: Real): Real {
  const part = NOISE_SHARE * (load(node, FLUX_ROWS) + alpha * load(node, CONSERVED_ROWS));
  return abs(isShear ? alpha * part : part);
}

/** The full test of one part, whose stencil runs downwind from `a` to `e`. */
function partHasExtremum(a: Ptr, b: Ptr, c: Ptr, d: Ptr, e: Ptr, alpha: Real, noise: Real): Mask {
  const d1 = partRise(a, b, alpha);
  const d2 = partRise(b, c, alpha);
  const d3 = partRise(c, d, alpha);
  return hasExtremum(d1, d2, d3, partRise(d, e, alpha), noise, reconstruction === HYBRID_BY_ROOTS);
}

/**
 * Stores one component's linear flux, and marks the faces that need WENO instead: those where either part has an extremum
 * on its stencil (Zhao, Chen and Qiu, section 2.2). The nodes' addresses are those of the component's row.
 */
function linearRow(a: Ptr, b: Ptr, c: Ptr, d: Ptr, e: Ptr, f: Ptr, out: Ptr, count: i32, toMass: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const marked = load(faceScratch + i, ROUGH) > 0;
    if (reconstruction !== LINEAR && all(marked)) continue;
    const alpha = load(faceScratch + i, ALPHA);
    const q0 = alpha * (load(b + i, CONSERVED_ROWS) - load(a + i, CONSERVED_ROWS));
    const q1 = alpha * (load(c + i, CONSERVED_ROWS) - load(b + i, CONSERVED_ROWS));
    const q2 = alpha * (load(d + i, CONSERVED_ROWS) - load(c + i, CONSERVED_ROWS));
    const q3 = alpha * (load(e + i, CONSERVED_ROWS) - load(d + i, CONSERVED_ROWS));
    const q4 = alpha * (load(f + i, CONSERVED_ROWS) - load(e + i, CONSERVED_ROWS));
    const left = load(c + i, FLUX_ROWS);
    const right = load(d + i, FLUX_ROWS);
    const g0 = load(b + i, FLUX_ROWS) - load(a + i, FLUX_ROWS);
    const g1 = left - load(b + i, FLUX_ROWS);
    const g2 = right - left;
    const g3 = load(e + i, FLUX_ROWS) - right;
    const g4 = load(f + i, FLUX_ROWS) - load(e + i, FLUX_ROWS);
    const forward = linearOffset(g0 + q0, g1 + q1, g2 + q2, g3 + q3);
    const backward = linearOffset(g4 - q4, g3 - q3, g2 - q2, g1 - q1);
    store(out + i, 0, 0.5 * (left + right + (forward - backward - q2)));
    if (reconstruction === LINEAR) continue;

    const forwardNoise = noiseOf(c + i - toMass, toMass !== 0, alpha);
    const backwardNoise = noiseOf(d + i - toMass, toMass !== 0, -alpha);
    const forwardUnsure = mayHaveExtremum(g0 + q0, g1 + q1, g2 + q2, g3 + q3, forwardNoise);
    const backwardUnsure = mayHaveExtremum(g4 - q4, g3 - q3, g2 - q2, g1 - q1, backwardNoise);
    if (!any(forwardUnsure || backwardUnsure)) continue;
    let rough = marked;
    if (any(forwardUnsure))
      rough = rough || (forwardUnsure && partHasExtremum(a + i, b + i, c + i, d + i, e + i, alpha, forwardNoise));
    if (any(backwardUnsure && !rough))
      rough = rough || (backwardUnsure && partHasExtremum(f + i, e + i, d + i, c + i, b + i, -alpha, backwardNoise));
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
    const toMass = slot > 1 && slot !== 2 + axis ? row : 0;
    linearRow(a + row, b + row, c + row, d + row, e + row, f + row, out + slot * fieldStride, count, toMass);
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
      fluxRow(row, row + 1, row + 2, row + 3, row + 4, row + 5, cell, faces, 0);
    }
    if (dimensions > 1) fluxStack(state, cellIndex(i0, j0, k), faceCount(j0, height, 1), 1);
  }
  for (let j = j0; dimensions > 2 && j < j0 + height; j++)
    fluxStack(state, cellIndex(i0, j, k0), faceCount(k0, depth, 2), 2);
}
