// A uniform grid with ghost cells. A state is the address of cell (0, 0, 0) of its first field.
import { Fixed, Ptr } from "../../lanes";

export declare const dimensions: Fixed;
export declare const nx: i32;
export declare const ny: i32;
export declare const nz: i32;
/** Layers of ghost cells along each of the grid's axes. */
export declare const ghosts: Fixed;
export declare const strideY: i32;
export declare const strideZ: i32;
export declare const fieldStride: i32;

export declare const perDx: f64;
export declare const perDy: f64;
export declare const perDz: f64;

// Tables by cell index, which may be that of a ghost cell.
export declare const centresX: Ptr;
export declare const centresY: Ptr;
export declare const centresZ: Ptr;

export declare const curved: bool;
// Tables by the index along x: a cell's volume, and the areas of its two x faces over that volume.
export declare const volumes: Ptr;
export declare const lowAreas: Ptr;
export declare const highAreas: Ptr;

// Slots of a state: the conserved ones come first. Unused velocities count, but are passed over (see nextSlot).
export declare const conservedSlots: Fixed;
export declare const storedSlots: Fixed;

/** One byte per cell, indexed like a field; see flags.ts. */
export declare const cellFlags: Ptr;

export function cellIndex(i: i32, j: i32, k: i32): i32 {
  return i + j * strideY + k * strideZ;
}

export function cellsAlong(axis: i32): i32 {
  return axis === 0 ? nx : axis === 1 ? ny : nz;
}

export function strideAlong(axis: i32): i32 {
  return axis === 0 ? 1 : axis === 1 ? strideY : strideZ;
}

export function perSpacing(axis: i32): f64 {
  return axis === 0 ? perDx : axis === 1 ? perDy : perDz;
}
