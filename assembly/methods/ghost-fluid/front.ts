// The interface problem at each node of layer 1: between the fluid, one step back along the normal, and the node's owner.
import {
  copy,
  gather,
  greater,
  LANES,
  lesser,
  load,
  P,
  Ptr,
  readInt,
  Real,
  RHO,
  ROW,
  store,
  TILE,
  U,
} from "../../lanes";
import { velocities } from "../../models/velocities";
import { LEFT, RIGHT, SIDE_P, SIDE_RHO, SIDE_U, STAR_P, STAR_RHO, STAR_U } from "../../riemann/fan-rows";
import { dimensions, fieldStride } from "../cells/layout";
import { PRESSURE } from "../finite-difference/records";
import { BACK, bandRow, cellsAt, chunkEnd, DEEPER, fluid, interpolate, scatter } from "./band";
import { solveInterfaces } from "./problems";
import { CARRIED, DRIFT, EXTENDED_STATE, GIVEN_MATERIAL, PISTON_STATE } from "./records";
import {
  block,
  followIsentropes,
  normalVelocity,
  readRealNodes,
  realState,
  setNormalVelocity,
  writeNodes,
} from "./states";

/** Five fields: at nodes beside an interface, the primitive variables that their fluid brings to its problem. */
declare const near: Ptr;
/** One of the states of records.ts. */
declare const ghostState: i32;
/** The problem is posed between the second nodes, and the fix takes its star entropies (Liu, Khoo and Yeo 2003). */
declare const usesSecondNodes: bool;
/** Integers: whether the node beside the interface has its entropy replaced, for each material. */
declare const fixesEntropy: Ptr;
/** The fix makes a node no denser than this many times the state whose entropy it takes. */
declare const largestCompression: f64;
declare const materialEos: Ptr;
declare const fans: Ptr;

/** The level set moves along the interface too, and not only along its normal as in Hu and Khoo (2004, section 5). */
declare const slides: bool;
declare const solvesProblem: bool;
/** Whether the ghost and the fix take the star densities that the solver found, shocks and all. */
declare const keepsStarDensities: bool;

function readDeeperNodes(first: i32, states: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const state = realState(first + i);
    const rho = interpolate(state, DEEPER, first + i);
    store(states + i, RHO, rho);
    store(states + i, P, interpolate(state + f64(PRESSURE * fieldStride), DEEPER, first + i));
    for (let n = 0; n < velocities; n++)
      store(states + i, U + n * ROW, interpolate(state + f64((2 + n) * fieldStride), DEEPER, first + i) / rho);
  }
}

/** The isobaric fix (Fedkiw, Marquina and Merriman 1999). Where the EOS has no such state, the node stays as it is. */
function fixDensity(anchors: Ptr, states: Ptr, count: i32): void {
  copy(anchors + U, states + RHO, count);
  followIsentropes(anchors, states, count);
  for (let i = 0; i < count; i += LANES) {
    const before = load(anchors + i, U);
    const most = greater(largestCompression * load(anchors + i, RHO), before);
    store(states + i, RHO, load(states + i, RHO) > 0 ? lesser(load(states + i, RHO), most) : before);
  }
}

/** Fills `near` at a chunk of the nodes of `owner` in layer 1. */
export function sampleFront(chunk: i32, start: i32, end: i32, owner: i32): void {
  const first = start + chunk * TILE;
  const count = chunkEnd(chunk, start, end) - first;
  const states = block(0);
  if (usesSecondNodes) readDeeperNodes(first, states, count);
  else {
    readRealNodes(first, states, count);
    if (readInt(fixesEntropy, owner) !== 0) {
      readDeeperNodes(first, block(1), count);
      fixDensity(block(1), states, count);
    }
  }
  for (let i = 0; i < count; i += LANES) {
    for (let slot = 0; slot < 2 + velocities; slot++)
      scatter(near + slot * fieldStride, cellsAt(first + i), load(states + i, slot * ROW), count - i);
  }
}

