// The wave of one side, to a given pressure: a shock above the outer pressure, and a fan below it.
import { Ptr, read, write } from "../../lanes";
import { HEAD, SIDE_SOUND, SIDE_U, STAR_RHO, STAR_SOUND, STAR_U, STRENGTH, TAIL } from "../fan-rows";
import { CAREFUL_STRIDE, followIsentrope } from "./fan";
import { redoInSteps } from "./fixed-steps";
import { FAN_NOT_CONVEX, FAN_STEPS, SHOCK_LEAVES_EOS, SHOCK_NOT_CONVEX, TOO_FEW_STEPS } from "./records";
import { crossShock, isAdmissible, isWeak, shockSpeed } from "./shock";
import {
  endSound,
  method,
  MODULUS_0,
  OUTCOME,
  Q_0,
  Q_END,
  REACHED,
  RHO_0,
  RHO_END,
  SOUND_0,
  STEEPENS_AT,
} from "./wave-record";

function findWave(wave: Ptr, q: f64): i32 {
  if (read(wave, RHO_0) === 0) return REACHED;
  if (!isWeak(wave, q)) return crossShock(wave, q);
  const outcome = followIsentrope(wave, q, -Infinity, false);
  if (q >= read(wave, Q_0)) return outcome === REACHED ? REACHED : SHOCK_LEAVES_EOS;
  // An iterate that is too deep for the fixed steps keeps its adaptive fan; only the answer may not.
  if (outcome === REACHED && read(method, FAN_STEPS) > 0 && !redoInSteps(wave))
    followIsentrope(wave, q, -Infinity, false);
  return outcome;
}

/** Takes the wave to the pressure `q`. Returns its OUTCOME. */
export function reach(wave: Ptr, q: f64): i32 {
  const outcome = findWave(wave, q);
  write(wave, OUTCOME, f64(outcome));
  return outcome;
}

/** Checks the wave that was last reached, and returns its fault or 0. */
export function vet(wave: Ptr): i32 {
  const q = read(wave, Q_END);
  if (read(wave, RHO_0) === 0 || q === read(wave, Q_0)) return 0;
  if (q > read(wave, Q_0)) return isAdmissible(wave) ? 0 : SHOCK_NOT_CONVEX;
  const stepped = read(method, FAN_STEPS) > 0;
  if (stepped || read(wave, RHO_END) < (1 - CAREFUL_STRIDE) * read(wave, RHO_0)) {
    const outcome = followIsentrope(wave, q, -Infinity, true);
    if (outcome > 0) return outcome;
  }
  if (read(wave, STEEPENS_AT) > 0) {
    write(wave, RHO_END, read(wave, STEEPENS_AT));
    return FAN_NOT_CONVEX;
  }
  return stepped && !(read(wave, RHO_END) > 0 && redoInSteps(wave)) ? TOO_FEW_STEPS : 0;
}

/** Writes the star state and the speeds to a side of the block. A side that is given as a vacuum has no wave. */
export function storeWave(wave: Ptr, side: Ptr, outward: f64, uStar: f64): void {
  const empty = read(wave, RHO_0) === 0;
  const rise = read(wave, Q_END) - read(wave, Q_0);
  const head = empty ? uStar : read(side, SIDE_U) + outward * (rise > 0 ? shockSpeed(wave) : read(wave, SOUND_0));
  write(side, SIDE_SOUND, read(wave, SOUND_0));
  write(side, STAR_RHO, read(wave, RHO_END));
  write(side, STAR_U, uStar);
  write(side, STAR_SOUND, endSound(wave));
  write(side, HEAD, head);
  write(side, TAIL, rise > 0 ? head : uStar + outward * endSound(wave));
  write(side, STRENGTH, empty ? 0.0 : rise / read(wave, MODULUS_0));
}
