import { any, copy, LANES, load, Ptr, read, ROW, store, writeInt } from "../../lanes";
import { nextSlot } from "../../models/velocities";
import { cellIndex, dimensions, ghosts } from "../cells/layout";
import { stage } from "../cells/stage";
import { PREDICTION } from "../cells/stage-record";
import { troubledLanes } from "../cells/troubled";
import {
  blockSize,
  centreOf,
  derivesDensity,
  flattenEdges,
  hasSources,
  highEdge,
  lowEdge,
  primitiveSlots,
  sweeps,
} from "./edges";
import { hasGravity, predictGravity } from "./gravity";
import { ROW_STENCIL } from "./records";
import { ownSlopes } from "./rises";
import { axes, careful, describeRow, edgesOf, i0, neighbourStates, rowRecord, statesOf, width } from "./tile";

declare function reconstruct(a: Ptr, b: Ptr, c: Ptr, d: Ptr, e: Ptr, minus: Ptr, plus: Ptr, count: i32): void;
/** Takes the place of `reconstruct` from the slot `firstMinmodSlot` on. */
declare function reconstructMinmod(a: Ptr, b: Ptr, c: Ptr, d: Ptr, e: Ptr, minus: Ptr, plus: Ptr, count: i32): void;
declare const firstMinmodSlot: i32;

/** The model advances the edges by `step` (if that is not 0), and flattens the cells where one is unphysical. */
declare function adjustEdges(row: Ptr, count: i32, step: f64): void;

declare const characteristic: bool;
/** Seven blocks: the stencil as wave amplitudes, then the basis. */
declare const waveScratch: Ptr;
/** What the model needs to know of a row's eigenvectors; two blocks at most. */
declare function findBasis(states: Ptr, basis: Ptr, count: i32): void;
/** The linear map from primitive variables to wave amplitudes. */
declare function toWaves(basis: Ptr, states: Ptr, waves: Ptr, count: i32, axis: i32): void;
/** Its inverse, in place. */
declare function fromWaves(basis: Ptr, block: Ptr, count: i32, axis: i32): void;

function reconstructBlock(a: Ptr, b: Ptr, c: Ptr, d: Ptr, e: Ptr, edges: Ptr, count: i32, axis: i32): void {
  const minus = lowEdge(edges, axis);
  const plus = highEdge(edges, axis);
  for (let slot = derivesDensity ? 1 : 0; slot < primitiveSlots; slot = nextSlot(slot)) {
    const at = slot * ROW;
    if (slot < firstMinmodSlot) reconstruct(a + at, b + at, c + at, d + at, e + at, minus + at, plus + at, count);
    else reconstructMinmod(a + at, b + at, c + at, d + at, e + at, minus + at, plus + at, count);
  }
}

function addBlock(to: Ptr, block: Ptr, sign: f64, count: i32): void {
  for (let slot = 0; slot < primitiveSlots; slot = nextSlot(slot)) {
    const at = slot * ROW;
    for (let i = at; i < at + count; i += LANES) store(to + i, 0, load(to + i) + sign * load(block + i));
  }
}

function reconstructWaves(row: i32, edges: Ptr, count: i32, axis: i32): void {
  const waves = waveScratch + 2 * blockSize;
  const basis = waveScratch + 5 * blockSize;
  for (let distance = 1 - ghosts; distance < ghosts; distance++) {
    toWaves(basis, neighbourStates(row, axis, distance) - 1, waves + distance * blockSize, count, axis);
  }
  reconstructBlock(waveScratch, waves - blockSize, waves, waves + blockSize, waves + 2 * blockSize, edges, count, axis);
  // Only the departure from the mean is mapped back, so that a uniform state comes back to the bit.
  for (let side = 0; side < 2; side++) {
    const edge = lowEdge(edges, axis) + side * blockSize;
    addBlock(edge, waves, -1, count);
    fromWaves(basis, edge, count, axis);
    addBlock(edge, statesOf(row) - 1, 1, count);
  }
}

function reconstructPrimitives(row: i32, edges: Ptr, count: i32, axis: i32): void {
  const far = ghosts - 1;
  const a = neighbourStates(row, axis, -far) - 1;
  const b = neighbourStates(row, axis, -1) - 1;
  const d = neighbourStates(row, axis, 1) - 1;
  const e = neighbourStates(row, axis, far) - 1;
  reconstructBlock(a, b, statesOf(row) - 1, d, e, edges, count, axis);
}

function describeStencil(row: i32, axis: i32): void {
  const at = ROW_STENCIL + 4 * axis;
  writeInt(rowRecord, at, neighbourStates(row, axis, 1 - ghosts) - 1);
  writeInt(rowRecord, at + 1, neighbourStates(row, axis, -1) - 1);
  writeInt(rowRecord, at + 2, neighbourStates(row, axis, 1) - 1);
  writeInt(rowRecord, at + 3, neighbourStates(row, axis, ghosts - 1) - 1);
}

function flattenTroubled(row: i32, cell: i32): void {
  for (let i = 0; i < width; i += LANES) {
    const troubled = troubledLanes(cell + i);
    if (any(troubled)) flattenEdges(edgesOf(row) + i, statesOf(row) + i, troubled);
  }
}

/** Edge states of a row's cells, and of one more cell at each end. */
export function reconstructRow(row: i32, j: i32, k: i32): void {
  const states = statesOf(row) - 1;
  const edges = edgesOf(row) - 1;
  const count = width + 2;
  if (characteristic) findBasis(states, waveScratch + 5 * blockSize, count);
  for (let axis = 0; axis < dimensions; axis++) {
    if (!sweeps(axes, axis)) continue;
    describeStencil(row, axis);
    if (characteristic) reconstructWaves(row, edges, count, axis);
    else if (!ownSlopes) reconstructPrimitives(row, edges, count, axis);
  }
  if (hasSources) copy(centreOf(edges), states, (primitiveSlots - 1) * ROW + count);

  const prediction = read(stage, PREDICTION);
  if (hasGravity && prediction > 0) predictGravity(edges, count, prediction);
  describeRow(row, j, k, -1);
  adjustEdges(rowRecord, count, prediction);
  if (careful) flattenTroubled(row, cellIndex(i0, j, k));
}
