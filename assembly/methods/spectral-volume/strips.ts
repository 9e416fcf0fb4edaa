// The records of records.ts.
import { Ptr } from "../../lanes";
import { conservedSlots } from "../cells/layout";
import { INFLOW, STRIP_INTS } from "./records";

/** One field for each part of a state: 1 for a control volume whose faces take first-order fluxes. */
export declare const troubled: Ptr;
declare const strips: Ptr;
declare const results: Ptr;

export function stripOf(item: i32): Ptr {
  return strips + item * (STRIP_INTS >> 1);
}

export function resultOf(item: i32): Ptr {
  return results + item * (INFLOW + conservedSlots);
}
