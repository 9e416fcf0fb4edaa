// One step along an isentrope, by extrapolated midpoint rules (Gragg 1965; Bulirsch and Stoer 1966). The order rises
// until the step is exact to the tolerance, so a weak wave costs a few evaluations and a deep fan takes long strides.
// Per unit of ln rho, the density, pressure and gain change by rho, rho c^2 and c (Kamm 2015, eqs. 30-31).
import { isPiecewise } from "../../eos/request";
import { abs, greater, Ptr, read, sqrt, write } from "../../lanes";
import { endSound, eosOf, MODULUS_END, probe, Q_END, RHO_END, tableau } from "./wave-record";

export const MOST_LEVELS: i32 = 7;
const TOLERANCE: f64 = 1e-13;
/** High orders gain nothing across the kinks of a table. */
const PIECEWISE_TOLERANCE: f64 = 1e-10;

/** Of the last step, the change in density (0), pressure (1) or gain (2). */
export function changeIn(variable: i32): f64 {
  return read(tableau(), variable);
}

/** The changes by `parts` midpoint steps, into three doubles at `out`. */
function midpoints(wave: Ptr, length: f64, inPressure: bool, parts: i32, out: Ptr): void {
  const rho0 = read(wave, RHO_END);
  const q0 = read(wave, Q_END);
  const h = length / f64(parts);
  const first = inPressure ? h / read(wave, MODULUS_END) : h;
  let rhoBefore = 0.0;
  let qBefore = 0.0;
  let gainBefore = 0.0;
  let dRho = first * rho0;
  let dQ = first * read(wave, MODULUS_END);
  let dGain = first * endSound(wave);
  for (let n = 1; n < parts; n++) {
    const rho = rho0 + dRho;
    const modulus = probe(wave, rho, q0 + dQ);
    const leap = inPressure ? (2 * h) / modulus : 2 * h;
    const rhoAfter = rhoBefore + leap * rho;
    const qAfter = qBefore + leap * modulus;
    const gainAfter = gainBefore + leap * sqrt(modulus / rho);
    rhoBefore = dRho;
    qBefore = dQ;
    gainBefore = dGain;
    dRho = rhoAfter;
    dQ = qAfter;
    dGain = gainAfter;
  }
  write(out, 0, dRho);
  write(out, 1, dQ);
  write(out, 2, dGain);
}

/**
 * Tries a step of `length` in ln rho, or in pressure, from the end of the wave, which stays where it is.
 * Returns the number of levels that it took, or 0 if the step is too long.
 */
export function tryStep(wave: Ptr, length: f64, inPressure: bool): i32 {
  const table = tableau();
  const tolerance = isPiecewise(eosOf(wave)) ? PIECEWISE_TOLERANCE : TOLERANCE;
  for (let level = 0; level < MOST_LEVELS; level++) {
    midpoints(wave, length, inPressure, 2 * level + 2, table + 3 * level);
    let error = 0.0;
    for (let variable = 0; variable < 3; variable++) {
      let correction = 0.0;
      for (let k = level - 1; k >= 0; k--) {
        const ratio = f64(level + 1) / f64(k + 1);
        const finer = read(table, 3 * k + 3 + variable);
        correction = (finer - read(table, 3 * k + variable)) / (ratio * ratio - 1);
        write(table, 3 * k + variable, finer + correction);
      }
      const scale = variable === 0 ? read(wave, RHO_END) : variable === 1 ? read(wave, MODULUS_END) : endSound(wave);
      error = greater(error, abs(correction) / scale);
    }
    if (changeIn(2) !== changeIn(2)) return 0;
    if (level > 0 && error <= tolerance) return level + 1;
  }
  return 0;
}
