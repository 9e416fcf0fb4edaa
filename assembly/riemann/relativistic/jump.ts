// A jump from a side's state (1) to the pressure p2, by the Taub adiabat; for p2 < p1 an expansion shock (Balsara 1994).
//
// With e the energy density, w = e + p, K = V^2 + W^2 and r = (p2 - p1) / (e2 - e1), his chain of boosts (3.10)-(3.28)
// collapses to
//   sinh(gain in rapidity) = (p2 - p1) g / sqrt(r w1 (1 + K) (w2 + K c (e2 + p1))),
//   c = w1 / (e1 + p2),   g^2 = 1 + K c (1 - r).
// Nothing here cancels as p2 -> p1, so his weak-wave branch (B.10), (B.13), (B.14) is reached without a switch.
import { barotropicSoundSquared, isBarotropic } from "../../eos/barotropic";
import { GAMMA } from "../../eos/record";
import { heatOf } from "../../eos/relativistic";
import { enthalpyChord, hasLinearEnthalpy, LAST_NEWTON_STEP, logOfChange } from "../../eos/relativistic-differences";
import { fluidHeat, fluidSoundSquared, restDensity } from "../../eos/relativistic-fluid";
import { abs, all, asinh, exp, expm1, load, Mask, P, Ptr, read, Real, RHO, sqrt, store } from "../../lanes";
import { CHORD, INERTIA, SHOCK_RAPIDITY, SOUND_SQUARED, TRANSVERSE } from "./fan-rows";
import { eosOf, frontRapidity, storeWave } from "./side";

const MOST_STEPS: i32 = 50;

/** From the density behind the jump, r, and de2/dp2 along the adiabat. */
function boost(side: Ptr, state: Ptr, p2: Real, excess: Real, rho2: Real, r: Real, softness: Real): Real {
  const eos = eosOf(side);
  const k = load(side, TRANSVERSE);
  const heat2 = fluidHeat(eos, rho2, p2);
  // Pressures and energies are in units of w1.
  const perInertia = 1 / load(side, INERTIA);
  const rise = excess * perInertia;
  const w2 = (restDensity(eos, rho2) + heat2) * perInertia;
  const mixed = w2 - rise;
  const c = 1 / (1 + rise);
  const g2 = 1 + k * c * (1 - r);
  const load2 = w2 + k * c * mixed;
  const chord = sqrt(g2 / (r * (1 + k) * load2));
  const sinhGain = rise * chord;

  // The derivatives of ln r, ln g^2 and ln load2 by p2, each times the excess.
  const ofR = 1 - r * softness;
  const ofG = (-k * c * (rise * c * (1 - r) + r * ofR)) / g2;
  const ofLoad = (rise * (softness + 1 + k * c * (softness - c * mixed))) / load2;
  const slope = (p2 * perInertia * chord * (1 + 0.5 * (ofG - ofR - ofLoad))) / sqrt(1 + sinhGain * sinhGain);

  storeWave(state, true, rho2, fluidSoundSquared(eos, rho2, p2, heat2), sqrt((c * mixed) / w2), slope);
  store(side, CHORD, chord * perInertia);
  // (2.14): the gas meets the shock at v1^2 = r c (e2 + p1), and 1 - v1^2 = c (1 - r).
  store(side, SHOCK_RAPIDITY, frontRapidity(r * mixed, 1 - r, k));
  return asinh(sinhGain);
}

/** The t2 = p2 / rho2 of h2^2 - 1 - `share` h2 t2 = `level`, which is (A.5) written in h - 1 for the sake of cold gas. */
function taubTemperature(eos: Ptr, t1: Real, share: Real, level: Real): Real {
  const n = enthalpyChord(eos, 0, t1);
  const b = 2 * n - share;
  let t = (2 * level) / (b + b * sqrt(1 + 4 * n * ((n - share) / b) * (level / b)));
  let done: Mask = hasLinearEnthalpy(eos);
  for (let count = 0; count < MOST_STEPS && !all(done); count++) {
    const heat = heatOf(eos, 1, t);
    const h = 1 + heat;
    const step =
      (heat * (2 + heat) - share * h * t - level) / (enthalpyChord(eos, t, t) * (2 * h - share * t) - share * h);
    t = done ? t : t - step;
    done = done || !(abs(step) > LAST_NEWTON_STEP * t);
  }
  return t;
}

function gasJump(side: Ptr, state: Ptr, p2: Real, excess: Real): Real {
  const eos = eosOf(side);
  const rho1 = load(side, RHO);
  const p1 = load(side, P);
  const t1 = p1 / rho1;
  const heat1 = heatOf(eos, 1, t1);
  const h1 = 1 + heat1;
  const share = excess / p2;
  const t2 = taubTemperature(eos, t1, share, heat1 * (2 + heat1) + (h1 * excess) / rho1);
  const rho2 = excess === 0 ? rho1 : p2 / t2;
  const h2 = 1 + heatOf(eos, 1, t2);

  // e = p (h / t - 1), differenced about the state of lower pressure. `warming` is p1 (t2 - t1) / (p2 - p1).
  const mean = enthalpyChord(eos, t1, t2);
  const warming = (h1 * t1 * (1 + p1 / p2)) / (mean * (h1 + h2) - share * (h2 + mean * t1));
  const cooling = ((h1 - mean * t1) * warming) / t1;
  const perR = excess > 0 ? (h2 - cooling) / t2 - 1 : (h1 - (rho2 / rho1) * cooling) / t1 - 1;

  // (A.10)
  const local = enthalpyChord(eos, t2, t2);
  const logSlope = ((h1 * rho2) / rho1 + (h2 * p1) / p2) / (local * (2 * h2 - share * t2) - share * h2);
  const softness = (h2 - (h2 - local * t2) * logSlope) / t2 - 1;
  return boost(side, state, p2, excess, rho2, 1 / perR, softness);
}

function barotropicJump(side: Ptr, state: Ptr, p2: Real, excess: Real): Real {
  const eos = eosOf(side);
  const rho1 = load(side, RHO);
  const level = logOfChange(load(side, P), p2, excess) / read(eos, GAMMA);
  const rho2 = rho1 * exp(level);
  const r = level === 0 ? load(side, SOUND_SQUARED) : excess / (rho1 * expm1(level));
  return boost(side, state, p2, excess, rho2, r, 1 / barotropicSoundSquared(eos, rho2, p2));
}

/**
 * The outward rapidity gained across the jump to `p2`. `excess` is p2 - p1, which a weak wave needs to more digits than
 * p2 holds. Leaves the state behind in `state`, and the side's CHORD and SHOCK_RAPIDITY.
 */
export function jumpGain(side: Ptr, state: Ptr, p2: Real, excess: Real): Real {
  return isBarotropic(eosOf(side)) ? barotropicJump(side, state, p2, excess) : gasJump(side, state, p2, excess);
}
