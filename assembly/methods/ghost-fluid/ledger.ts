// The conservative modification of Liu, Yuan and Shu (2011), for two fluids. A ledger of the conserved variables is advanced
// with one flux per face, and a cell takes its ledger's values whenever it does not hold the interface.
import { abs, all, clamp, copy, greater, laneIndex, LANES, load, Mask, P, Ptr, Real, RHO, ROW } from "../../lanes";
import { sqrt, square, store, TILE, U } from "../../lanes";
import { encode, finish } from "../../models/hooks";
import { velocities } from "../../models/velocities";
import { cellIndex, dimensions, fieldStride, nx, ny, nz, perSpacing, strideAlong } from "../cells/layout";
import { FLUX_SLOTS, GRUNEISEN, MATERIAL, PRESSURE, SOUND } from "../finite-difference/records";
import { GIVEN_KELVIN, GIVEN_MATERIAL, GIVEN_SLOTS } from "./records";

/** Whether energy is in the ledger too. If not, a cell keeps its pressure. */
declare const keepsEnergy: bool;
/** The most that one payment may change a cell, as a share of its density; or Infinity. */
declare const largestPayment: f64;
/** The fields that say where each fluid is swept. */
declare const firstRoles: Ptr;
declare const secondRoles: Ptr;
/** A field: 1 in the cells that hold the interface. */
declare const holding: Ptr;
/** Five fields: what a cell passes on to each neighbour that holds the interface. */
declare const passedOn: Ptr;
/** This thread's own: a block of given variables, one of stored fields and a row of rates. */
declare const blocks: Ptr;
/** Set to 1 if a cell has turned unphysical. */
declare const faulted: Ptr;

/** The slot after `slot` in the ledger. */
function nextEntry(slot: i32): i32 {
  return slot === 0 && !keepsEnergy ? 2 : slot + 1;
}

function faceEnd(axis: i32): i32 {
  return cellIndex(nx, ny - 1, nz - 1) + strideAlong(axis);
}

/** Adds a stage's fluxes along an axis, times their share of the step, to a fluid's sum; or starts that sum. */
export function addFluxes(axis: i32, sums: Ptr, fluxes: Ptr, duration: f64, starts: bool): void {
  for (let slot = 0; slot < 2 + velocities; slot = nextEntry(slot)) {
    const field = (axis * FLUX_SLOTS + slot) * fieldStride;
    for (let at = field; at < field + faceEnd(axis); at += LANES) {
      const amount = duration * load(fluxes + at);
      store(sums + at, 0, starts ? amount : load(sums + at) + amount);
    }
  }
}

/** Twice the level set at the middle of a node's lower face. */
function levelAtFace(level: Ptr, stride: i32): Real {
  return load(level - stride) + load(level);
}

/** How much that changes from one edge of the face to the other. */
function changeAcrossFace(level: Ptr, axis: i32): Real {
  const stride = strideAlong(axis);
  let change: Real = 0;
  for (let across = 0; across < dimensions; across++) {
    const step = strideAlong(across);
    if (across !== axis) change += 0.5 * abs(levelAtFace(level + step, stride) - levelAtFace(level - step, stride));
  }
  return change;
}

function hasFlux(roles: Ptr, stride: i32): Mask {
  return load(roles - stride) + load(roles) > 0;
}

/**
 * Eqs. 3.2-3.4: each fluid's flux counts for the time that the face spends in it. In 2D it counts for its part of the face
 * too; if the midpoint decided, flow along a slanted interface would run up debts without bound.
 * The result replaces the first fluid's sum.
 */
export function blendFluxes(axis: i32, first: Ptr, second: Ptr, levelBefore: Ptr, levelAfter: Ptr): void {
  const stride = strideAlong(axis);
  for (let cell = 0; cell < faceEnd(axis); cell += LANES) {
    const before = levelAtFace(levelBefore + cell, stride);
    const after = levelAtFace(levelAfter + cell, stride);
    const across = 0.5 * (changeAcrossFace(levelBefore + cell, axis) + changeAcrossFace(levelAfter + cell, axis));
    const range = sqrt(square(after - before) + square(across));
    let share: Real = before === -after ? 0.5 : clamp(0.5 - (0.5 * (before + after)) / range, 0, 1);
    share = !hasFlux(firstRoles + cell, stride) ? 0 : !hasFlux(secondRoles + cell, stride) ? 1 : share;
    for (let slot = 0; slot < 2 + velocities; slot = nextEntry(slot)) {
      const at = (axis * FLUX_SLOTS + slot) * fieldStride + cell;
      const mean = share * load(first + at) + (1 - share) * load(second + at);
      store(first + at, 0, share === 1 ? load(first + at) : share === 0 ? load(second + at) : mean);
    }
  }
}

function rowStart(row: i32): i32 {
  return cellIndex(0, row % ny, i32(row / ny));
}

