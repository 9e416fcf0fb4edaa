// Reads NumPy's .npy format, versions 1 to 3.
import { InputError } from "../errors";
import { bytesPerNumber, isNumberType, readNumbers } from "./binary";
import { checkSampleCount, type DataFile, startsWith } from "./source";

export const NPY_MAGIC = "\x93NUMPY";

export interface NpyArray {
  shape: number[];
  /** Whether the first index runs fastest. */
  fortranOrder: boolean;
  values: Float64Array;
}

export function isNpy({ bytes }: DataFile): boolean {
  return startsWith(bytes, NPY_MAGIC);
}

export function readNpy({ name, bytes }: DataFile): NpyArray {
  const headerStart = bytes[6] === 1 ? 10 : 12;
  const [length] = readNumbers(bytes.subarray(8, headerStart), bytes[6] === 1 ? "u2" : "u4", true);
  const start = headerStart + length;
  if (!(start <= bytes.length)) throw new InputError(`${name} is truncated inside its header`);
  const header = new TextDecoder().decode(bytes.subarray(headerStart, Math.min(start, 65536)));
  const entry = (key: string, value: string): string | undefined =>
    new RegExp(`["']${key}["']\\s*:\\s*${value}`).exec(header)?.[1];
  const [order, lengths] = [entry("fortran_order", "(True|False)"), entry("shape", "\\(([\\d\\s,L]*)\\)")];
  if (order === undefined || lengths === undefined) throw new InputError(`${name} has a corrupt header`);
  const description = entry("descr", `["']([^"']*)`) ?? "records";
  const type = description.replace(/^[<>|=]/, "");
  if (!isNumberType(type)) {
    throw new InputError(`${name} holds values of type ${description}; save one array of float64 or float32`);
  }
  const shape = (lengths.match(/\d+/g) ?? []).map(Number);
  checkSampleCount(name, shape);
  const end = start + shape.reduce((size, count) => size * count, bytesPerNumber(type));
  if (bytes.length < end) throw new InputError(`${name} is truncated: it has ${bytes.length} bytes of ${end}`);
  const values = readNumbers(bytes.subarray(start, end), type, description[0] !== ">");
  return { shape, fortranOrder: order === "True", values };
}

/** The same array with its indices in the opposite order; `counts` are those of `values`, fastest first. */
export function transposed(values: Float64Array, counts: number[]): Float64Array {
  const [fast, middle, slow] = counts.length === 3 ? counts : [counts[0], 1, counts[1] ?? 1];
  const result = new Float64Array(values.length);
  for (let k = 0, from = 0; k < slow; k++) {
    for (let j = 0; j < middle; j++)
      for (let i = 0; i < fast; i++) result[k + slow * (j + middle * i)] = values[from++];
  }
  return result;
}
