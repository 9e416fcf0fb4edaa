// The gas at the foot points x - tau c of a row of nodes, interpolated linearly on intervals, triangles or tetrahedra.
import {
  any,
  clamp,
  floor,
  gather,
  greater,
  lane,
  laneIndex,
  LANES,
  lesser,
  load,
  Ptr,
  read,
  Real,
  ROW,
  store,
  U,
} from "../../lanes";
import { velocities } from "../../models/velocities";
import { PERIODIC, WALL } from "../cells/flags";
import { cellsAlong, dimensions, fieldStride, ghosts, nx, perSpacing, strideY, strideZ } from "../cells/layout";
import { sideKind } from "../cells/sides";
import { block, nodes } from "./nodes";
import { BELOW, CENTRE, CORNER, FRACTION, PARITY, SHARE, SPREAD } from "./rows";

/** Brings feet that lie beyond the ghost cells back to their images, or else to the last ghost cell. */
function foldFeet(at: Ptr, axis: i32): void {
  const cells = f64(cellsAlong(axis));
  const first = f64(-ghosts);
  const last = cells + f64(ghosts - 2);
  const lowWall = sideKind(axis, false) === WALL;
  const highWall = sideKind(axis, true) === WALL;
  let below = load(at, BELOW);
  if (sideKind(axis, false) === PERIODIC || (lowWall && highWall)) {
    const period = lowWall ? 2 * cells : cells;
    below = below < first || below > last ? below - period * floor(below / period) : below;
  }
  const lowMirror = lowWall ? first : -Infinity;
  const highMirror = highWall ? last : Infinity;
  const mirrored = below < lowMirror || below > highMirror;
  below = mirrored ? (below < 0 ? -2 - below : 2 * cells - 2 - below) : below;
  const fraction = mirrored ? 1 - load(at, FRACTION) : load(at, FRACTION);
  store(at, BELOW, clamp(below, first, last));
  store(at, FRACTION, below < first ? 0 : below > last ? 1 : fraction);
  store(at, PARITY, mirrored ? -1 : 1);
}

/** `index` is that of the row's first node along the axis. */
function locateFeet(axis: i32, index: i32, z: f64, tau: f64, from: i32, to: i32): void {
  const reach = -tau * perSpacing(axis);
  const first = f64(-ghosts);
  const last = f64(cellsAlong(axis) + ghosts - 2);
  const pace = axis === 0 ? 1.0 : 0.0;
  for (let i = from; i < to; i += LANES) {
    const at = block + axis * ROW + i;
    const shift = reach * (load(at, CENTRE) + load(block + i, SPREAD) * z);
    const whole = floor(shift);
    const below = f64(index) + pace * (f64(i) + laneIndex()) + whole;
    store(at, BELOW, below);
    store(at, FRACTION, shift - whole);
    store(at, PARITY, 1);
    if (any(below < first || below > last)) foldFeet(at, axis);
  }
}

function setCorner(at: Ptr, n: i32, node: Real, share: Real): void {
  store(at, CORNER + n * ROW, node);
  store(at, SHARE + n * ROW, share);
}

/** The paper cuts each square from (i + 1, j) to (i, j + 1). */
function findTriangle(at: Ptr): void {
  const x = load(at, FRACTION);
  const y = load(at, FRACTION + ROW);
  const up = f64(strideY);
  const origin = load(at, BELOW) + up * load(at, BELOW + ROW);
  const rest = 1 - (x + y);
  const far = rest < 0;
  setCorner(at, 0, far ? origin + (up + 1) : origin, far ? -rest : rest);
  setCorner(at, 1, origin + 1, far ? 1 - y : x);
  setCorner(at, 2, origin + up, far ? 1 - x : y);
}

/** Six tetrahedra share a cube's main diagonal (Kuhn 1960). Ours follows the axes from the largest fraction down. */
function findTetrahedron(at: Ptr): void {
  const x = load(at, FRACTION);
  const y = load(at, FRACTION + ROW);
  const z = load(at, FRACTION + 2 * ROW);
  const up = f64(strideY);
  const back = f64(strideZ);
  const origin = load(at, BELOW) + up * load(at, BELOW + ROW) + back * load(at, BELOW + 2 * ROW);
  const opposite = origin + (1 + up + back);
  const most = greater(greater(x, y), z);
  const least = lesser(lesser(x, y), z);
  const middle = clamp(z, lesser(x, y), greater(x, y));
  setCorner(at, 0, origin, 1 - most);
  setCorner(at, 1, x === most ? origin + 1 : y === most ? origin + up : origin + back, most - middle);
  setCorner(at, 2, z === least ? opposite - back : y === least ? opposite - up : opposite - 1, middle - least);
  setCorner(at, 3, opposite, least);
}

