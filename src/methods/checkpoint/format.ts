// The bytes of a checkpoint, which docs/restart.md describes.
import CRC32 from "crc-32";
import { cellCount } from "../../case/mesh";
import type { Case } from "../../case/types";
import { boxCount, boxOf, type Cuts } from "../ranks/partition";

export const CHECKPOINT_VERSION = 1;
export const MAGIC = "HUGONIOT";

// The preamble. Every later version must keep the magic and the version where they are.
export const VERSION_AT = 8;
export const HEADER_LENGTH_AT = 12;
export const HEADER_CHECKSUM_AT = 16;
export const PREAMBLE_BYTES = 20;

/** Doubles under one checksum: a rank reads and checks only the blocks that it needs. */
export const BLOCK = 65536;
export const CHECKSUM_BYTES = 4;

/** The names and lengths of arrays that follow each other. */
export type Directory = [name: string, length: number][];

export interface Header {
  /** The release that wrote it. */
  program: string;
  case: Case;
  time: number;
  steps: number;
  /** What the method keeps besides its fields. */
  arrays: Directory;
  /** Arrays of one value per cell, stored box by box. */
  fields: string[];
  cuts: Cuts;
  /** What the writer's caller wants back. */
  notes?: unknown;
  noteArrays: Directory;
}

/** What a program keeps beside a simulation, such as its history. */
export interface Notes<Value = unknown> {
  value: Value;
  arrays: Record<string, Float64Array>;
}

export function checksum(bytes: Uint8Array): number {
  return CRC32.buf(bytes) >>> 0;
}

export function storedBytes(length: number): number {
  return 8 * length + CHECKSUM_BYTES * Math.ceil(length / BLOCK);
}

export function directoryBytes(directory: Directory): number {
  return directory.reduce((sum, [, length]) => sum + storedBytes(length), 0);
}

/** Where each box's fields start, counted from the end of the header; and last, where the checkpoint ends. */
export function boxOffsets({ arrays, noteArrays, fields, cuts }: Header): number[] {
  const offsets = [directoryBytes(arrays) + directoryBytes(noteArrays)];
  for (let box = 0; box < boxCount(cuts); box++) {
    offsets.push(offsets[box] + fields.length * storedBytes(cellCount(boxOf(cuts, box))));
  }
  return offsets;
}
