import { z } from "zod";
import { version as thisRelease } from "../../../package.json";
import { InputError } from "../../case/errors";
import { boxCount } from "../ranks/partition";
import * as format from "./format";

/** A checkpoint's bytes, wherever they are kept. */
export interface ByteSource {
  /** Names it in messages. */
  name: string;
  size: number;
  /** Fills `bytes` with those from `position` on. */
  read(bytes: Uint8Array, position: number): void;
}

/** Far above any case and history, and below what a string can hold. */
const LONGEST_HEADER = 2 ** 28;
const MOST_BOXES = 2 ** 22;

export function damaged({ name }: ByteSource, reason: string): InputError {
  return new InputError(`${name} is corrupt: ${reason}`);
}

function requireBytes({ name, size }: ByteSource, needed: number, bound = ""): void {
  if (size < needed) throw new InputError(`${name} is truncated: it has ${size} bytes of ${bound}${needed}`);
}

function headerSchema(): z.ZodType {
  const count = z.number().int().min(0);
  const directory = z.array(z.tuple([z.string(), count]));
  const rising = (cuts: number[]): boolean => cuts.every((cut, n) => (n === 0 ? cut === 0 : cut > cuts[n - 1]));
  const cuts = z.array(z.array(count).min(2).refine(rising)).min(1).max(3);
  return z.object({
    program: z.string(),
    case: z.object({}),
    time: z.number(),
    steps: count,
    arrays: directory,
    fields: z.array(z.string()),
    cuts: cuts.refine((all) => boxCount(all) <= MOST_BOXES),
    noteArrays: directory,
  });
}

function parseHeader(source: ByteSource, text: Uint8Array): format.Header {
  let header: unknown;
  try {
    header = JSON.parse(new TextDecoder().decode(text));
  } catch {
    throw damaged(source, "its header is not JSON");
  }
  const { error } = headerSchema().safeParse(header);
  if (error) throw damaged(source, `its header has no valid ${String(error.issues[0].path[0] ?? "keys")}`);
  return header as format.Header;
}

/** Checks all that can be checked without reading the arrays, which begin at `start`. */
export function readHeader(source: ByteSource): { header: format.Header; start: number } {
  const { name, size } = source;
  const preamble = new Uint8Array(Math.min(size, format.PREAMBLE_BYTES));
  source.read(preamble, 0);
  if (!format.MAGIC.startsWith(String.fromCharCode(...preamble.subarray(0, format.MAGIC.length)))) {
    throw new InputError(`${name} is corrupt, or is not a checkpoint: it does not begin with "${format.MAGIC}"`);
  }
  requireBytes(source, format.PREAMBLE_BYTES, "at least ");
  const word = (at: number): number => new DataView(preamble.buffer).getUint32(at, true);
  const version = word(format.VERSION_AT);
  if (version > format.CHECKPOINT_VERSION) {
    throw new InputError(
      `${name} has format version ${version}, which is newer than the version ${format.CHECKPOINT_VERSION} ` +
        `that Hugoniot ${thisRelease} reads; resume it with a later release`,
    );
  }
  if (version === 0) throw damaged(source, "there is no format version 0");

  const length = word(format.HEADER_LENGTH_AT);
  if (length > LONGEST_HEADER) throw damaged(source, `its header claims ${length} bytes`);
  const start = format.PREAMBLE_BYTES + length;
  requireBytes(source, start, "at least ");
  const text = new Uint8Array(length);
  source.read(text, format.PREAMBLE_BYTES);
  if (format.checksum(text) !== word(format.HEADER_CHECKSUM_AT)) {
    throw damaged(source, "the checksum of its header does not match");
  }
  const header = parseHeader(source, text);
  const end = start + format.boxOffsets(header).at(-1)!;
  requireBytes(source, end);
  if (size > end) throw damaged(source, `it has ${size} bytes, but should end after ${end}`);
  return { header, start };
}
