import {
  abs,
  ENERGY,
  few,
  firstTangentRow,
  LANES,
  load,
  MASS,
  normalRow,
  Ptr,
  RHO,
  ROW,
  secondTangentRow,
  store,
  U,
} from "../../lanes";
import { velocities } from "../../models/velocities";
import { fieldStride } from "../cells/layout";
import {
  CONSERVED_RISES,
  CONSERVED_ROWS,
  ENTHALPY_ROW,
  FASTEST_ROW,
  FLUX_RISES,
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

/** The stored slot of one of a block's components, which are turned to the axis. */
export function slotOf(component: i32, axis: i32): i32 {
  const row = component === 2 ? normalRow(axis) : component === 3 ? firstTangentRow(axis) : secondTangentRow(axis);
  return component < 2 ? component : i32(row / ROW);
}

/** Fills a block with what the faces along an axis need to know of a row of nodes. The EOS is not asked again. */
export function loadNodes(cells: Ptr, block: Ptr, count: i32, axis: i32): void {
  const stride = fieldStride;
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
    store(node, RHO, rho);
    store(node, U, u);
    store(node, CONSERVED_ROWS + MASS, rho);
    store(node, CONSERVED_ROWS + ENERGY, energy);
    store(node, CONSERVED_ROWS + U, massFlux);
    store(node, FLUX_ROWS + MASS, massFlux);
    store(node, FLUX_ROWS + ENERGY, (energy + p) * u);
    store(node, FLUX_ROWS + U, massFlux * u + p);
    store(node, ENTHALPY_ROW, (energy + p) * volume);
    store(node, SOUND_ROW, c);
    store(node, GRUNEISEN_ROW, load(cell, GRUNEISEN * stride));
    store(node, FASTEST_ROW, abs(u) + c);
    for (let n = 1; n < few(velocities); n++) {
      const momentum = load(cell, slotOf(2 + n, axis) * stride);
      store(node, U + n * ROW, momentum * volume);
      store(node, CONSERVED_ROWS + U + n * ROW, momentum);
      store(node, FLUX_ROWS + U + n * ROW, momentum * u);
    }
  }
}

/** Gives a block the rises from its nodes to the `next`. Each serves five faces. */
export function storeRises(block: Ptr, next: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    for (let component = 0; component < few(2 + velocities, 5); component++) {
      const row = component * ROW;
      store(
        block + i,
        CONSERVED_RISES + row,
        load(next + i, CONSERVED_ROWS + row) - load(block + i, CONSERVED_ROWS + row),
      );
      store(block + i, FLUX_RISES + row, load(next + i, FLUX_ROWS + row) - load(block + i, FLUX_ROWS + row));
    }
  }
}
