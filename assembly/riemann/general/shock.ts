// The state behind a shock to a given pressure.
import { isBarotropic } from "../../eos/request";
import { greater, lesser, Ptr, read, sqrt } from "../../lanes";
import { brentBest, brentIsDone, brentNext, brentStart, brentTell } from "../../roots/brent";
import { convexitySlack, endSpeed, MOST_ROOT_STEPS } from "./fan";
import { NESTED, SHOCK_LEAVES_EOS } from "./records";
import {
  endSound,
  ENERGY_0,
  eosOf,
  FLUX_GUESS,
  GAIN,
  method,
  MODULUS_0,
  moveTo,
  probe,
  probedEnergy,
  probedPressure,
  Q_0,
  Q_END,
  REACHED,
  rewind,
  RHO_0,
  RHO_END,
  rootRecord,
  SOUND_0,
} from "./wave-record";

/** Up to this rise in pressure over rho c^2, a shock follows the isentrope to round-off, and its Hugoniot is all noise. */
const WEAK_SHOCK: f64 = 1e-5;
const MOST_WIDENINGS: i32 = 2000;
const MOST_CHORD_POINTS: i32 = 24;

/** The volume per mass that is lost from the outer state. */
function squeeze(wave: Ptr, rho: f64): f64 {
  return (rho - read(wave, RHO_0)) / rho / read(wave, RHO_0);
}

/**
 * Positive above the Hugoniot, and NaN outside the EOS. It is Kamm's (2015) eq. 23 without its pole at the outer
 * density. A barotropic fluid has no energy equation, and its own pressure is the Hugoniot.
 */
function excess(wave: Ptr, rho: f64, q: f64): f64 {
  if (!(probe(wave, rho, q) > 0)) return NaN;
  if (isBarotropic(eosOf(wave))) return q - probedPressure();
  return probedEnergy() - read(wave, ENERGY_0) - 0.5 * (q + read(wave, Q_0)) * squeeze(wave, rho);
}

function densityAtFlux(wave: Ptr, rise: f64, flux: f64): f64 {
  return 1 / (1 / read(wave, RHO_0) - rise / flux / flux);
}

/**
 * Bisection on the mass flux (Chen et al. 2019, eqs. 24-30). Their bracket starts at 0, where the volume is negative,
 * and may end below the root, so it starts at the density `beyond` the root and is widened.
 */
function bisectFlux(wave: Ptr, q: f64, beyond: f64): f64 {
  const rise = q - read(wave, Q_0);
  let low = sqrt(rise) / sqrt(squeeze(wave, beyond));
  let high = greater(read(wave, FLUX_GUESS), low);
  for (let n = 0; n < MOST_WIDENINGS && !(excess(wave, densityAtFlux(wave, rise, high), q) > 0); n++) high *= 2;
  for (let n = 0; n < MOST_WIDENINGS; n++) {
    const middle = 0.5 * (low + high);
    if (!(low < middle && middle < high)) break;
    if (excess(wave, densityAtFlux(wave, rise, middle), q) > 0) high = middle;
    else low = middle;
  }
  return densityAtFlux(wave, rise, high);
}

function brentDensity(wave: Ptr, q: f64, short: f64, atShort: f64, beyond: f64, atBeyond: f64): f64 {
  const root = rootRecord();
  brentStart(root, short, atShort, beyond, atBeyond);
  for (let n = 0; n < MOST_ROOT_STEPS && !brentIsDone(root); n++) {
    brentTell(root, excess(wave, brentNext(root, false, true), q), false);
  }
  return brentIsDone(root) ? brentBest(root) : NaN;
}

/** The bracket grows in modest steps: JWL, for one, has a second root at a far higher density. */
export function crossShock(wave: Ptr, q: f64): i32 {
  const rise = q - read(wave, Q_0);
  let short = read(wave, RHO_0);
  let atShort = excess(wave, short, q);
  let growth = lesser(rise / read(wave, MODULUS_0), 0.25);
  rewind(wave);
  for (let n = 0; n < MOST_WIDENINGS && atShort > 0 && growth > 1e-15; n++) {
    const next = short * (1 + growth);
    const atNext = excess(wave, next, q);
    if (atNext > 0) {
      short = next;
      atShort = atNext;
      growth = lesser(1.5 * growth, 1);
    } else if (atNext <= 0) {
      const nested = read(method, NESTED) !== 0;
      const rho = nested ? bisectFlux(wave, q, next) : brentDensity(wave, q, short, atShort, next, atNext);
      const modulus = probe(wave, rho, q);
      if (!(modulus > 0)) break;
      moveTo(wave, rho, q, modulus, sqrt(rise * squeeze(wave, rho)));
      return REACHED;
    } else growth *= 0.25;
  }
  moveTo(wave, short, q, NaN, NaN);
  return SHOCK_LEAVES_EOS;
}

export function isWeak(wave: Ptr, q: f64): bool {
  return q - read(wave, Q_0) <= WEAK_SHOCK * read(wave, MODULUS_0);
}

/** Outward, relative to the outer state. A weak shock moves at the mean of its characteristics. */
export function shockSpeed(wave: Ptr): f64 {
  const q = read(wave, Q_END);
  if (isWeak(wave, q)) return 0.5 * (read(wave, SOUND_0) + endSpeed(wave));
  return (q - read(wave, Q_0)) / read(wave, RHO_0) / read(wave, GAIN);
}

/** Whether the shock stays whole: characteristics enter it (Lax 1957), and its chord clears the Hugoniot (Liu 1976). */
export function isAdmissible(wave: Ptr): bool {
  const speed = shockSpeed(wave);
  const slack = convexitySlack(wave);
  if (speed < (1 - slack) * read(wave, SOUND_0) || speed > endSpeed(wave) + slack * endSound(wave)) return false;
  const strain = 1 - read(wave, RHO_0) / read(wave, RHO_END);
  const rise = read(wave, Q_END) - read(wave, Q_0);
  const points = i32(lesser(50 * strain, f64(MOST_CHORD_POINTS)));
  const scale = isBarotropic(eosOf(wave)) ? rise : (rise * strain) / read(wave, RHO_0);
  for (let n = 1; n <= points; n++) {
    const share = f64(n) / f64(points + 1);
    const rho = read(wave, RHO_0) / (1 - share * strain);
    if (excess(wave, rho, read(wave, Q_0) + share * rise) < -slack * scale) return false;
  }
  return true;
}
