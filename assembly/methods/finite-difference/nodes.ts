import { abs, ENERGY, LANES, load, MASS, normalRow, Ptr, RHO, ROW, store, U } from "../../lanes";
import { velocities } from "../../models/velocities";
import { fieldStride } from "../cells/layout";
import {
  CONSERVED_ROWS,
  ENTHALPY_ROW,
  FASTEST_ROW,
  FLUX_ROWS,
  GRUNEISEN,
  GRUNEISEN_ROW,
  NODE_BLOCK,
  PRESSURE,
  SOUND,
  SOUND_ROW,
} from "./records";

/** Six blocks of nodes, for this thread alone. */
declare const nodeRing: Ptr;

export function nodeBlock(n: i32): Ptr {
  return nodeRing + (n % 6) * NODE_BLOCK;
}

/** Fills a block with what the faces along an axis need to know of a row of nodes. The EOS is not asked again. */
export function loadNodes(cells: Ptr, block: Ptr, count: i32, axis: i32): void {
  const stride = fieldStride;
  const normal = normalRow(axis);
  for (let i = 0; i < count; i += LANES) {
    const cell = cells + i;
    const node = block + i;
    const rho = load(cell);
    const volume = 1 / rho;
    const energy = load(cell, stride);
    const p = load(cell, PRESSURE * stride);
    const c = load(cell, SOUND * stride);
    const massFlux = load(cell, (2 + axis) * stride);
    const u = massFlux * volume;
    for (let n = 0; n < velocities; n++) {
      const momentum = load(cell, (2 + n) * stride);
      store(node + n * ROW, U, momentum * volume);
      store(node + n * ROW, CONSERVED_ROWS + U, momentum);
      store(node + n * ROW, FLUX_ROWS + U, momentum * u);
    }
    store(node, RHO, rho);
    store(node, CONSERVED_ROWS + MASS, rho);
    store(node, CONSERVED_ROWS + ENERGY, energy);
    store(node, FLUX_ROWS + MASS, massFlux);
    store(node, FLUX_ROWS + ENERGY, (energy + p) * u);
    store(node + normal, FLUX_ROWS, massFlux * u + p);
    store(node, ENTHALPY_ROW, (energy + p) * volume);
    store(node, SOUND_ROW, c);
    store(node, GRUNEISEN_ROW, load(cell, GRUNEISEN * stride));
    store(node, FASTEST_ROW, abs(u) + c);
  }
}
