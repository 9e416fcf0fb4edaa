// One fluid's band, and the fields that all fluids share. Every kernel here is linked once for each fluid.
import { gather, lane, LANES, load, Ptr, read, readInt, Real, TILE, write } from "../../lanes";
import { dimensions, fieldStride } from "../cells/layout";
import { CELL, NORMAL, STENCILS } from "./records";

export declare const fluid: i32;
export declare const fluidCount: i32;
declare const band: Ptr;
/** Integers: 0, and the end of each layer in the band. */
export declare const layerEnds: Ptr;
/** A field: the fluid that is real at each node. */
export declare const owners: Ptr;
/** A field: each node's own offset, and in a ghost cell of the grid that of the node which it copies. */
declare const images: Ptr;
/** A field: 1 more than a node's place in the band, or 0. */
export declare const places: Ptr;

export function bandRow(row: i32): Ptr {
  return band + row * fieldStride;
}

export function layerEnd(layer: i32): i32 {
  return readInt(layerEnds, layer);
}

export function cellAt(entry: i32): i32 {
  return i32(read(bandRow(CELL), entry));
}

export function cellsAt(entry: i32): Real {
  return load(bandRow(CELL) + entry);
}

export function normalAt(entry: i32, axis: i32): Real {
  return load(bandRow(NORMAL + axis) + entry);
}

export function imageOf(cell: i32): i32 {
  return i32(read(images + cell));
}

export function ownerOf(cell: i32): i32 {
  return i32(read(owners + cell));
}

/** Work on the entries from `start` to `end` is shared out in chunks of TILE. This is the end of one. */
export function chunkEnd(chunk: i32, start: i32, end: i32): i32 {
  const full = start + (chunk + 1) * TILE;
  return full < end ? full : end;
}

/** Each lane's value to its own entry of a table. `live` leaves out the spare lane at the end of a row. */
export function scatter(table: Ptr, index: Real, value: Real, live: i32): void {
  write(table + i32(lane(index, 0)), 0, lane(value, 0));
  if (LANES > 1 && live > 1) write(table + i32(lane(index, 1)), 0, lane(value, 1));
}

// The two stencils of an entry.
/** One step towards the fluid: nodes of the grid in layer 1, and entries of the band further out. */
export const BACK: i32 = 0;
/** One step further from it, among the nodes of the same owner. Layer 1 only. */
export const DEEPER: i32 = 1;

export function stencilNodes(stencil: i32, corner: i32): Ptr {
  return bandRow(STENCILS + 2 * ((stencil << dimensions) + corner));
}

export function stencilWeights(stencil: i32, corner: i32): Ptr {
  return stencilNodes(stencil, corner) + fieldStride;
}

function weighted(values: Real, stencil: i32, corner: i32, entry: i32): Real {
  const weight = load(stencilWeights(stencil, corner) + entry);
  return weight > 0 ? weight * gather(0, values + load(stencilNodes(stencil, corner) + entry)) : 0;
}

/** Interpolates the table whose address is in each lane of `values`. In pairs, so that mirroring changes no bit. */
export function interpolate(values: Real, stencil: i32, entry: i32): Real {
  let sum: Real = 0;
  for (let corner = 0; corner < 1 << dimensions; corner += 2)
    sum += weighted(values, stencil, corner, entry) + weighted(values, stencil, corner + 1, entry);
  return sum;
}
