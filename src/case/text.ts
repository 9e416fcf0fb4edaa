import { plainLines } from "./lines";

/** UTF-16 without a byte-order mark shows as zeros in every other byte, since our files are mostly ASCII. */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) * 4 <= sample.length) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decode(bytes: Uint8Array): string {
  const encoding = utf16Encoding(bytes);
  if (encoding) return new TextDecoder(encoding).decode(bytes);
  const utf8 = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  if (!utf8.includes("\uFFFD")) return utf8;
  // A code page hardly ever makes valid UTF-8 by chance, so a stray byte need not spoil the rest.
  const count = (pattern: RegExp): number => utf8.match(pattern)?.length ?? 0;
  if (utf8.startsWith("\uFEFF") || count(/[\u0080-\uFFFC]/g) >= count(/\uFFFD/g)) return utf8;
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses the quotes and dashes.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

/** A text file as editors save it: UTF-8, UTF-16 of either byte order, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  return plainLines(decode(bytes));
}
