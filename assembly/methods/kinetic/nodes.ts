// The Maxwellian of every node: density, theta and velocity, laid out like a state with its ghost cells.
import { copy, LANES, load, log, P, Ptr, read, RHO, ROW, store, TILE, write } from "../../lanes";
import { primitives } from "../../models/hooks";
import { velocities } from "../../models/velocities";
import { cellIndex, dimensions, fieldStride, ghosts, nx, ny, nz } from "../cells/layout";
import { HIGHEST, LOWEST, THETA } from "./rows";

export declare const nodes: Ptr;
/** This thread's block, and the shared record, of rows.ts. */
export declare const block: Ptr;
export declare const record: Ptr;

function loadMaxwellians(cells: Ptr, count: i32): void {
  primitives(cells, fieldStride, block, count);
  for (let i = 0; i < count; i += LANES) store(block + i, THETA, load(block + i, P) / load(block + i, RHO));
}

function noteExtremes(slot: i32, count: i32): void {
  for (let i = 0; i < count; i++) {
    const value = read(block + i, slot * ROW);
    if (value < read(record, LOWEST + slot)) write(record, LOWEST + slot, value);
    if (value > read(record, HIGHEST + slot)) write(record, HIGHEST + slot, value);
  }
}

/** Fills `nodes` from a state whose ghost cells are filled, and finds their extremes (2.3). */
export function findMaxwellians(state: Ptr): void {
  for (let slot = 0; slot < 2 + velocities; slot++) {
    write(record, LOWEST + slot, Infinity);
    write(record, HIGHEST + slot, -Infinity);
  }
  const marginY = dimensions > 1 ? ghosts : 0;
  const marginZ = dimensions > 2 ? ghosts : 0;
  for (let k = -marginZ; k < nz + marginZ; k++) {
    for (let j = -marginY; j < ny + marginY; j++) {
      for (let start = -ghosts; start < nx + ghosts; start += TILE) {
        const count = nx + ghosts - start < TILE ? nx + ghosts - start : TILE;
        const at = cellIndex(start, j, k);
        loadMaxwellians(state + at, count);
        for (let slot = 0; slot < 2 + velocities; slot++) {
          copy(nodes + at + slot * fieldStride, block + slot * ROW, count);
          noteExtremes(slot, count);
        }
      }
    }
  }
}

/** Entropy per volume (1.4), with the power -2/3 of the density for the printed -3/2. */
export function findEntropy(state: Ptr, entropy: Ptr): void {
  for (let k = 0; k < nz; k++) {
    for (let j = 0; j < ny; j++) {
      for (let start = 0; start < nx; start += TILE) {
        const count = nx - start < TILE ? nx - start : TILE;
        const at = cellIndex(start, j, k);
        loadMaxwellians(state + at, count);
        for (let i = 0; i < count; i += LANES) {
          const rho = load(block + i, RHO);
          store(entropy + at, i, rho * (1.5 * log(load(block + i, THETA)) - log(rho)));
        }
      }
    }
  }
}