/** Advances a row of the ledger, and finds the cells whose faces do not all lie in one fluid. */
export function postFluxes(row: i32, ledger: Ptr, next: Ptr, fluxes: Ptr, level: Ptr): void {
  for (let cell = rowStart(row); cell < rowStart(row) + nx; cell += LANES) {
    for (let slot = 0; slot < 2 + velocities; slot = nextEntry(slot)) {
      const at = slot * fieldStride + cell;
      let loss: Real = 0;
      for (let axis = 0; axis < dimensions; axis++) {
        const face = fluxes + axis * FLUX_SLOTS * fieldStride + at;
        loss += perSpacing(axis) * (load(face + strideAlong(axis)) - load(face));
      }
      store(next + at, 0, load(ledger + at) - loss);
    }
    let below: Mask = false;
    let above: Mask = false;
    for (let n = 0; n < 2 * dimensions; n++) {
      const stride = strideAlong(n >> 1);
      const face = level + cell + (n & 1) * stride;
      const reach = 0.5 * changeAcrossFace(face, n >> 1);
      below = below || levelAtFace(face, stride) < reach;
      above = above || levelAtFace(face, stride) > -reach;
    }
    store(holding + cell, 0, below && above ? 1 : 0);
  }
}

function sumOfNeighbours(at: Ptr): Real {
  let sum: Real = 0;
  for (let axis = 0; axis < dimensions; axis++) sum += load(at - strideAlong(axis)) + load(at + strideAlong(axis));
  return sum;
}

/** How far a cell's debt would move it, as a change of density: in density, in velocity over c, or in pressure over c^2. */
function debtSize(node: Ptr, entry: Ptr): Real {
  const rho = load(node);
  const c = load(node, SOUND * fieldStride);
  const mass = load(entry) - rho;
  let size = abs(mass);
  let heat = load(entry, fieldStride) - load(node, fieldStride);
  for (let n = 2; n < 2 + velocities; n++) {
    const u = load(node, n * fieldStride) / rho;
    const momentum = load(entry, n * fieldStride) - load(node, n * fieldStride);
    size = greater(size, abs(momentum - u * mass) / c);
    heat -= u * (momentum - 0.5 * u * mass);
  }
  return keepsEnergy ? greater(size, abs(load(node, GRUNEISEN * fieldStride) * heat) / (c * c)) : size;
}

function payCell(cell: i32, state: Ptr, ledger: Ptr): void {
  const open = load(holding + cell) === 0;
  const allowed = largestPayment * load(state + cell);
  const size = debtSize(state + cell, ledger + cell);
  const heirs = sumOfNeighbours(holding + cell);
  const passes = open && heirs > 0;
  for (let slot = 0; slot < 2 + velocities; slot = nextEntry(slot)) {
    const at = slot * fieldStride + cell;
    const own = load(state + at);
    const entry = load(ledger + at);
    const paid = !open ? own : size > allowed ? own + (allowed / size) * (entry - own) : entry;
    store(state + at, 0, paid);
    store(passedOn + at, 0, passes ? (entry - paid) / heirs : 0);
    store(ledger + at, 0, passes ? paid : entry);
  }
}

/** Sets the energy of nodes whose density and momentum have changed so that their stored pressure holds. */
function keepPressure(nodes: Ptr, count: i32): void {
  const stored = blocks + GIVEN_SLOTS * ROW;
  for (let i = 0; i < count; i += LANES) {
    store(blocks + i, RHO, load(nodes + i));
    store(blocks + i, P, load(nodes + i, PRESSURE * fieldStride));
    for (let n = 0; n < velocities; n++)
      store(blocks + i, U + n * ROW, load(nodes + i, (2 + n) * fieldStride) / load(nodes + i));
    store(blocks + i, GIVEN_KELVIN, NaN);
    store(blocks + i, GIVEN_MATERIAL, load(nodes + i, MATERIAL * fieldStride));
  }
  encode(blocks, stored, ROW, count);
  copy(nodes + fieldStride, stored + ROW, count);
}

/** Step 9, for a row. What is past `largestPayment` moves on with the interface, or waits if no neighbour holds it. */
export function payDebts(row: i32, state: Ptr, ledger: Ptr): void {
  const rates = blocks + (GIVEN_SLOTS + MATERIAL + 1) * ROW;
  for (let start = 0; start < nx; start += TILE) {
    const count = nx - start < TILE ? nx - start : TILE;
    const first = rowStart(row) + start;
    for (let i = 0; i < count; i += LANES) payCell(first + i, state, ledger);
    if (!keepsEnergy) keepPressure(state + first, count);
    finish(state + first, state + first, fieldStride, rates, count);
    for (let i = 0; i < count; i += LANES)
      if (!all(load(rates + i) >= 0 || laneIndex() >= f64(count - i))) store(faulted, 0, 1);
  }
}

export function inheritDebts(row: i32, ledger: Ptr): void {
  for (let cell = rowStart(row); cell < rowStart(row) + nx; cell += LANES) {
    for (let slot = 0; slot < 2 + velocities; slot = nextEntry(slot)) {
      const at = slot * fieldStride + cell;
      store(ledger + at, 0, load(ledger + at) + (load(holding + cell) > 0 ? sumOfNeighbours(passedOn + at) : 0));
    }
  }
}
