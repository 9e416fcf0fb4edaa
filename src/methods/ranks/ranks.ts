/**
 * The processes that share a run. `largest`, `sum` and `broadcast` are collective: all ranks call them, in one order.
 * src/cli/mpi has the implementation over MPI.
 */
export interface Ranks {
  readonly rank: number;
  readonly count: number;
  /** Sends to one rank while it receives from another. Either may be absent. */
  exchange(sent: Uint8Array, to: number | undefined, received: Uint8Array, from: number | undefined): void;
  /** Whether that rank has sent something that is yet to be received. */
  hasMessageFrom(rank: number): boolean;
  /** Entry by entry, over all ranks. */
  largest(values: number[]): number[];
  sum(values: number[]): number[];
  /** Fills every rank's `bytes` with those of rank `from`. */
  broadcast(bytes: Uint8Array, from: number): void;
}

export const ALONE: Ranks = {
  rank: 0,
  count: 1,
  exchange() {},
  hasMessageFrom: () => false,
  largest: (values) => values,
  sum: (values) => values,
  broadcast() {},
};

/** Returns once every rank has got here. */
export function meet(ranks: Ranks): void {
  ranks.sum([0]);
}

/** Every rank's number, in the order of the ranks. */
export function fromEach(ranks: Ranks, value: number): number[] {
  return ranks.sum(Array.from({ length: ranks.count }, (_, rank) => (rank === ranks.rank ? value : 0)));
}

export function sumByName(ranks: Ranks, values: Record<string, number>): Record<string, number> {
  const sums = ranks.sum(Object.values(values));
  return Object.fromEntries(Object.keys(values).map((name, n) => [name, sums[n]]));
}

/** The value that rank `from` gives, carried as JSON. */
export function share<Value>(ranks: Ranks, value: Value | undefined, from = 0): Value {
  const own = new TextEncoder().encode(ranks.rank === from ? JSON.stringify(value) : "");
  const bytes = new Uint8Array(ranks.largest([own.length])[0]);
  bytes.set(own);
  ranks.broadcast(bytes, from);
  return JSON.parse(new TextDecoder().decode(bytes));
}

const NOTHING = new Uint8Array(0);

/** Sends a value as JSON to one rank, which calls `receive`. */
export function send(ranks: Ranks, value: unknown, to: number): void {
  const bytes = new TextEncoder().encode(JSON.stringify(value));
  for (const part of [new Uint8Array(Uint32Array.of(bytes.length).buffer), bytes])
    ranks.exchange(part, to, NOTHING, undefined);
}

export function receive<Value>(ranks: Ranks, from: number): Value {
  const length = new Uint32Array(1);
  ranks.exchange(NOTHING, undefined, new Uint8Array(length.buffer), from);
  const bytes = new Uint8Array(length[0]);
  ranks.exchange(NOTHING, undefined, bytes, from);
  return JSON.parse(new TextDecoder().decode(bytes));
}
