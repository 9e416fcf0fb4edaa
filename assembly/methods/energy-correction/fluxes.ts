// The scheme's three fluxes, each also noting the densities that it was given.
import { copy, Ptr, RHO } from "../../lanes";
import { LEFT_DENSITY, RIGHT_DENSITY } from "./blocks";

export declare function flux(left: Ptr, right: Ptr, out: Ptr, count: i32, axis: i32): void;
declare function shockFlux(left: Ptr, right: Ptr, out: Ptr, count: i32, axis: i32): void;
declare function lowFlux(left: Ptr, right: Ptr, out: Ptr, count: i32, axis: i32): void;

function noteDensities(left: Ptr, right: Ptr, out: Ptr, count: i32): void {
  copy(out + LEFT_DENSITY, left + RHO, count);
  copy(out + RIGHT_DENSITY, right + RHO, count);
}

export function notingFlux(left: Ptr, right: Ptr, out: Ptr, count: i32, axis: i32): void {
  flux(left, right, out, count, axis);
  noteDensities(left, right, out, count);
}

export function notingShockFlux(left: Ptr, right: Ptr, out: Ptr, count: i32, axis: i32): void {
  shockFlux(left, right, out, count, axis);
  noteDensities(left, right, out, count);
}

export function notingLowFlux(left: Ptr, right: Ptr, out: Ptr, count: i32, axis: i32): void {
  lowFlux(left, right, out, count, axis);
  noteDensities(left, right, out, count);
}
