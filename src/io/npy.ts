import { NPY_MAGIC } from "../case/files/npy";

const PREAMBLE_BYTES = 10;
const ALIGNMENT = 64;

/** A field as a NumPy array of doubles (format 1.0), with x as its last index. */
export function npyChunks(values: Float64Array, cells: number[]): Uint8Array[] {
  const header = `{'descr': '<f8', 'fortran_order': False, 'shape': (${cells.toReversed().join(", ")},), }`;
  const length = ALIGNMENT * Math.ceil((PREAMBLE_BYTES + header.length + 1) / ALIGNMENT) - PREAMBLE_BYTES;
  const opening = `${NPY_MAGIC}${String.fromCharCode(1, 0, length & 255, length >> 8)}${header.padEnd(length - 1)}\n`;
  return [
    Uint8Array.from(opening, (letter) => letter.charCodeAt(0)),
    new Uint8Array(values.buffer, values.byteOffset, values.byteLength),
  ];
}
