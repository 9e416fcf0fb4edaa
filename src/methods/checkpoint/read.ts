import { InputError } from "../../case/errors";
import { cellCount } from "../../case/mesh";
import { AXES, type Case } from "../../case/types";
import { type Box, boxCount, boxOf } from "../ranks/partition";
import type { Simulation } from "../simulation";
import { amendCase } from "./amend";
import { attachData, isDataArray } from "./case-data";
import { boxOffsets, type Directory, directoryBytes, type Header, type Notes, storedBytes } from "./format";
import { type ByteSource, damaged, readHeader } from "./header";
import { StoredArray } from "./stored-array";

/** The cells that two boxes share, along all three axes. */
function overlap(a: Box, b: Box): { from: number[]; to: number[] } | undefined {
  const end = ({ first, cells }: Box, axis: number): number => (first[axis] ?? 0) + (cells[axis] ?? 1);
  const from = AXES.map((_, axis) => Math.max(a.first[axis] ?? 0, b.first[axis] ?? 0));
  const to = AXES.map((_, axis) => Math.min(end(a, axis), end(b, axis)));
  return from.every((index, axis) => index < to[axis]) ? { from, to } : undefined;
}

function indexIn({ first, cells }: Box, cell: number[]): number {
  return cells.reduceRight((index, count, axis) => index * count + cell[axis] - first[axis], 0);
}

/** A checkpoint whose header has been checked. Whatever is wrong with it is an InputError. */
export class Checkpoint {
  private readonly header: Header;
  private readonly start: number;

  constructor(private readonly source: ByteSource) {
    ({ header: this.header, start: this.start } = readHeader(source));
  }

  static of(given: Uint8Array | ArrayBuffer): Checkpoint {
    const bytes = given instanceof ArrayBuffer ? new Uint8Array(given) : given;
    if (!ArrayBuffer.isView(bytes) || bytes.BYTES_PER_ELEMENT !== 1) {
      throw new InputError("a checkpoint is the Uint8Array that simulation.checkpoint() returns");
    }
    return new Checkpoint({
      name: "the checkpoint",
      size: bytes.length,
      read: (part, position) => part.set(bytes.subarray(position, position + part.length)),
    });
  }

  /** Its case, with `key.path=value` settings. */
  case(overrides: readonly string[] = []): Case {
    const flow = attachData(this.header.case, this.readAll(this.header.arrays, 0, isDataArray));
    return amendCase({ ...this.header, case: flow }, overrides, this.source.name);
  }

  notes(): Notes | undefined {
    const { notes: value, arrays, noteArrays } = this.header;
    return value === undefined ? undefined : { value, arrays: this.readAll(noteArrays, directoryBytes(arrays)) };
  }

  /** Puts its state into a fresh simulation of its case. A rank reads only its own box. */
  restore(simulation: Simulation): void {
    const { time, steps, cuts } = this.header;
    const ends = (all: number[][]): string => all.map((along) => along.at(-1)).join(" x ");
    if (ends(cuts) !== ends(simulation.partition.cuts)) {
      throw damaged(this.source, `it holds ${ends(cuts)} cells, but its case has ${ends(simulation.partition.cuts)}`);
    }
    const own = this.readAll(this.header.arrays, 0, (name) => !isDataArray(name));
    const arrays = { ...own, ...this.readFields(simulation.partition) };
    try {
      simulation.restore({ time, steps, arrays });
    } catch (error) {
      if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
      throw damaged(this.source, `it does not hold the arrays that ${simulation.case.scheme.method} needs`);
    }
  }

  private readAll(
    directory: Directory,
    offset: number,
    wanted?: (name: string) => boolean,
  ): Record<string, Float64Array> {
    const arrays = directory.flatMap(([name, length]) => {
      const stored = new StoredArray(this.source, this.start + offset, length);
      offset += storedBytes(length);
      return (wanted?.(name) ?? true) ? [[name, stored.read(new Float64Array(length))]] : [];
    });
    return Object.fromEntries(arrays);
  }

  private readFields(wanted: Box): Record<string, Float64Array> {
    const { fields, cuts } = this.header;
    const offsets = boxOffsets(this.header);
    const arrays = fields.map(() => new Float64Array(cellCount(wanted)));
    for (let number = 0; number < boxCount(cuts); number++) {
      const box = boxOf(cuts, number);
      const shared = overlap(box, wanted);
      if (!shared) continue;
      const { from, to } = shared;
      arrays.forEach((values, field) => {
        const length = cellCount(box);
        const stored = new StoredArray(this.source, this.start + offsets[number] + field * storedBytes(length), length);
        for (let k = from[2]; k < to[2]; k++) {
          for (let j = from[1]; j < to[1]; j++) {
            const at = indexIn(wanted, [from[0], j, k]);
            stored.read(values.subarray(at, at + to[0] - from[0]), indexIn(box, [from[0], j, k]));
          }
        }
      });
    }
    return Object.fromEntries(fields.map((name, field) => [name, arrays[field]]));
  }
}
