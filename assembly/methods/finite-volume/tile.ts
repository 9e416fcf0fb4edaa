// The tile that this thread is sweeping, and the rings of blocks that its rows pass through.
// Rows are numbered along y, then z, ghost rows included; a ring keeps a row for as long as later rows need it.
import { Ptr, read, readInt, ROW, writeInt } from "../../lanes";
import { dimensions, ghosts } from "../cells/layout";
import { stage } from "../cells/stage";
import { AXES, CAREFUL } from "../cells/stage-record";
import { blockSize } from "./edges";
import { ROW_AXES, ROW_CELL, ROW_EDGES, ROW_STAGE, ROW_STATES } from "./records";

/** Six integers per tile: its first cell and its size. */
declare const tileBoxes: Ptr;
declare const tileResults: Ptr;
declare const resultSize: i32;
export declare const rowRecord: Ptr;

declare const stateRing: Ptr;
declare const stateRingSize: i32;
declare const edgeRing: Ptr;
declare const edgeRingSize: i32;
/** Per row: a block of fluxes per axis, the upper z edges in 3D, and a row of shock marks. */
declare const faceRing: Ptr;
declare const faceRingSize: i32;
declare const faceRecordSize: i32;

/** Where a tile's first cell sits in a row of states or edges, so that the cell before it is aligned. */
const ORIGIN: i32 = 3;

export let i0: i32 = 0;
export let j0: i32 = 0;
export let k0: i32 = 0;
export let width: i32 = 0;
export let height: i32 = 0;
export let depth: i32 = 0;
export let result: Ptr = 0;
export let axes: i32 = 0;
export let careful: bool = false;
/** Ghost rows before the tile's first along y and along z, and the rows of one plane. */
export let marginY: i32 = 0;
export let marginZ: i32 = 0;
export let planeRows: i32 = 0;

export function resultOf(tile: i32): Ptr {
  return tileResults + tile * resultSize;
}

export function enterTile(tile: i32): void {
  i0 = readInt(tileBoxes, 6 * tile);
  j0 = readInt(tileBoxes, 6 * tile + 1);
  k0 = readInt(tileBoxes, 6 * tile + 2);
  width = readInt(tileBoxes, 6 * tile + 3);
  height = readInt(tileBoxes, 6 * tile + 4);
  depth = readInt(tileBoxes, 6 * tile + 5);
  result = resultOf(tile);
  axes = i32(read(stage, AXES));
  careful = read(stage, CAREFUL) !== 0;
  marginY = dimensions > 1 ? ghosts : 0;
  marginZ = dimensions > 2 ? ghosts : 0;
  planeRows = height + 2 * marginY;
}

export function rowNumber(j: i32, k: i32): i32 {
  return (k - k0 + marginZ) * planeRows + (j - j0 + marginY);
}

/** How far apart in number two rows are that neighbour along an axis. */
export function rowsApart(axis: i32): i32 {
  return axis === 0 ? 0 : axis === 1 ? 1 : planeRows;
}

export function statesOf(row: i32): Ptr {
  return stateRing + (row % stateRingSize) * blockSize + ORIGIN;
}

/** The states `distance` cells along an axis from those of a row. */
export function neighbourStates(row: i32, axis: i32, distance: i32): Ptr {
  return axis === 0 ? statesOf(row) + distance : statesOf(row + distance * rowsApart(axis));
}

export function edgesOf(row: i32): Ptr {
  return edgeRing + (row % edgeRingSize) * (2 * dimensions + 1) * blockSize + ORIGIN;
}

function facesOf(row: i32): Ptr {
  return faceRing + (row % faceRingSize) * faceRecordSize;
}

/** Fluxes through the lower faces of a row's cells. */
export function fluxesOf(row: i32, axis: i32): Ptr {
  return facesOf(row) + ROW + axis * blockSize;
}

/** A copy of a row's upper z edges, which are needed a whole plane later. */
export function keptEdgeOf(row: i32): Ptr {
  return fluxesOf(row, 3);
}

/** Shock marks of a row's cells. The double before the ghost cell's is not zero if any is set. */
export function marksOf(row: i32): Ptr {
  return facesOf(row) + ORIGIN;
}

/** Describes a row to a model's hook, from `shift` cells along it. */
export function describeRow(row: i32, j: i32, k: i32, shift: i32): void {
  writeInt(rowRecord, ROW_STATES, statesOf(row) + shift);
  writeInt(rowRecord, ROW_EDGES, edgesOf(row) + shift);
  writeInt(rowRecord, ROW_AXES, axes);
  writeInt(rowRecord, ROW_CELL, i0 + shift);
  writeInt(rowRecord, ROW_CELL + 1, j);
  writeInt(rowRecord, ROW_CELL + 2, k);
  writeInt(rowRecord, ROW_STAGE, stage);
}
