// The exact state on a face, for Godunov's flux. face.general.ts serves any EOS.
import { load, P, Ptr, RHO } from "../lanes";
import { gammaOf, pInfOf } from "../models/euler/stiffened-gas";
import { LEFT, RIGHT } from "./fan-rows";
import { sampleFan } from "./sample";
import { setSide, solveFan } from "./solve";

/** Solves the problems between the lanes at `l` and `r`, of which `_count` are in use, and samples them at x / t = 0. */
export function solveFace(l: Ptr, r: Ptr, normal: i32, fan: Ptr, face: Ptr, _count: i32): void {
  setSide(fan + LEFT, load(l, RHO), load(l, normal), load(l, P), gammaOf(l), pInfOf(l));
  setSide(fan + RIGHT, load(r, RHO), load(r, normal), load(r, P), gammaOf(r), pInfOf(r));
  solveFan(fan);
  sampleFan(fan, 0, face);
}
