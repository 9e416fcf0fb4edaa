// A state has a part for each place in a spectral volume, and each part is a state of cells/layout.ts on the grid of
// spectral volumes. Lanes therefore run across spectral volumes, and all do the same work.
import { Fixed, Ptr, read } from "../../lanes";
import { dimensions } from "../cells/layout";
import { VOLUME_SIZE } from "./records";

/** Control volumes along each axis of a spectral volume. */
export declare const order: Fixed;
/** Gauss points on a control volume's face. */
export declare const facePoints: Fixed;
export declare const partStride: i32;
export declare const blockSize: Fixed;
export declare const primitiveSlots: Fixed;
declare const volumeTable: Ptr;
declare const scratch: Ptr;

/** The number of the part at a place along an axis and a place across it. */
export function partOf(axis: i32, along: i32, across: i32): i32 {
  return axis === 0 ? along + order * across : across + order * along;
}

export function placesAcross(): i32 {
  return dimensions > 1 ? order : 1;
}

export function shapeOf(place: i32, entry: i32): f64 {
  return read(volumeTable + place * VOLUME_SIZE, entry);
}

// The lists of blocks in the scratch.
/** Conserved means of a column of control volumes, from place -1 on. */
export const COLUMN: i32 = 0;
/** Primitive means, from place -1 on. */
export const MEANS: i32 = 1;
/** The polynomial on the faces, in conserved and in primitive variables. */
export const FACES: i32 = 2;
export const FACE_STATES: i32 = 3;
/** Limited states at each control volume's lower and upper edge. */
export const LOW: i32 = 4;
export const HIGH: i32 = 5;
/** Fluxes by face: of two lines of Gauss points, and their sum over all lines. */
export const FLUXES: i32 = 6;
export const MIRRORED_FLUXES: i32 = 7;
export const TOTAL_FLUXES: i32 = 8;
/** A block of rows for each control volume: see limiter.ts. */
export const MARKS: i32 = 9;
const SPARE: i32 = 10;
/** For each line of Gauss points, the conserved means along it. This list is as long as it needs to be. */
export const LINES: i32 = 11;

export function block(list: i32, index: i32): Ptr {
  return scratch + (list * (order + 2) + index) * blockSize;
}

// The spare blocks.
export function slopeBlock(): Ptr {
  return block(SPARE, 0);
}

export function pointBlock(): Ptr {
  return block(SPARE, 1);
}

export function workBlock(): Ptr {
  return block(SPARE, 2);
}
