import type { Eos } from "../../../case/types";

export type Range = [number, number];

/** A table that the kernel builds from another EOS, on nodes that are even in the logarithms. */
export interface SampledTable {
  from: Eos;
  ranges: { rho: Range; p: Range; e?: Range };
  nodes: [number, number];
  pInf: number;
}

/** A table given as data: `e[i][j]` belongs to `rho[i]` and `p[j]`. */
export interface DataTable {
  rho: number[];
  p: number[];
  e: number[][];
  c?: number[][];
  T?: number[][];
  pInf: number;
}

export type Table = SampledTable | DataTable;
