// Characteristic variables. With y the rapidity along the axis and w = e + p, the acoustic waves dp -+ Z dy take the
// rows of pressure and normal velocity. What sound leaves unchanged takes the others: entropy, and h times each
// transverse four-velocity.
import { isBarotropic } from "../../eos/barotropic";
import { fluidHeat, fluidSoundSquared, restDensity } from "../../eos/relativistic-fluid";
import { EXTRA, LANES, load, normalRow, P, Ptr, Real, RHO, ROW, sqrt, store, U } from "../../lanes";
import { dimensions } from "../../methods/cells/layout";
import { velocities } from "../velocities";
import { eos, fourSpeedSquared, soundSpread, transverseSquared } from "./fluid";

// The basis keeps the four-velocity in its own rows.
const DENSITY_PER_PRESSURE: i32 = RHO;
const PER_INERTIA: i32 = P;
/** Z / W, by axis. */
const IMPEDANCES: i32 = EXTRA;

export function findBasis(states: Ptr, basis: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const state = states + i;
    const rho = load(state, RHO);
    const heat = fluidHeat(eos, rho, load(state, P));
    const inertia = restDensity(eos, rho) + heat;
    const soundSquared = fluidSoundSquared(eos, rho, load(state, P), heat);
    const stiffness = (inertia * soundSquared) / sqrt(1 + fourSpeedSquared(state));
    store(basis + i, DENSITY_PER_PRESSURE, (isBarotropic(eos) ? inertia : rho) / (inertia * soundSquared));
    store(basis + i, PER_INERTIA, 1 / inertia);
    for (let row = U; row < U + velocities * ROW; row += ROW) store(basis + i, row, load(state, row));
    for (let axis = 0; axis < dimensions; axis++) {
      const transverse = transverseSquared(state, normalRow(axis));
      store(basis + i, IMPEDANCES + axis * ROW, (stiffness * (1 + transverse)) / soundSpread(transverse, soundSquared));
    }
  }
}

/** The part of a change in the normal four-velocity that comes with the transverse ones at a fixed rapidity. */
function dragged(basis: Ptr, block: Ptr, normal: i32): Real {
  if (velocities === 1) return 0;
  let sum: Real = 0;
  for (let row = U; row < U + velocities * ROW; row += ROW)
    if (row !== normal) sum += load(basis, row) * load(block, row);
  return (load(basis, normal) * sum) / (1 + transverseSquared(basis, normal));
}

function shiftTransverse(basis: Ptr, from: Ptr, to: Ptr, normal: i32, p: Real): void {
  const share = p * load(basis, PER_INERTIA);
  for (let row = U; row < U + velocities * ROW; row += ROW)
    if (row !== normal) store(to, row, load(from, row) + share * load(basis, row));
}

export function toWaves(basis: Ptr, states: Ptr, waves: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  for (let i = 0; i < count; i += LANES) {
    const p = load(states + i, P);
    const turn = load(states + i, normal) - dragged(basis + i, states + i, normal);
    const push = load(basis + i, IMPEDANCES + axis * ROW) * turn;
    store(waves + i, RHO, load(states + i, RHO) - p * load(basis + i, DENSITY_PER_PRESSURE));
    store(waves + i, P, p - push);
    store(waves + i, normal, p + push);
    shiftTransverse(basis + i, states + i, waves + i, normal, p);
  }
}

export function fromWaves(basis: Ptr, block: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  for (let i = 0; i < count; i += LANES) {
    const backward = load(block + i, P);
    const forward = load(block + i, normal);
    const p = 0.5 * (forward + backward);
    store(block + i, RHO, load(block + i, RHO) + p * load(basis + i, DENSITY_PER_PRESSURE));
    store(block + i, P, p);
    shiftTransverse(basis + i, block + i, block + i, normal, -p);
    const turn = (0.5 * (forward - backward)) / load(basis + i, IMPEDANCES + axis * ROW);
    store(block + i, normal, turn + dragged(basis + i, block + i, normal));
  }
}
