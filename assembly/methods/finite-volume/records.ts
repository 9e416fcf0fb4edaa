// Records through which the host, the sweep and a model's hooks speak. The host imports this file too.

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
/** The record of cells/stage-record.ts. When it is CAREFUL, the items of a sweep index the redo list. */
export const ROW_STAGE: i32 = 14;
/** For `adjustEdges` only, four per axis: the states at the near end of the stencil, before, after, and at its far end. */
export const ROW_STENCIL: i32 = 15;
export const ROW_RECORD_SIZE: i32 = 16;
