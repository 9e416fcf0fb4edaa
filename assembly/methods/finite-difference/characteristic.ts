// Split-flux WENO5 in the characteristic fields of Roe's mean state (Jiang and Shu 1996, section 4), for any convex EOS.
//
// Only differences are projected, so a uniform state comes back to the bit. All amplitudes are densities. The entropy
// wave's is the change in internal energy that the acoustic waves leave over, divided by c^2, which still has a meaning
// where pressure does not depend on energy.
import { abs, ENERGY, few, Fixed, greater, load, MASS, Mask, Ptr, Real, RHO, ROW, store, U, V, W } from "../../lanes";
import { roeMean, roeSoundSpeed, roeWeight } from "../../models/euler/roe-average";
import { velocities } from "../../models/velocities";
import { wenoOffset } from "../../reconstruction/upwind";
import { EPSILON_JS } from "../../reconstruction/weno";
import { fieldStride } from "../cells/layout";
import { slotOf } from "./nodes";
import { CONSERVED_RISES, ENTHALPY_ROW, FLUX_RISES, FLUX_ROWS, GRUNEISEN_ROW, SOUND_ROW } from "./records";

declare const waveScratch: Ptr;
/** How many waves are split by their own largest speed on the stencil: none, the two acoustic ones, or all. */
declare const ownSpeeds: Fixed;

/** Epsilon is relative to a mass flux of this share of rho c. At 1, a wave of 20 bar would count as smooth in water. */
const SMALL_WAVE: f64 = 0.01;

// Where each wave is in the scratch, and how far its flux differences lie beyond those of the conserved variables.
const SLOW: i32 = 0;
const FAST: i32 = 20;
const ENTROPY: i32 = 40;
const FIRST_SHEAR: i32 = 60;
const SECOND_SHEAR: i32 = 80;
const OF_FLUX: i32 = 10;

function speedAt(node: Ptr, side: f64): Real {
  return abs(load(node, U) + side * load(node, SOUND_ROW));
}

/** Replaces a wave's differences by twice its flux, less the sum of the fluxes of the two nodes beside the face. @inline */
function reconstructWave(wave: Ptr, alpha: Real): void {
  const q0 = alpha * load(wave, 0);
  const q1 = alpha * load(wave, 2);
  const q2 = alpha * load(wave, 4);
  const q3 = alpha * load(wave, 6);
  const q4 = alpha * load(wave, 8);
  const g1 = load(wave, OF_FLUX + 2);
  const g2 = load(wave, OF_FLUX + 4);
  const g3 = load(wave, OF_FLUX + 6);
  const forward = wenoOffset(load(wave, OF_FLUX) + q0, g1 + q1, g2 + q2, g3 + q3, EPSILON_JS);
  const backward = wenoOffset(load(wave, OF_FLUX + 8) - q4, g3 - q3, g2 - q2, g1 - q1, EPSILON_JS);
  store(wave, 0, forward - backward - q2);
}

function storeFlux(out: Ptr, which: Mask, left: Ptr, right: Ptr, component: i32, axis: i32, change: Real): void {
  const at = out + slotOf(component, axis) * fieldStride;
  const row = FLUX_ROWS + component * ROW;
  store(at, 0, which ? 0.5 * (load(left, row) + load(right, row) + change) : load(at));
}

/** Stores, in the lanes of `which`, the flux between the nodes `c` and `d`. `fastest` bounds all speeds on the stencil. */
export function storeWenoFlux(
  a: Ptr,
  b: Ptr,
  c: Ptr,
  d: Ptr,
  e: Ptr,
  f: Ptr,
  fastest: Real,
  axis: i32,
  which: Mask,
  out: Ptr,
): void {
  const wL = roeWeight(c, d);
  const wR = roeWeight(d, c);
  const u = roeMean(c, d, wL, wR, U);
  const v: Real = velocities > 1 ? roeMean(c, d, wL, wR, V) : 0;
  const w: Real = velocities > 2 ? roeMean(c, d, wL, wR, W) : 0;
  const enthalpy = roeMean(c, d, wL, wR, ENTHALPY_ROW);
  const gruneisen = roeMean(c, d, wL, wR, GRUNEISEN_ROW);
  const sound = roeSoundSpeed(c, d, wL, wR);
  const slowness = 1 / sound;
  const scale = SMALL_WAVE * (load(c, RHO) + load(d, RHO)) * sound;
  const perScale = 1 / scale;
  const perMomentum = perScale * slowness;
  const perEnergy = perMomentum * slowness;
  const carried = enthalpy - (u * u + (v * v + w * w));

  const waves = waveScratch;
  for (let n = 0; n < few(5, 5); n++) {
    const node = n === 0 ? a : n === 1 ? b : n === 2 ? c : n === 3 ? d : e;
    for (let kind = 0; kind < few(2); kind++) {
      const rises = node + (kind === 0 ? CONSERVED_RISES : FLUX_RISES);
      const at = waves + 2 * n + kind * OF_FLUX;
      const mass = load(rises, MASS);
      const push = load(rises, U);
      let work = u * push;
      if (velocities > 1) {
        const across = load(rises, V);
        store(at, FIRST_SHEAR, (across - v * mass) * perMomentum);
        work += v * across;
      }
      if (velocities > 2) {
        const across = load(rises, W);
        store(at, SECOND_SHEAR, (across - w * mass) * perMomentum);
        work += w * across;
      }
      const heat = (load(rises, ENERGY) - work - carried * mass) * perEnergy;
      const compression = mass * perScale + gruneisen * heat;
      const motion = (push - u * mass) * perMomentum;
      store(at, SLOW, compression - motion);
      store(at, FAST, compression + motion);
      store(at, ENTROPY, heat);
    }
  }

  for (let wave = 0; wave < 2 + velocities; wave++) {
    let alpha = fastest;
    if (wave < ownSpeeds) {
      const side = wave === 0 ? -1.0 : wave === 1 ? 1.0 : 0.0;
      const outer = greater(speedAt(a, side), speedAt(f, side));
      const middle = greater(speedAt(b, side), speedAt(e, side));
      alpha = greater(greater(outer, middle), greater(speedAt(c, side), speedAt(d, side)));
    }
    reconstructWave(waves + wave * FAST, alpha);
  }

  const heat = scale * load(waves, ENTROPY);
  const mass = 0.5 * scale * (load(waves, FAST) + load(waves, SLOW)) - gruneisen * heat;
  const motion = 0.5 * (scale * sound) * (load(waves, FAST) - load(waves, SLOW));
  let energy = enthalpy * mass + sound * sound * heat + u * motion;
  storeFlux(out, which, c, d, 0, axis, mass);
  storeFlux(out, which, c, d, 2, axis, u * mass + motion);
  for (let n = 1; n < few(velocities); n++) {
    const across = n === 1 ? v : w;
    const shear = scale * sound * load(waves + ENTROPY + n * FAST);
    storeFlux(out, which, c, d, 2 + n, axis, across * mass + shear);
    energy += across * shear;
  }
  storeFlux(out, which, c, d, 1, axis, energy);
}
