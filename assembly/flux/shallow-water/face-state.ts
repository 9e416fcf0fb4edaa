// Fluxes that find one state at the face and take its physical flux.
import { firstTangentRow, greater, LANES, load, MASS, normalRow, Ptr, Real, store } from "../../lanes";
import { faceDepth, storeBalance } from "../../models/shallow-water/bottom";
import { g, thrust, waveSpeed } from "../../models/shallow-water/water";
import { velocities } from "../../models/velocities";
import { riemannScratch } from "../../riemann/scratch";
import { LEFT, RIGHT, SAMPLE_U, SAMPLE_WAVE_SPEED, SIDE_U, SIDE_WAVE_SPEED } from "../../riemann/shallow-water/rows";
import { sampleWaterFan, solveWaterFan } from "../../riemann/shallow-water/solve";
import { entropyFix, faceSide, faceValue, sonicSide } from "../vfroe/frame";

function storeFlux(l: Ptr, r: Ptr, depth: Real, u: Real, flux: Ptr, axis: i32): void {
  const mass = depth * u;
  const tangent = firstTangentRow(axis);
  store(flux, MASS, mass);
  store(flux, normalRow(axis), mass * u + thrust(depth));
  if (velocities > 1) store(flux, tangent, mass * (u > 0 ? load(l, tangent) : load(r, tangent)));
}

/** Equal sides give their own depth back, to the bit, which keeps a lake at rest. */
function depthOf(c: Real, cL: Real, hL: Real, hR: Real): Real {
  return c === cL && hL === hR ? hL : (c * c) / g;
}

/** Godunov (1959): the exact solution at x / t = 0. */
export function fluxGodunov(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  const fan = riemannScratch;
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    const hL = faceDepth(l, r);
    const hR = faceDepth(r, l);
    const cL = waveSpeed(hL);
    store(fan + LEFT, SIDE_WAVE_SPEED, cL);
    store(fan + LEFT, SIDE_U, load(l, normal));
    store(fan + RIGHT, SIDE_WAVE_SPEED, waveSpeed(hR));
    store(fan + RIGHT, SIDE_U, load(r, normal));
    solveWaterFan(fan);
    sampleWaterFan(fan, 0);
    storeFlux(l, r, depthOf(load(fan, SAMPLE_WAVE_SPEED), cL, hL, hR), load(fan, SAMPLE_U), flux + i, axis);
    storeBalance(l, r, hL, hR, flux + i);
  }
}

/**
 * VFRoe in the variables (2c, u) (Gallouët, Hérard and Seguin 2003, section 3.3). The paper does not stop the middle
 * wave speed at zero; squaring a negative one would invent water.
 */
export function fluxVfroeCU(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    const hL = faceDepth(l, r);
    const hR = faceDepth(r, l);
    const uL = load(l, normal);
    const uR = load(r, normal);
    const cL = waveSpeed(hL);
    const cR = waveSpeed(hR);
    const u = 0.5 * (uL + uR);
    const c = 0.5 * (cL + cR);
    const uMiddle = u - (cR - cL);
    const cMiddle = greater(c - 0.25 * (uR - uL), 0);

    const sonic: Real = entropyFix ? sonicSide(uL, cL, uR, cR) : 0;
    const fromLeft = faceSide(sonic, u, cR - cL) < 0;
    const uFace = faceValue(sonic, u, c, fromLeft ? uL : uR, uMiddle);
    const cFace = faceValue(sonic, u, c, fromLeft ? cL : cR, cMiddle);
    storeFlux(l, r, depthOf(cFace, cL, hL, hR), uFace, flux + i, axis);
    storeBalance(l, r, hL, hR, flux + i);
  }
}
