import { abs, firstTangentRow, greater, LANES, lesser, load, MASS, normalRow, Ptr, store } from "../../lanes";
import { faceDepth, storeBalance } from "../../models/shallow-water/bottom";
import { thrust, waveSpeed } from "../../models/shallow-water/water";
import { velocities } from "../../models/velocities";

/**
 * One mean state between two waves (Harten, Lax and van Leer 1983) at the speeds of Davis (1988). Written as what each
 * side carries through the face, so that a dry side gives exactly nothing.
 */
function twoWaves(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32, oneSpeed: bool, keepsShear: bool): void {
  const normal = normalRow(axis);
  const tangent = firstTangentRow(axis);
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    const hL = faceDepth(l, r);
    const hR = faceDepth(r, l);
    const uL = load(l, normal);
    const uR = load(r, normal);
    const cL = waveSpeed(hL);
    const cR = waveSpeed(hR);
    const fast = oneSpeed ? greater(abs(uL) + cL, abs(uR) + cR) : greater(greater(uL + cL, uR + cR), 0);
    const slow = oneSpeed ? -fast : lesser(lesser(uL - cL, uR - cR), 0);

    const perWidth = fast > slow ? 1 / (fast - slow) : 0;
    const shareL = fast * perWidth;
    const shareR = -slow * perWidth;
    const massL = shareL * (uL - slow) * hL;
    const massR = shareR * (uR - fast) * hR;
    const mass = massL + massR;
    const push = hL === hR ? thrust(hL) : shareL * thrust(hL) + shareR * thrust(hR);
    store(flux + i, MASS, mass);
    store(flux + i, normal, massL * uL + massR * uR + push);
    if (velocities > 1) {
      const vL = load(l, tangent);
      const vR = load(r, tangent);
      store(flux + i, tangent, keepsShear ? mass * (mass > 0 ? vL : vR) : massL * vL + massR * vR);
    }
    storeBalance(l, r, hL, hR, flux + i);
  }
}

export function fluxRusanov(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  twoWaves(left, right, flux, count, axis, true, false);
}

export function fluxHll(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  twoWaves(left, right, flux, count, axis, false, false);
}

/** The velocity along the face goes with the water that crosses it (Fraccarollo and Toro 1995). */
export function fluxHllc(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  twoWaves(left, right, flux, count, axis, false, true);
}
