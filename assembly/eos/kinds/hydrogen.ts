// Hydrogen in Saha equilibrium between H2, H, H+ and electrons, in cgs units (Chen et al. 2019, appendix C).
// With s^2 the share of nuclei that are atoms, eq. 107 reads a s^4 + s^2 + b s = 1, where a = 2 n / q_dis and
// b^2 = q_ion / n. Both factors leave the range of doubles in cold gas, so they are kept as logarithms.
import {
  abs,
  all,
  clamp,
  exp,
  greater,
  lesser,
  load,
  log,
  Mask,
  P,
  Ptr,
  Real,
  RHO,
  ROW,
  sqrt,
  store,
} from "../../lanes";
import { byEnergy, byTemperature, inFull } from "../request";
import { GRUNEISEN, INTERNAL, KELVIN, MODULUS, OWN_FIELDS } from "../state";

// The paper lists no constants. k and h are those of the SI, and m is the mass of a hydrogen atom.
const BOLTZMANN: f64 = 1.380649e-16;
const ATOM_MASS: f64 = 1.6735328e-24;
const ATOMIC_MASS_UNIT: f64 = 1.6605390666e-24;
const GAS_CONSTANT: f64 = BOLTZMANN / ATOM_MASS;
/** The binding energies, in kelvin. */
const DISSOCIATION: f64 = 7.17e-12 / BOLTZMANN;
const IONISATION: f64 = 2.18e-11 / BOLTZMANN;
/** ln(4 m (pi m k / h^2)^1.5) */
const LOG_DISSOCIATED: f64 = -7.706229141291249;
/** ln(m (2 pi m_e k / h^2)^1.5), with m_e = 9.1093837015e-28 */
const LOG_IONISED: f64 = -19.326760963890866;

/** The six-region form drops species below this share, and is content with a temperature this close. */
const TRACE: f64 = 1e-6;
const ROUGH_STEP: f64 = 1e-5;
/** After a Newton step this small, only round-off is left. */
const LAST_STEP: f64 = 1e-9;
const MOST_ITERATIONS: i32 = 100;

/** exp, but 0 where the result could only turn products subnormal, which are slow. */
function share(logarithm: Real): Real {
  return logarithm < -230 ? 0 : exp(greater(logarithm, -230));
}

/** Newton's method on a t^4 + c t^2 + b t = 1, which converges from any `start` above the root. */
function solveQuartic(a: Real, c: Real, b: Real, start: Real, idle: Mask): Real {
  let t = start;
  let done = idle;
  for (let n = 0; n < MOST_ITERATIONS && !all(done); n++) {
    const t2 = t * t;
    const step = ((a * t2 + c) * t2 + b * t - 1) / ((4 * a * t2 + 2 * c) * t + b);
    t = done ? t : t - step;
    done = done || !(abs(step) > LAST_STEP);
  }
  return t;
}

/**
 * Exact in a pure gas, and within a per cent or so in a reaction: the energy or pressure tells how far that has gone,
 * and Saha's equation at what temperature. `target` is e / R, or p / (rho R).
 */
function guessTemperature(logRho: Real, target: Real, fromEnergy: bool): Real {
  const between = 95000 / greater(8 - logRho, 3);
  const hot = fromEnergy ? target > 1.5 * between + 0.5 * DISSOCIATION : target > between;
  const binding: Real = hot ? IONISATION : DISSOCIATION;
  const room = (hot ? LOG_IONISED : LOG_DISSOCIATED) - logRho;
  const halfway = binding / greater(room + (hot ? 14 : 12), 1);
  const capacity: Real = (hot ? 1 : 0.5) * (fromEnergy ? 1.5 : 1.0);
  const latent: Real = (hot ? IONISATION : 0.5 * DISSOCIATION) * (fromEnergy ? 1.0 : 0.0);
  const available = fromEnergy && hot ? target - 0.5 * DISSOCIATION : target;
  const extent = clamp((available - capacity * halfway) / (latent + capacity * halfway), 0.003, 0.98);
  const saha = binding / greater(room + log((halfway * sqrt(halfway) * (1 - extent)) / (extent * extent)), 0.1);
  return clamp(saha, (available - latent) / (2 * capacity), available / capacity);
}