function findSimplex(at: Ptr): void {
  if (dimensions === 3) findTetrahedron(at);
  else if (dimensions === 2) findTriangle(at);
  else {
    setCorner(at, 0, load(at, BELOW), 1 - load(at, FRACTION));
    setCorner(at, 1, load(at, BELOW) + 1, load(at, FRACTION));
  }
}

function fromCorner(field: Ptr, at: Ptr, n: i32): Real {
  return load(at, SHARE + n * ROW) * gather(field, load(at, CORNER + n * ROW));
}

function interpolateEach(from: i32, to: i32): void {
  for (let i = from; i < to; i += LANES) findSimplex(block + i);
  for (let slot = 0; slot < 2 + velocities; slot++) {
    const field = nodes + slot * fieldStride;
    const turns = slot >= 2 && slot < 2 + dimensions;
    for (let i = from; i < to; i += LANES) {
      const at = block + i;
      let value = fromCorner(field, at, 0) + fromCorner(field, at, 1);
      if (dimensions > 1) value += fromCorner(field, at, 2);
      if (dimensions > 2) value += fromCorner(field, at, 3);
      if (turns) value *= load(at, PARITY + slot * ROW - U);
      store(at, slot * ROW, value);
    }
  }
}

/** Every foot lies in its simplex as the first does, so corners are read as whole rows. */
function interpolateShifted(from: i32, to: i32): void {
  const first = block + from;
  findSimplex(first);
  for (let slot = 0; slot < 2 + velocities; slot++) {
    const field = nodes + slot * fieldStride - from;
    const parity = slot >= 2 && slot < 2 + dimensions ? read(first, PARITY + slot * ROW - U) : 1.0;
    const a = field + i32(read(first, CORNER));
    const b = field + i32(read(first, CORNER + ROW));
    const c = field + i32(read(first, CORNER + 2 * ROW));
    const d = field + i32(read(first, CORNER + 3 * ROW));
    const shareA: Real = parity * read(first, SHARE);
    const shareB: Real = parity * read(first, SHARE + ROW);
    const shareC: Real = parity * read(first, SHARE + 2 * ROW);
    const shareD: Real = parity * read(first, SHARE + 3 * ROW);
    const row = block + slot * ROW;
    for (let i = from; i < to; i += LANES) {
      let value = shareA * load(a + i) + shareB * load(b + i);
      if (dimensions > 1) value += shareC * load(c + i);
      if (dimensions > 2) value += shareD * load(d + i);
      store(row + i, 0, value);
    }
  }
}

function sampleRange(point: Ptr, shifted: bool, tau: f64, i: i32, j: i32, k: i32, from: i32, to: i32): void {
  if (from >= to) return;
  for (let axis = 0; axis < dimensions; axis++) {
    locateFeet(axis, axis === 0 ? i : axis === 1 ? j : k, read(point, axis), tau, from, shifted ? from + 1 : to);
  }
  if (shifted) interpolateShifted(from, to);
  else interpolateEach(from, to);
}

/** Rounds down to a whole pair of lanes, within the row. */
function pairBelow(position: f64, count: i32): i32 {
  return position <= 0 ? 0 : position >= f64(count) ? count : 2 * i32(position / 2);
}

/** Fills the block's first rows for one quadrature point. `shared`: all nodes have the same CENTRE and SPREAD. */
export function sampleFeet(point: Ptr, shared: bool, tau: f64, i: i32, j: i32, k: i32, count: i32): void {
  const shift = lane(floor(-tau * perSpacing(0) * (load(block, CENTRE) + load(block, SPREAD) * read(point))), 0);
  // The nodes from `from` to `to` have their feet within the row and its ghost cells.
  const from = shared ? pairBelow(f64(1 - ghosts - i) - shift, count) : count;
  const end = pairBelow(f64(nx + ghosts - 1 - i) - shift, count);
  const to = end < from ? from : end;
  sampleRange(point, false, tau, i, j, k, 0, from);
  sampleRange(point, true, tau, i, j, k, from, to);
  sampleRange(point, false, tau, i, j, k, to, count);
}
