// Records through which the host, the sweep and a model's hooks speak. The host imports this file too.

// A stage (doubles): target = base + sum of weight (term - base) + step * rate of change of source.
export const SOURCE: i32 = 0;
export const TARGET: i32 = 1;
export const BASE: i32 = 2;
export const STEP: i32 = 3;
/** How far the predictor advances the edges: half the step for MUSCL-Hancock, otherwise 0. */
export const PREDICTION: i32 = 4;
export const TIME: i32 = 5;
/** Bit d is set if axis d is swept. */
export const AXES: i32 = 6;
/** 1 when tiles are swept again because cells are TROUBLED; the items then index the redo list. */
export const CAREFUL: i32 = 7;
export const TERM_COUNT: i32 = 8;
/** Pairs of a state and its weight. */
export const TERMS: i32 = 9;

// A tile's result (doubles).
export const RATE: i32 = 0;
/** Cells newly found unphysical. */
export const SUSPECTS: i32 = 1;
/** Cells that are unphysical even with low-order fluxes. */
export const FAILURES: i32 = 2;
export const FALLBACK_FACES: i32 = 3;
/** Per conserved slot, the net flux into the domain through the tile's share of the boundary. */
export const INFLOW: i32 = 4;

// The row that a model's hook is working on (integers). Every address is that of the row's first cell.
/** The block of cell means, as primitive variables. */
export const ROW_STATES: i32 = 0;
/** Blocks `blockSize` apart: see edges.ts. */
export const ROW_EDGES: i32 = 1;
export const ROW_AXES: i32 = 2;
/** The three indices of the first cell. */
export const ROW_CELL: i32 = 3;
/** For sources only, by axis: the blocks of fluxes through each cell's lower and upper face. */
export const ROW_LOW_FLUX: i32 = 6;
export const ROW_HIGH_FLUX: i32 = 9;
/** For sources only: the stored cells that the stage reads, and those that it has just updated. */
export const ROW_SOURCE: i32 = 12;
export const ROW_TARGET: i32 = 13;
/** The stage's record. */
export const ROW_STAGE: i32 = 14;
/** For `adjustEdges` only, four per axis: the states at the near end of the stencil, before, after, and at its far end. */
export const ROW_STENCIL: i32 = 15;
export const ROW_RECORD_SIZE: i32 = 16;