function poseSide(side: Ptr, states: Ptr, first: i32, count: i32): void {
  copy(side + SIDE_RHO, states + RHO, count);
  copy(side + SIDE_P, states + P, count);
  for (let i = 0; i < count; i += LANES) store(side + i, SIDE_U, normalVelocity(states + i, first + i));
}

function findStarDensities(side: Ptr, states: Ptr, material: i32, count: i32): void {
  const stars = block(2);
  copy(stars + P, fans + STAR_P, count);
  for (let i = 0; i < count; i += LANES) store(stars + i, GIVEN_MATERIAL, f64(material));
  copy(states + P, side + SIDE_P, count);
  followIsentropes(states, stars, count);
  copy(side + STAR_RHO, stars + RHO, count);
}

function solveProblems(own: Ptr, other: Ptr, owner: i32, first: i32, count: i32): void {
  poseSide(fans + LEFT, own, first, count);
  poseSide(fans + RIGHT, other, first, count);
  solveInterfaces(readInt(materialEos, fluid), readInt(materialEos, owner), fans, first, count);
  if (keepsStarDensities) return;
  findStarDensities(fans + LEFT, own, fluid, count);
  if (usesSecondNodes) findStarDensities(fans + RIGHT, other, owner, count);
}

/** Along the interface it moves with the heavier side, which keeps a uniform stream uniform whatever the normals are. */
function storeDrift(own: Ptr, other: Ptr, entry: i32, velocity: Real): void {
  const mean = block(2);
  const total = load(own, RHO) + load(other, RHO);
  for (let row = U; row < U + dimensions * ROW; row += ROW)
    store(mean, row, slides ? (load(own, RHO) * load(own, row) + load(other, RHO) * load(other, row)) / total : 0);
  setNormalVelocity(mean, entry, velocity);
  for (let axis = 0; axis < dimensions; axis++) store(bandRow(DRIFT + axis), entry, load(mean, U + axis * ROW));
}

/** Turns the fluid's state into that of its ghost (Hu and Khoo 2004, eqs. 11-15). */
function applyRule(own: Ptr, fan: Ptr, entry: i32): void {
  const velocity = load(fan + LEFT, STAR_U);
  if (ghostState === PISTON_STATE) setNormalVelocity(own, entry, 2 * velocity - load(fan + LEFT, SIDE_U));
  else if (ghostState !== EXTENDED_STATE) {
    setNormalVelocity(own, entry, velocity);
    store(own, RHO, load(fan + LEFT, STAR_RHO));
    store(own, P, load(fan, STAR_P));
  }
}

/** The owner's nodes take the entropy of its star state or, as `near` has it, of the node behind them. */
function fixOwner(other: Ptr, first: i32, count: i32): void {
  const states = block(0);
  readRealNodes(first, states, count);
  if (usesSecondNodes) {
    copy(other + RHO, fans + RIGHT + STAR_RHO, count);
    copy(other + P, fans + STAR_P, count);
    fixDensity(other, states, count);
  } else copy(states + RHO, other + RHO, count);
  writeNodes(first, states, count);
}

/** Finds the ghost states and the interface's velocity at a chunk of the nodes of `owner` in layer 1. */
export function solveFront(chunk: i32, start: i32, end: i32, owner: i32): void {
  const first = start + chunk * TILE;
  const count = chunkEnd(chunk, start, end) - first;
  const own = block(0);
  const other = block(1);
  for (let i = 0; i < count; i += LANES) {
    for (let slot = 0; slot < 2 + velocities; slot++) {
      store(own + i, slot * ROW, interpolate(f64(near + slot * fieldStride), BACK, first + i));
      store(other + i, slot * ROW, gather(near + slot * fieldStride, cellsAt(first + i)));
    }
  }
  if (solvesProblem) solveProblems(own, other, owner, first, count);
  for (let i = 0; solvesProblem && i < count; i += LANES) {
    storeDrift(own + i, other + i, first + i, load(fans + LEFT + i, STAR_U));
    applyRule(own + i, fans + i, first + i);
  }
  for (let slot = 0; slot < 2 + velocities; slot++) copy(bandRow(CARRIED + slot) + first, own + slot * ROW, count);
  if (readInt(fixesEntropy, owner) !== 0) fixOwner(other, first, count);
}
