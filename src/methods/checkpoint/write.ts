import { version } from "../../../package.json";
import { cellCount } from "../../case/mesh";
import { isCellArray } from "../cells/storage";
import type { Simulation } from "../simulation";
import { detachData } from "./case-data";
import * as format from "./format";

/** One rank's stretch of a checkpoint. The whole is these, in the order of the ranks. */
export interface Stretch {
  size: number;
  chunks: Iterable<Uint8Array>;
}

function words(...values: number[]): Uint8Array {
  return new Uint8Array(Uint32Array.from(values).buffer);
}

function opening(header: format.Header): Uint8Array[] {
  const [magic, text] = [format.MAGIC, JSON.stringify(header)].map((part) => new TextEncoder().encode(part));
  return [magic, words(format.CHECKPOINT_VERSION, text.length, format.checksum(text)), text];
}

function* chunksOf(first: Uint8Array[], arrays: Float64Array[]): Generator<Uint8Array> {
  yield* first;
  for (const values of arrays) {
    for (let start = 0; start < values.length; start += format.BLOCK) {
      const { buffer, byteOffset, byteLength } = values.subarray(start, start + format.BLOCK);
      const block = new Uint8Array(buffer, byteOffset, byteLength);
      yield block;
      yield words(format.checksum(block));
    }
  }
}

/** Collective. It makes one copy of this rank's state, of which the chunks are views. */
export function checkpointStretch(simulation: Simulation, notes?: format.Notes): Stretch {
  const { partition } = simulation;
  const { time, steps, arrays: saved } = simulation.save();
  const entries = Object.entries(saved);
  const fields = entries.filter(([name, { length }]) => isCellArray(name) && length === cellCount(partition));
  const { flow, arrays: data } = detachData(simulation.case);
  const others = [...Object.entries(data), ...entries.filter((entry) => !fields.includes(entry))];
  const noted = Object.entries(notes?.arrays ?? {});
  const directory = (listed: typeof entries): format.Directory => listed.map(([name, { length }]) => [name, length]);
  const header: format.Header = {
    program: version,
    case: flow,
    time,
    steps,
    arrays: directory(others),
    fields: fields.map(([name]) => name),
    cuts: partition.cuts,
    notes: notes?.value,
    noteArrays: directory(noted),
  };
  const leads = partition.ranks.rank === 0;
  const first = leads ? opening(header) : [];
  const stored = leads ? [...others, ...noted, ...fields] : fields;
  const arrays = stored.map(([, values]) => values);
  const size = first.reduce((sum, { length }) => sum + length, format.directoryBytes(directory(stored)));
  return { size, chunks: chunksOf(first, arrays) };
}

export function checkpointBytes(simulation: Simulation): Uint8Array {
  const { size, chunks } = checkpointStretch(simulation);
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
