// Values travel along the normals, as in the steady state of q_t + n . grad q = 0 (Hu and Khoo 2004, eq. 4). We follow
// its characteristics instead of marching it: a node interpolates one cell along its normal, among nodes already known.
import { gather, lane, LANES, Ptr, read, Real, sqrt, store, TILE, write } from "../../lanes";
import { dimensions, fieldStride, perSpacing, strideAlong } from "../cells/layout";
import {
  BACK,
  bandRow,
  cellAt,
  cellsAt,
  chunkEnd,
  DEEPER,
  fluid,
  imageOf,
  layerEnd,
  ownerOf,
  places,
  stencilNodes,
  stencilWeights,
} from "./band";
import { NORMAL } from "./records";

/** Layer 1 takes its partner across the interface by the angle between their normals, instead of interpolating. */
declare const pairsByAngle: bool;

/** Cosines closer than this, as those of round-off are, count as equal. */
const TIE_BREAK: f64 = 1e-6;

function gradient(level: Ptr, cells: Real, axis: i32): Real {
  if (axis >= dimensions) return 0;
  const stride = strideAlong(axis);
  return (gather(level + stride, cells) - gather(level - stride, cells)) * perSpacing(axis);
}

function storeNormals(level: Ptr, entry: i32): void {
  const cells = cellsAt(entry);
  const x = gradient(level, cells, 0);
  const y = gradient(level, cells, 1);
  const z = gradient(level, cells, 2);
  const length = sqrt(x * x + y * y + z * z);
  // On a ridge, round-off alone would choose the direction.
  const sloped = length > 1e-8;
  store(bandRow(NORMAL), entry, sloped ? x / length : 0);
  store(bandRow(NORMAL + 1), entry, sloped ? y / length : 0);
  store(bandRow(NORMAL + 2), entry, sloped ? z / length : 0);
}

function isAtFront(cell: i32): bool {
  for (let n = 0; n < 2 * dimensions; n++)
    if (ownerOf(cell + ((n & 1) * 2 - 1) * strideAlong(n >> 1)) !== fluid) return true;
  return false;
}

/** What a stencil calls the node at `cell`, or -1 if that node has nothing to give to this entry. */
function source(cell: i32, entry: i32, stencil: i32, layer: i32): i32 {
  const node = imageOf(cell);
  if (stencil === DEEPER) return ownerOf(node) === ownerOf(cellAt(entry)) ? node : -1;
  if (layer === 1) return ownerOf(node) === fluid && isAtFront(node) ? node : -1;
  const place = i32(read(places + node));
  return place <= layerEnd(layer - 1) ? place - 1 : -1;
}

function setCorner(entry: i32, stencil: i32, corner: i32, node: i32, weight: f64): void {
  write(stencilNodes(stencil, corner), entry, node < 0 ? 0.0 : f64(node));
  write(stencilWeights(stencil, corner), entry, node < 0 ? 0.0 : weight);
}

/** Cells crossed along an axis per unit length of the normal. */
function pace(entry: i32, axis: i32): f64 {
  const component = read(bandRow(NORMAL + axis), entry);
  return (component < 0 ? -component : component) * perSpacing(axis);
}

function stepAlong(entry: i32, stencil: i32, axis: i32): i32 {
  return read(bandRow(NORMAL + axis), entry) > 0 === (stencil === DEEPER) ? strideAlong(axis) : -strideAlong(axis);
}

/** Where the normal leads to no known node, all known neighbours count alike; with none, the node stands for itself. */
function takeNeighbours(entry: i32, stencil: i32, layer: i32): void {
  const cell = cellAt(entry);
  let found = 0;
  for (let n = 0; n < 2 * dimensions; n++) {
    const node = source(cell + ((n & 1) * 2 - 1) * strideAlong(n >> 1), entry, stencil, layer);
    setCorner(entry, stencil, n, node, 1);
    if (node >= 0) found++;
  }
  if (found === 0) setCorner(entry, stencil, 0, cell, 1);
  for (let n = 0; found > 1 && n < 2 * dimensions; n++)
    write(stencilWeights(stencil, n), entry, read(stencilWeights(stencil, n), entry) / f64(found));
}

