// Two-wave fluxes for relativistic MHD (Harten, Lax and van Leer 1983). They damp a jump in the normal field like any
// other, which is what spreads out div B; see models/srmhd/divergence.ts.
import { greater, LANES, lesser, load, Ptr, Real, ROW, sqrt, square, store } from "../../lanes";
import { CONSERVED_SLOTS } from "../../models/relativistic/records";
import { fastestSignal } from "../../models/srmhd/cells";
import { addFlux, describe, plasmas, signalDrift, signalSpread } from "../../models/srmhd/plasma";
import { FACE_FIELD_SLOT, FIELD, FLUX, PAIR, PLASMA_SIZE, SLOWNESS, XI } from "../../models/srmhd/records";

function describeSides(left: Ptr, right: Ptr, axis: i32): void {
  describe(left, plasmas);
  describe(right, plasmas + PLASMA_SIZE);
  addFlux(plasmas, axis);
  addFlux(plasmas + PLASMA_SIZE, axis);
}

/** `slow` <= 0 <= `fast`. The face's normal field is weighted as the fluxes are, so that the source can undo its pull. */
function storeTwoWaveFlux(flux: Ptr, slow: Real, fast: Real, axis: i32): void {
  const l = plasmas;
  const r = plasmas + PLASMA_SIZE;
  const perWidth = 1 / (fast - slow);
  const shareL = fast * perWidth;
  const shareR = -slow * perWidth;
  const damping = slow * fast * perWidth;
  for (let slot = 0; slot < CONSERVED_SLOTS; slot++) {
    const at = slot * PAIR;
    const mean = shareL * load(l + at, FLUX) + shareR * load(r + at, FLUX);
    store(flux, slot * ROW, mean + damping * (load(r + at) - load(l + at)));
  }
  const fieldL = load(l, FIELD + axis * PAIR);
  const fieldR = load(r, FIELD + axis * PAIR);
  store(flux, FACE_FIELD_SLOT * ROW, fieldL === fieldR ? fieldL : shareL * fieldL + shareR * fieldR);
}

export function fluxHll(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  for (let i = 0; i < count; i += LANES) {
    describeSides(left + i, right + i, axis);
    const driftL = signalDrift(plasmas, axis);
    const spreadL = signalSpread(plasmas, axis);
    const driftR = signalDrift(plasmas + PLASMA_SIZE, axis);
    const spreadR = signalSpread(plasmas + PLASMA_SIZE, axis);
    const slow = lesser(lesser(driftL - spreadL, driftR - spreadR), 0);
    const fast = greater(greater(driftL + spreadL, driftR + spreadR), 0);
    storeTwoWaveFlux(flux + i, slow, fast, axis);
  }
}

function rootOfEnthalpy(plasma: Ptr): Real {
  return sqrt(load(plasma, XI) * load(plasma, SLOWNESS));
}

/**
 * Rusanov (1961). The fastest signal alone does not keep a magnetised gas admissible, so the speed grows with the jump
 * in the field (after Wu 2018), up to that of light, for which there is a proof (Wu and Tang 2017).
 */
export function fluxRusanov(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const l = plasmas;
  const r = plasmas + PLASMA_SIZE;
  for (let i = 0; i < count; i += LANES) {
    describeSides(left + i, right + i, axis);
    let jump: Real = 0;
    for (let at = FIELD; at < FIELD + 3 * PAIR; at += PAIR) jump += square(load(r, at) - load(l, at));
    const margin = sqrt(jump) / (rootOfEnthalpy(l) + rootOfEnthalpy(r));
    const speed = lesser(greater(fastestSignal(l, axis), fastestSignal(r, axis)) + margin, 1);
    storeTwoWaveFlux(flux + i, -speed, speed, axis);
  }
}
