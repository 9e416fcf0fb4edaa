// Split-flux WENO5 in the characteristic fields of Roe's mean state (Jiang and Shu 1996, section 4), for any convex EOS.
//
// Only differences are projected, so a uniform state comes back to the bit. All amplitudes are densities. The entropy
// wave's is the change in internal energy that the acoustic waves leave over, divided by c^2, which still has a meaning
// where pressure does not depend on energy.
import {
  abs,
  ENERGY,
  firstTangentRow,
  Fixed,
  greater,
  load,
  MASS,
  Mask,
  normalRow,
  Ptr,
  Real,
  RHO,
  ROW,
  secondTangentRow,
  store,
} from "../../lanes";
import { roeMean, roeSoundSpeed, roeWeight } from "../../models/euler/roe-average";
import { velocities } from "../../models/velocities";
import { wenoOffset } from "../../reconstruction/upwind";
import { EPSILON_JS } from "../../reconstruction/weno";
import { fieldStride } from "../cells/layout";
import { CONSERVED_ROWS, ENTHALPY_ROW, FLUX_ROWS, GRUNEISEN_ROW, SOUND_ROW } from "./records";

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

function speedAt(node: Ptr, normal: i32, side: f64): Real {
  return abs(load(node, normal) + side * load(node, SOUND_ROW));
}

/** Replaces a wave's differences by twice its flux, less the sum of the fluxes of the two nodes beside the face. */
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

function storeFlux(out: Ptr, which: Mask, left: Ptr, right: Ptr, row: i32, change: Real): void {
  const at = out + i32(row / ROW) * fieldStride;
  store(at, 0, which ? 0.5 * (load(left + row, FLUX_ROWS) + load(right + row, FLUX_ROWS) + change) : load(at));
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
  const normal = normalRow(axis);
  const first = firstTangentRow(axis);
  const second = secondTangentRow(axis);
  const wL = roeWeight(c, d);
  const wR = roeWeight(d, c);
  const u = roeMean(c, d, wL, wR, normal);
  const v: Real = velocities > 1 ? roeMean(c, d, wL, wR, first) : 0;
  const w: Real = velocities > 2 ? roeMean(c, d, wL, wR, second) : 0;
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
  let low = a;
  for (let n = 0; n < 5; n++) {
    const high = n === 0 ? b : n === 1 ? c : n === 2 ? d : n === 3 ? e : f;
    for (let kind = 0; kind < 2; kind++) {
      const rows = kind === 0 ? CONSERVED_ROWS : FLUX_ROWS;
      const from = low + rows;
      const to = high + rows;
      const at = waves + 2 * n + kind * OF_FLUX;
      const mass = load(to, MASS) - load(from, MASS);
      const push = load(to + normal) - load(from + normal);
      let work = u * push;
      if (velocities > 1) {
        const across = load(to + first) - load(from + first);
        store(at, FIRST_SHEAR, (across - v * mass) * perMomentum);
        work += v * across;
      }
      if (velocities > 2) {
        const across = load(to + second) - load(from + second);
        store(at, SECOND_SHEAR, (across - w * mass) * perMomentum);
        work += w * across;
      }
      const heat = (load(to, ENERGY) - load(from, ENERGY) - work - carried * mass) * perEnergy;
      const compression = mass * perScale + gruneisen * heat;
      const motion = (push - u * mass) * perMomentum;
      store(at, SLOW, compression - motion);
      store(at, FAST, compression + motion);
      store(at, ENTROPY, heat);
    }
    low = high;
  }

  for (let wave = 0; wave < 2 + velocities; wave++) {
    let alpha = fastest;
    if (wave < ownSpeeds) {
      const side = wave === 0 ? -1.0 : wave === 1 ? 1.0 : 0.0;
      const outer = greater(speedAt(a, normal, side), speedAt(f, normal, side));
      const middle = greater(speedAt(b, normal, side), speedAt(e, normal, side));
      alpha = greater(greater(outer, middle), greater(speedAt(c, normal, side), speedAt(d, normal, side)));
    }
    reconstructWave(waves + wave * FAST, alpha);
  }

  const heat = scale * load(waves, ENTROPY);
  const mass = 0.5 * scale * (load(waves, FAST) + load(waves, SLOW)) - gruneisen * heat;
  const motion = 0.5 * (scale * sound) * (load(waves, FAST) - load(waves, SLOW));
  let energy = enthalpy * mass + sound * sound * heat + u * motion;
  storeFlux(out, which, c, d, MASS, mass);
  storeFlux(out, which, c, d, normal, u * mass + motion);
  for (let n = 1; n < velocities; n++) {
    const across = n === 1 ? v : w;
    const shear = scale * sound * load(waves + ENTROPY + n * FAST);
    storeFlux(out, which, c, d, n === 1 ? first : second, across * mass + shear);
    energy += across * shear;
  }
  storeFlux(out, which, c, d, ENERGY, energy);
}