/** Multilinear weights; that of a corner which is not known goes to the known neighbours along the axes. */
function buildStencil(entry: i32, stencil: i32, layer: i32): void {
  const cell = cellAt(entry);
  let fastest = 0.0;
  let knownPace = 0.0;
  for (let axis = 0; axis < dimensions; axis++) {
    const own = pace(entry, axis);
    if (own > fastest) fastest = own;
    if (source(cell + stepAlong(entry, stencil, axis), entry, stencil, layer) >= 0) knownPace += own;
  }
  for (let corner = 0; corner < 1 << dimensions; corner++) setCorner(entry, stencil, corner, -1, 0);
  if (knownPace === 0) {
    takeNeighbours(entry, stencil, layer);
    return;
  }
  let lost = 0.0;
  for (let corner = 1; corner < 1 << dimensions; corner++) {
    let weight = 1.0;
    let at = cell;
    for (let axis = 0; axis < dimensions; axis++) {
      const share = pace(entry, axis) / fastest;
      const moves = ((corner >> axis) & 1) !== 0;
      weight *= moves ? share : 1 - share;
      if (moves) at += stepAlong(entry, stencil, axis);
    }
    const node = source(at, entry, stencil, layer);
    setCorner(entry, stencil, corner, node, weight);
    if (node < 0) lost += weight;
  }
  for (let axis = 0; lost > 0 && axis < dimensions; axis++) {
    if (source(cell + stepAlong(entry, stencil, axis), entry, stencil, layer) < 0) continue;
    const weights = stencilWeights(stencil, 1 << axis);
    write(weights, entry, read(weights, entry) + lost * (pace(entry, axis) / knownPace));
  }
}

/** The step along an axis to the `n`th node of the block of three by three (by three) around a node. */
function stepTo(n: i32, axis: i32): i32 {
  return (i32(n / (axis === 0 ? 1 : axis === 1 ? 3 : 9)) % 3) - 1;
}

function blockNode(entry: i32, n: i32): i32 {
  let cell = cellAt(entry);
  for (let axis = 0; axis < dimensions; axis++) cell += stepTo(n, axis) * strideAlong(axis);
  return cell;
}

/**
 * How well a neighbour suits as the entry's partner: the cosine of the angle between their normals. A straight interface
 * leaves that open, so a little is added for lying on the entry's normal. -Infinity if it is no node of the fluid's front.
 */
function suitability(level: Ptr, entry: i32, n: i32): f64 {
  const cell = blockNode(entry, n);
  if (source(cell, entry, BACK, 1) < 0) return -Infinity;
  let along: Real = 0;
  let slopeSquared: Real = 0;
  let ahead: Real = 0;
  let distanceSquared: Real = 0;
  for (let axis = 0; axis < dimensions; axis++) {
    const normal = read(bandRow(NORMAL + axis), entry);
    const slope = gradient(level, f64(cell), axis);
    const offset = f64(stepTo(n, axis)) / perSpacing(axis);
    along += normal * slope;
    slopeSquared += slope * slope;
    ahead += normal * offset;
    distanceSquared += offset * offset;
  }
  const cosine: Real = slopeSquared > 0 ? along / sqrt(slopeSquared) : -1;
  return lane(cosine - (TIE_BREAK * ahead) / sqrt(distanceSquared), 0);
}

/** Zhao, Chen and Qiu, section 2.4, among the nodes that touch the entry's. Equally good partners count alike. */
function pairByAngle(level: Ptr, entry: i32): void {
  const nodes = dimensions === 2 ? 9 : 27;
  let best = -Infinity;
  for (let n = 0; n < nodes; n++) {
    const own = suitability(level, entry, n);
    if (own > best) best = own;
  }
  let found = 0;
  for (let n = 0; n < nodes && found < 1 << dimensions; n++) {
    if (suitability(level, entry, n) === best) setCorner(entry, BACK, found++, imageOf(blockNode(entry, n)), 1);
  }
  for (let corner = 0; corner < 1 << dimensions; corner++)
    write(stencilWeights(BACK, corner), entry, corner < found ? 1 / f64(found) : 0.0);
}

/** Finds the normals and stencils of a chunk of the band. The level sets must have their ghost cells. */
export function buildStencils(chunk: i32, start: i32, end: i32, levels: Ptr): void {
  const first = start + chunk * TILE;
  const last = chunkEnd(chunk, start, end);
  for (let entry = first; entry < last; entry += LANES) storeNormals(levels + fluid * fieldStride, entry);
  let layer = 1;
  for (let entry = first; entry < last; entry++) {
    while (entry >= layerEnd(layer)) layer++;
    if (pairsByAngle && layer === 1) pairByAngle(levels + fluid * fieldStride, entry);
    else buildStencil(entry, BACK, layer);
    if (layer === 1) buildStencil(entry, DEEPER, layer);
  }
}
