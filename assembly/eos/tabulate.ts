// Fills the planes of a tabulated EOS.
import { copy, exp, lane, LANES, load, log, P, Ptr, read, RHO, ROW, store, TILE, write } from "../lanes";
import { describeStates } from "./describe";
import { countOf, nodesOf, planeOf } from "./kinds/tabulated";
import { eosScratch } from "./questions";
import { BY_ENERGY, BY_PRESSURE, IN_FULL, INTERNAL, KELVIN, MODULUS, OWN_FIELDS } from "./state";
import {
  ENERGY_AXIS,
  ENERGY_PLANE,
  ENERGY_ZERO,
  FIRST_OWN_PLANE,
  KELVIN_PLANE,
  PLANE_COUNT,
  PRESSURE_AXIS,
  PRESSURE_PLANE,
  RHO_AXIS,
  SOUND_SQUARED_PLANE,
} from "./table-record";

function samplePressures(source: Ptr, table: Ptr, pInf: f64, logRho: f64, first: i32, at: i32, count: i32): void {
  const rho = exp(logRho);
  for (let j = 0; j < count; j += LANES) {
    store(eosScratch + j, RHO, rho);
    store(eosScratch + j, P, exp(load(nodesOf(table + PRESSURE_AXIS) + first + j)) - pInf);
  }
  describeStates(source, BY_PRESSURE | IN_FULL, eosScratch, count);
  for (let j = 0; j < count; j += LANES) {
    const state = eosScratch + j;
    store(state, INTERNAL, load(state, MODULUS) > 0 ? load(state, INTERNAL) / rho : NaN);
    store(state, MODULUS, load(state, MODULUS) / rho);
  }
  copy(planeOf(table, ENERGY_PLANE) + at, eosScratch + INTERNAL, count);
  copy(planeOf(table, SOUND_SQUARED_PLANE) + at, eosScratch + MODULUS, count);
  copy(planeOf(table, KELVIN_PLANE) + at, eosScratch + KELVIN, count);
  for (let plane = FIRST_OWN_PLANE; plane < i32(read(table, PLANE_COUNT)); plane++) {
    copy(planeOf(table, plane) + at, eosScratch + OWN_FIELDS + (plane - FIRST_OWN_PLANE) * ROW, count);
  }
}

function sampleEnergies(source: Ptr, table: Ptr, pInf: f64, logRho: f64, first: i32, at: i32, count: i32): void {
  const rho = exp(logRho);
  for (let j = 0; j < count; j += LANES) {
    store(eosScratch + j, RHO, rho);
    store(eosScratch + j, INTERNAL, rho * exp(load(nodesOf(table + ENERGY_AXIS) + first + j)));
  }
  describeStates(source, BY_ENERGY, eosScratch, count);
  for (let j = 0; j < count; j += LANES) store(eosScratch + j, P, log(load(eosScratch + j, P) + pInf));
  copy(i32(read(table, PRESSURE_PLANE)) + at, eosScratch + P, count);
}

/** Evaluates the EOS `source` at every node. Where it admits no state, the table has none. */
export function sampleTable(source: Ptr, table: Ptr, pInf: f64): void {
  const pressures = countOf(table + PRESSURE_AXIS);
  const energies = countOf(table + ENERGY_AXIS);
  for (let i = 0; i < countOf(table + RHO_AXIS); i++) {
    const logRho = read(nodesOf(table + RHO_AXIS), i);
    for (let j = 0; j < pressures; j += TILE) {
      samplePressures(source, table, pInf, logRho, j, i * pressures + j, pressures - j < TILE ? pressures - j : TILE);
    }
    for (let j = 0; j < energies; j += TILE) {
      sampleEnergies(source, table, pInf, logRho, j, i * energies + j, energies - j < TILE ? energies - j : TILE);
    }
  }
}

/** Turns the planes of e, c^2 and T into what the table interpolates. */
export function takeLogarithms(table: Ptr, pInf: f64): void {
  const pressures = countOf(table + PRESSURE_AXIS);
  const energy = planeOf(table, ENERGY_PLANE);
  let least = 0.0;
  for (let i = 0; i < countOf(table + RHO_AXIS); i++) {
    const cold = pInf * lane(exp(-read(nodesOf(table + RHO_AXIS), i)), 0);
    for (let node = energy + i * pressures; node < energy + (i + 1) * pressures; node++) {
      write(node, 0, read(node) - cold);
      if (read(node) < least) least = read(node);
    }
  }
  write(table, ENERGY_ZERO, 2 * least);
  const end = planeOf(table, FIRST_OWN_PLANE);
  for (let node = energy; node < planeOf(table, SOUND_SQUARED_PLANE); node++) write(node, 0, read(node) - 2 * least);
  // The spare lane is the first node of the next plane, or padding.
  const beyond = read(end);
  for (let node = energy; node < end; node += LANES) store(node, 0, log(load(node)));
  write(end, 0, beyond);
}
