// The binary data of VTK's XML formats: raw or base64, and plain or in zlib blocks.
import { unzlibSync } from "fflate";
import { InputError } from "../errors";
import { bytesPerNumber, type NumberType, readNumbers } from "./binary";

/** Gives the next bytes, or fewer where the data end. */
export type Stream = (count: number) => Uint8Array;

export interface Encoding {
  littleEndian: boolean;
  headerType: NumberType;
  compressed: boolean;
}

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const PADDING = "=".charCodeAt(0);
const DIGIT_VALUES = Int8Array.from({ length: 256 }, (_, code) => DIGITS.indexOf(String.fromCharCode(code)));

export function rawStream(bytes: Uint8Array): Stream {
  let at = 0;
  return (count) => bytes.subarray(at, (at += count));
}

/** Writers may encode a header and its data apart, which leaves padding in mid-stream; atob refuses that. */
export function base64Stream(text: Uint8Array): Stream {
  let [at, held, bits] = [0, 0, 0];
  return (count) => {
    const bytes = new Uint8Array(Math.min(count, text.length - at));
    let filled = 0;
    while (filled < bytes.length && at < text.length) {
      const code = text[at++];
      if (code === PADDING) bits = 0;
      if (DIGIT_VALUES[code] < 0) continue;
      held = (held << 6) | DIGIT_VALUES[code];
      bits += 6;
      if (bits >= 8) bytes[filled++] = held >> (bits -= 8);
    }
    return bytes.subarray(0, filled);
  };
}

/** One array's bytes, of which there must be `size`. `subject` names it in messages. */
export function readBlocks(stream: Stream, size: number, encoding: Encoding, subject: string): Uint8Array {
  const take = (count: number): Uint8Array => {
    const bytes = stream(count);
    if (bytes.length < count) throw new InputError(`${subject} is truncated`);
    return bytes;
  };
  const { headerType, littleEndian, compressed } = encoding;
  const words = (count: number): Float64Array =>
    readNumbers(take(count * bytesPerNumber(headerType)), headerType, littleEndian);
  const [blocks, full, last] = compressed ? words(3) : [1, ...words(1), 0];
  const claimed = (blocks - 1) * full + (last || full);
  if (claimed !== size) throw new InputError(`${subject} has ${claimed} bytes, but its extent needs ${size}`);
  if (!compressed) return take(size);

  const bytes = new Uint8Array(size);
  words(blocks).forEach((packedSize, block) => {
    const [packed, out] = [take(packedSize), bytes.subarray(block * full, (block + 1) * full)];
    try {
      if (unzlibSync(packed, { out }).length === out.length) return;
    } catch {
      // Refused below, like a block that is too short.
    }
    throw new InputError(`${subject} is corrupt: block ${block} does not inflate`);
  });
  return bytes;
}
