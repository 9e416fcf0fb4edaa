// Characteristic variables: the acoustic waves p -+ rho c u take the rows of pressure and normal velocity, and the
// entropy wave rho - p / c^2 that of density. The other variables are waves already.
import { copy, LANES, load, normalRow, P, Ptr, RHO, ROW, sqrt, store } from "../../lanes";
import { primitiveSlots } from "../../methods/finite-volume/edges";
import { nextSlot } from "../velocities";
import { stiffness } from "./gas";

const IMPEDANCE: i32 = 0;
const HALF_ADMITTANCE: i32 = ROW;
const PER_SOUND_SQUARED: i32 = 2 * ROW;

export function findBasis(states: Ptr, basis: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const rho = load(states + i, RHO);
    const soundSquared = stiffness(states + i) / rho;
    const impedance = rho * sqrt(soundSquared);
    store(basis + i, IMPEDANCE, impedance);
    store(basis + i, HALF_ADMITTANCE, 0.5 / impedance);
    store(basis + i, PER_SOUND_SQUARED, 1 / soundSquared);
  }
}

export function toWaves(basis: Ptr, states: Ptr, waves: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  for (let slot = 2; slot < primitiveSlots; slot = nextSlot(slot)) {
    if (slot * ROW !== normal) copy(waves + slot * ROW, states + slot * ROW, count);
  }
  for (let i = 0; i < count; i += LANES) {
    const p = load(states + i, P);
    const push = load(basis + i, IMPEDANCE) * load(states + i, normal);
    store(waves + i, RHO, load(states + i, RHO) - p * load(basis + i, PER_SOUND_SQUARED));
    store(waves + i, P, p - push);
    store(waves + i, normal, p + push);
  }
}

export function fromWaves(basis: Ptr, block: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  for (let i = 0; i < count; i += LANES) {
    const backward = load(block + i, P);
    const forward = load(block + i, normal);
    const p = 0.5 * (forward + backward);
    store(block + i, RHO, load(block + i, RHO) + p * load(basis + i, PER_SOUND_SQUARED));
    store(block + i, P, p);
    store(block + i, normal, (forward - backward) * load(basis + i, HALF_ADMITTANCE));
  }
}
