// What a grid of cells asks of a model. `cells` points into stored fields that lie `stride` apart; the rest are blocks.
import { Ptr } from "../lanes";

/** From the variables of the case, in the model's `given` order with NaN for those left out, to stored fields. */
export declare function encode(given: Ptr, cells: Ptr, stride: i32, count: i32): void;

/** From stored fields to the fields that users see. */
export declare function decode(cells: Ptr, stride: i32, fields: Ptr, count: i32): void;

/** From stored fields to the variables that are reconstructed and given to fluxes. */
export declare function primitives(cells: Ptr, stride: i32, states: Ptr, count: i32): void;

/**
 * Completes cells whose conserved fields are new: fills any stored fields beyond those (`previous` holds their old
 * values), and writes each cell's `signalRate` to the row `rates`, or NaN if the cell is unphysical.
 */
export declare function finish(cells: Ptr, previous: Ptr, stride: i32, rates: Ptr, count: i32): void;
