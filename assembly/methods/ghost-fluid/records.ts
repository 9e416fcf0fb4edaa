// The host imports this file too.
//
// A fluid's band lists the nodes of other fluids around it, layer by layer: layer 1 has a neighbour of the fluid along
// some axis, layer 2 one in layer 1, and so on. An interface crosses no more than layer 1 in a step, so that layer is
// advanced with the fluid, and its stencil needs three more.
import { EXTRA, ROW } from "../../lanes/rows";

export const GHOST_LAYERS: i32 = 4;
/** The level set is kept this far out, and is constant beyond. */
export const LAYERS: i32 = 6;

// Rows of a band, each as long as a field.
/** The node's offset in a field. */
export const CELL: i32 = 0;
/** The unit normal, out of the fluid; 0 where the level set has no slope. */
export const NORMAL: i32 = 1;
/** The velocity of the interface. */
export const DRIFT: i32 = 4;
/** The ghost state's five primitive variables. */
export const CARRIED: i32 = 7;
/** The node's next value of the level set. */
export const LEVEL: i32 = 12;
export const FAULT: i32 = 13;
/** Two stencils follow, each a row of nodes and a row of weights per corner of a cell; see stencil.ts. */
export const STENCILS: i32 = 14;

// Faults.
export const PARTED: i32 = 1;
export const UNSOLVED: i32 = 2;
export const UNPHYSICAL_GHOST: i32 = 3;
/** Counted, but no failure: the fluids part so slowly that the softer one can fill the gap. */
export const BRIDGED: i32 = 4;

// What the first ghost layer is given.
/** The state behind the fluid's own wave. */
export const STAR_STATE: i32 = 0;
/** The interface's pressure and velocity, with the fluid's entropy. */
export const ISENTROPIC_STATE: i32 = 1;
/** The fluid's mirror image in a piston. */
export const PISTON_STATE: i32 = 2;
/** The fluid's own state. */
export const EXTENDED_STATE: i32 = 3;

// Rows of a block of given variables, beyond the primitive ones.
export const GIVEN_KELVIN: i32 = EXTRA;
export const GIVEN_MATERIAL: i32 = EXTRA + ROW;
export const GIVEN_SLOTS: i32 = 7;
