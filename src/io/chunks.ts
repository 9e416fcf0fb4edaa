/** A file in pieces, so that it is never in memory whole. Text is UTF-8. */
export type Chunks = Iterable<string | Uint8Array>;
