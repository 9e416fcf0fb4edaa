import { strFromU8, strToU8, zlibSync } from "fflate";
import type { Raster } from "./raster";

const SIGNATURE = Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10);
const INDEXED = 3;
const TRUE_COLOUR = 6;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, entry) => {
  for (let bit = 0; bit < 8; bit++) entry = entry & 1 ? 0xedb88320 ^ (entry >>> 1) : entry >>> 1;
  return entry;
});

function bigEndian(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

function join(parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

function chunk(type: string, data: Uint8Array): Uint8Array {
  const body = join([strToU8(type), data]);
  const crc = body.reduce((sum, byte) => CRC_TABLE[(sum ^ byte) & 255] ^ (sum >>> 8), -1);
  return join([bigEndian(data.length), body, bigEndian(~crc)]);
}

/** The image as a palette of RGBA bytes and one index a pixel, if it has few enough colours. */
function indexColours(data: Uint8ClampedArray): { palette: Uint8Array; indices: Uint8Array } | undefined {
  const pixels = new Uint32Array(data.slice().buffer);
  const places = new Map<number, number>();
  const indices = new Uint8Array(pixels.length);
  for (let k = 0; k < pixels.length; k++) {
    const place = places.get(pixels[k]) ?? places.size;
    if (place === 256) return undefined;
    if (place === places.size) places.set(pixels[k], place);
    indices[k] = place;
  }
  return { palette: new Uint8Array(Uint32Array.from(places.keys()).buffer), indices };
}

/** A PNG file (ISO/IEC 15948). Colour maps fit a palette, which makes them several times smaller. */
export function encodePng({ width, height, data }: Raster): Uint8Array<ArrayBuffer> {
  const indexed = indexColours(data);
  const samples = indexed?.indices ?? data;
  const stride = samples.length / height;
  // Each row starts with its filter type, 0 for none.
  const rows = new Uint8Array((stride + 1) * height);
  for (let j = 0; j < height; j++) rows.set(samples.subarray(j * stride, (j + 1) * stride), j * (stride + 1) + 1);
  const header = [bigEndian(width), bigEndian(height), Uint8Array.of(8, indexed ? INDEXED : TRUE_COLOUR, 0, 0, 0)];
  const colours = indexed?.palette.filter((_, k) => k % 4 < 3);
  const alphas = indexed?.palette.filter((_, k) => k % 4 === 3);
  return join([
    SIGNATURE,
    chunk("IHDR", join(header)),
    ...(colours && alphas ? [chunk("PLTE", colours), chunk("tRNS", alphas)] : []),
    chunk("IDAT", zlibSync(rows)),
    chunk("IEND", new Uint8Array()),
  ]);
}

export function pngAddress(raster: Raster): string {
  return `data:image/png;base64,${btoa(strFromU8(encodePng(raster), true))}`;
}
