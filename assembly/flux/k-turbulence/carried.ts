// The Euler fluxes with the total pressure. K goes with the mass, which keeps it positive (Larrouturou 1991).
import { LANES, load, normalRow, Ptr, store } from "../../lanes";
import { FACE_TURBULENCE, FACE_VELOCITY, TURBULENCE } from "../../models/k-turbulence/gas";
import { fluxHll, fluxRusanov } from "../euler/hll";
import { fluxHllc } from "../euler/hllc";
import { mean } from "../vfroe/acoustic";

function carryTurbulence(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  for (let i = 0; i < count; i += LANES) {
    const carryL = load(flux + i, TURBULENCE);
    const carryR = load(flux + i, FACE_TURBULENCE);
    const carry = carryL + carryR;
    // A supersonic face passes one side on as it is, and then the work is done at that side's velocity.
    const supersonic = carry === load(left + i, normal) || carry === load(right + i, normal);
    store(flux + i, FACE_VELOCITY, supersonic ? carry : load(flux + i, FACE_VELOCITY));
    store(flux + i, TURBULENCE, carryL * load(left + i, TURBULENCE) + carryR * load(right + i, TURBULENCE));
    store(flux + i, FACE_TURBULENCE, mean(left + i, right + i, TURBULENCE));
  }
}

export function fluxTurbulentRusanov(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  fluxRusanov(left, right, flux, count, axis);
  carryTurbulence(left, right, flux, count, axis);
}

export function fluxTurbulentHll(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  fluxHll(left, right, flux, count, axis);
  carryTurbulence(left, right, flux, count, axis);
}

export function fluxTurbulentHllc(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  fluxHllc(left, right, flux, count, axis);
  carryTurbulence(left, right, flux, count, axis);
}
