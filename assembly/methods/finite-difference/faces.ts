// Fluxes by Lax-Friedrichs splitting, f = (f + alpha q) / 2 + (f - alpha q) / 2, with each part taken from upwind.
import { abs, all, any, Fixed, greater, LANES, load, MASS, Mask, Ptr, read, Real, ROW, store } from "../../lanes";
import { velocities } from "../../models/velocities";
import { hasExtremum, NOISE_SHARE } from "../../reconstruction/extremum";
import { linearOffset } from "../../reconstruction/upwind";
import { cellIndex, cellsAlong, dimensions, fieldStride, strideAlong } from "../cells/layout";
import { storeWenoFlux } from "./characteristic";
import { loadNodes, nodeBlock } from "./nodes";
import { CONSERVED_ROWS, FASTEST_ROW, FLUX_ROWS, HYBRID_BY_ROOTS, LINEAR, USED_WENO, WENO } from "./records";
import { depth, enterTile, fluxesAlong, height, i0, j0, k0, masked, roles, width } from "./tile";

declare const reconstruction: Fixed;
/** The least alpha along each axis: the fastest signal on the grid, or 0 for a local splitting. */
declare const leastSpeeds: Ptr;

/** What the noise in one part of a split flux is measured against. A shear flux may vanish, so it takes the mass flux. */
function fluxSize(node: Ptr, slot: i32, axis: i32, alpha: Real): Real {
  const shear = slot > 1 && slot !== 2 + axis;
  const at = node + (shear ? MASS : slot * ROW);
  const part = load(at, FLUX_ROWS) + alpha * load(at, CONSERVED_ROWS);
  return abs(shear ? alpha * part : part);
}

/**
 * Stores the linear flux, component by component, and returns the lanes that need WENO instead: those where either part of
 * any component has an extremum on its stencil (Zhao, Chen and Qiu, section 2.2).
 */
function storeLinearFlux(a: Ptr, b: Ptr, c: Ptr, d: Ptr, e: Ptr, f: Ptr, alpha: Real, axis: i32, out: Ptr): Mask {
  let rough: Mask = false;
  for (let slot = 0; slot < 2 + velocities; slot++) {
    const row = slot * ROW;
    const q0 = alpha * (load(b + row, CONSERVED_ROWS) - load(a + row, CONSERVED_ROWS));
    const q1 = alpha * (load(c + row, CONSERVED_ROWS) - load(b + row, CONSERVED_ROWS));
    const q2 = alpha * (load(d + row, CONSERVED_ROWS) - load(c + row, CONSERVED_ROWS));
    const q3 = alpha * (load(e + row, CONSERVED_ROWS) - load(d + row, CONSERVED_ROWS));
    const q4 = alpha * (load(f + row, CONSERVED_ROWS) - load(e + row, CONSERVED_ROWS));
    const left = load(c + row, FLUX_ROWS);
    const right = load(d + row, FLUX_ROWS);
    const g0 = load(b + row, FLUX_ROWS) - load(a + row, FLUX_ROWS);
    const g1 = left - load(b + row, FLUX_ROWS);
    const g2 = right - left;
    const g3 = load(e + row, FLUX_ROWS) - right;
    const g4 = load(f + row, FLUX_ROWS) - load(e + row, FLUX_ROWS);
    const forward = linearOffset(g0 + q0, g1 + q1, g2 + q2, g3 + q3);
    const backward = linearOffset(g4 - q4, g3 - q3, g2 - q2, g1 - q1);
    store(out + slot * fieldStride, 0, 0.5 * (left + right + (forward - backward - q2)));
    if (reconstruction === LINEAR) continue;
    const byRoots = reconstruction === HYBRID_BY_ROOTS;
    const noiseForward = NOISE_SHARE * fluxSize(c, slot, axis, alpha);
    const noiseBackward = NOISE_SHARE * fluxSize(d, slot, axis, -alpha);
    rough = rough || hasExtremum(g0 + q0, g1 + q1, g2 + q2, g3 + q3, noiseForward, byRoots);
    rough = rough || hasExtremum(g4 - q4, g3 - q3, g2 - q2, g1 - q1, noiseBackward, byRoots);
    if (all(rough)) break;
  }
  return rough;
}

/** The lower faces of `count` nodes from `cell` on, which are those of the block `d`. */
function fluxRow(a: Ptr, b: Ptr, c: Ptr, d: Ptr, e: Ptr, f: Ptr, cell: i32, count: i32, axis: i32): void {
  const out = fluxesAlong(axis) + cell;
  const before = cell - strideAlong(axis);
  const least: Real = read(leastSpeeds, axis);
  for (let i = 0; i < count; i += LANES) {
    if (masked && !any(load(roles + cell + i) + load(roles + before + i) > 0)) continue;
    const outer = greater(load(a + i, FASTEST_ROW), load(f + i, FASTEST_ROW));
    const middle = greater(load(b + i, FASTEST_ROW), load(e + i, FASTEST_ROW));
    const inner = greater(load(c + i, FASTEST_ROW), load(d + i, FASTEST_ROW));
    const alpha = greater(greater(outer, middle), greater(inner, least));
    let rough: Mask = true;
    if (reconstruction !== WENO)
      rough = storeLinearFlux(a + i, b + i, c + i, d + i, e + i, f + i, alpha, axis, out + i);
    if (any(rough)) storeWenoFlux(a + i, b + i, c + i, d + i, e + i, f + i, alpha, axis, rough, out + i);
    store(out + i, USED_WENO * fieldStride, rough ? 1 : 0);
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