/** One search for the temperature gives every answer. The own fields are mu and the shares of H2, H and H+. */
export function describeHydrogen(request: i32, state: Ptr, byRegions: bool): void {
  const fromEnergy = byEnergy(request);
  const rho = load(state, RHO);
  const logRho = log(rho);
  const target = load(state, fromEnergy ? INTERNAL : P) / (GAS_CONSTANT * rho);
  const kelvinIsGiven = byTemperature(request);
  let kelvin: Real = kelvinIsGiven ? load(state, KELVIN) : guessTemperature(logRho, target, fromEnergy);
  const valid = rho > 0 && kelvin > 0 && kelvin < Infinity;
  const lastStep = byRegions ? ROUGH_STEP : LAST_STEP;
  let low: Real = fromEnergy ? 0 : 0.49 * target;
  let high: Real = (fromEnergy ? 1.34 : 2.01) * target;
  let stride = high;
  let done = !valid || kelvinIsGiven;
  for (let n = 0; ; n++) {
    // A lane that is done keeps its temperature, and so computes the same values again.
    const perKelvin = 1 / kelvin;
    const dissociation = DISSOCIATION * perKelvin;
    const ionisation = IONISATION * perKelvin;
    const phaseSpace = 1.5 * log(kelvin) - logRho;
    const logA = dissociation - (LOG_DISSOCIATED + phaseSpace);
    const logB = 0.5 * (LOG_IONISED + phaseSpace - ionisation);

    // In units that make the largest coefficient 1. Eqs. 109 and 111 each leave out a species, and bound the root.
    const logUnit = lesser(lesser(-0.25 * logA, -logB), 0);
    const a = share(logA + 4 * logUnit);
    const c = share(2 * logUnit);
    const b = share(logB + logUnit);
    const withoutIons = sqrt(2 / (c + sqrt(c * c + 4 * a)));
    const withoutMolecules = 2 / (b + sqrt(b * b + 4 * c));
    let t = lesser(withoutIons, withoutMolecules);
    const noIons = byRegions && b * t < TRACE;
    const noMolecules = byRegions && a * (t * t) * (t * t) < TRACE;
    t = solveQuartic(a, c, b, noIons ? withoutIons : noMolecules ? withoutMolecules : t, noIons || noMolecules);
    let molecules = a * (t * t) * (t * t);
    let atoms = c * (t * t);
    let ions = b * t;
    if (byRegions) {
      atoms = noIons && noMolecules ? 1 : (noIons || noMolecules) && atoms < TRACE ? 0 : atoms;
      molecules = noMolecules ? 0 : atoms === 0 ? 1 : molecules;
      ions = noIons ? 0 : atoms === 0 ? 1 : ions;
    }

    // Derivatives by ln T, which end in T, as sums of terms of one sign.
    const perSlope = 1 / (4 * molecules + 2 * atoms + ions);
    const splitting = molecules * (2 * atoms + ions) * perSlope;
    const stripping = ions * (2 * molecules + atoms) * perSlope;
    const both = molecules * ions * perSlope;
    const moleculesT = splitting * (1.5 + dissociation) + 2 * both * (1.5 + ionisation);
    const ionsT = stripping * (1.5 + ionisation) + both * (1.5 + dissociation);
    const particles = 0.5 * molecules + atoms + 2 * ions;
    const pressureT = particles + 0.5 * moleculesT + ionsT;
    const energyT = 1.5 * pressureT + 0.5 * dissociation * moleculesT + ionisation * ionsT;
    const energy = 1.5 * kelvin * particles + 0.5 * DISSOCIATION * (atoms + ions) + IONISATION * ions;

    const step = fromEnergy ? (target - energy) / energyT : (target - kelvin * particles) / pressureT;
    done = done || abs(step) <= 4e-16 * kelvin;
    if (all(done) || n === MOST_ITERATIONS) {
      // Gamma = chi_rho + chi_T^2 p / (rho T cv), which is shorter than eqs. 118-146.
      const scale = GAS_CONSTANT * rho;
      const pressureRho = particles - (0.5 * splitting + stripping + 2 * both);
      if (fromEnergy || kelvinIsGiven) store(state, P, valid ? scale * kelvin * particles : scale * target);
      if (!fromEnergy) store(state, INTERNAL, scale * energy);
      store(state, MODULUS, valid && done ? scale * kelvin * (pressureRho + (pressureT * pressureT) / energyT) : NaN);
      if (!inFull(request)) return;
      store(state, GRUNEISEN, pressureT / energyT);
      store(state, KELVIN, kelvin);
      store(state, OWN_FIELDS, ATOM_MASS / ATOMIC_MASS_UNIT / particles);
      store(state, OWN_FIELDS + ROW, molecules);
      store(state, OWN_FIELDS + 2 * ROW, atoms);
      store(state, OWN_FIELDS + 3 * ROW, ions);
      return;
    }

    // Energy and pressure rise in steps, on which Newton's method alone may cycle.
    low = step > 0 ? kelvin : low;
    high = step > 0 ? high : kelvin;
    const small = abs(step) <= lastStep * kelvin;
    const trusted = small || (kelvin + step > low && kelvin + step < high && abs(step) < 0.9 * stride);
    const next = trusted ? kelvin + step : 0.5 * (low + high);
    stride = abs(next - kelvin);
    kelvin = done ? kelvin : next;
    done = done || small || high - low <= (byRegions ? ROUGH_STEP : 1e-15) * kelvin;
  }
}
