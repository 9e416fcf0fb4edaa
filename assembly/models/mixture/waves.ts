// The variables that a mixture's slopes are limited in, if not the primitive ones.
import { copy, LANES, load, P, Ptr, RHO, ROW, store } from "../../lanes";
import { blockSize, primitiveSlots } from "../../methods/finite-volume/edges";
import { stiffness } from "../euler/gas";
import { findBasis, fromWaves, toWaves } from "../euler/waves";
import { nextSlot, velocities } from "../velocities";
import { conserve, partialDensity, primitives } from "./cells";
import { densityAt, densityRows, materials, scratch, shareAt } from "./layout";

// Characteristic variables: those of one gas, and each partial density less what a sound wave does to it.

export function findWaveBasis(states: Ptr, basis: Ptr, count: i32): void {
  findBasis(states, basis, count);
  for (let i = 0; i < count; i += LANES) {
    const compliance = 1 / stiffness(states + i);
    for (let k = 0; k < densityRows; k++) store(basis + i, densityAt(k), compliance * load(states + i, densityAt(k)));
  }
}

function addSoundToDensities(basis: Ptr, pressures: Ptr, block: Ptr, sign: f64, count: i32): void {
  for (let k = 0; k < densityRows; k++) {
    const at = densityAt(k);
    for (let i = 0; i < count; i += LANES) {
      store(block + i, at, load(block + i, at) + sign * load(basis + i, at) * load(pressures + i, P));
    }
  }
}

export function toMixtureWaves(basis: Ptr, states: Ptr, waves: Ptr, count: i32, axis: i32): void {
  toWaves(basis, states, waves, count, axis);
  addSoundToDensities(basis, states, waves, -1, count);
}

export function fromMixtureWaves(basis: Ptr, block: Ptr, count: i32, axis: i32): void {
  fromWaves(basis, block, count, axis);
  addSoundToDensities(basis, block, block, 1, count);
}

// Conserved variables. The map is not linear, so the basis is the cells themselves: conserved, then primitive.

export function findConservedBasis(states: Ptr, basis: Ptr, count: i32): void {
  conserve(states, basis, ROW, count);
  primitives(basis, ROW, basis + blockSize, count);
}

export function toConserved(_basis: Ptr, states: Ptr, waves: Ptr, count: i32, _axis: i32): void {
  conserve(states, waves, ROW, count);
}

function combine(to: Ptr, a: Ptr, b: Ptr, sign: f64, count: i32): void {
  for (let slot = 0; slot < primitiveSlots; slot = nextSlot(slot)) {
    for (let i = slot * ROW; i < slot * ROW + count; i += LANES) store(to + i, 0, load(a + i) + sign * load(b + i));
  }
}

export function fromConserved(basis: Ptr, block: Ptr, count: i32, _axis: i32): void {
  combine(block, block, basis, 1, count);
  primitives(block, ROW, scratch, count);
  combine(block, scratch, basis + blockSize, -1, count);
}

// Partial densities in place of the density and the mass fractions, which keeps a uniform temperature uniform.

export function toDensities(_basis: Ptr, states: Ptr, waves: Ptr, count: i32, _axis: i32): void {
  for (let slot = 1; slot < 2 + velocities; slot++) copy(waves + slot * ROW, states + slot * ROW, count);
  for (let k = 0; k < materials; k++) {
    const at = k < materials - 1 ? shareAt(k) : RHO;
    for (let i = 0; i < count; i += LANES) store(waves + i, at, partialDensity(states + i, k));
  }
}

export function findDensityBasis(states: Ptr, basis: Ptr, count: i32): void {
  copy(basis, states, (primitiveSlots - 1) * ROW + count);
}

export function fromDensities(basis: Ptr, block: Ptr, count: i32, _axis: i32): void {
  for (let i = 0; i < count; i += LANES) {
    let change = load(block + i, RHO);
    for (let k = 0; k < materials - 1; k++) change += load(block + i, shareAt(k));
    store(block + i, RHO, change);
    const rho = load(basis + i, RHO) + change;
    for (let k = 0; k < materials - 1; k++) {
      store(block + i, shareAt(k), (load(block + i, shareAt(k)) - load(basis + i, shareAt(k)) * change) / rho);
    }
  }
}
