import { clamp, P, Ptr, read, RHO, U, write } from "../../lanes";
import {
  HEAD,
  LEFT,
  RIGHT,
  SAMPLE_SIDE,
  SAMPLE_SOUND,
  SIDE_P,
  SIDE_RHO,
  SIDE_SOUND,
  SIDE_U,
  STAR_P,
  STAR_RHO,
  STAR_SOUND,
  STAR_U,
  TAIL,
} from "../fan-rows";
import { followIsentrope } from "./fan";
import { walkInSteps } from "./fixed-steps";
import { reach } from "./wave";
import { EMPTIED, endSound, GAIN, pInfOf, Q_END, REACHED, RHO_END, startWave, waveOf } from "./wave-record";

function storeSample(sample: Ptr, rho: f64, u: f64, p: f64, c: f64): void {
  write(sample, RHO, rho);
  write(sample, U, u);
  write(sample, P, p);
  write(sample, SAMPLE_SOUND, c);
}

/** By the rules of ../sample.ts. Inside a fan, the isentrope is followed again up to the characteristic `xi`. */
function sampleFan(eosLeft: Ptr, eosRight: Ptr, fan: Ptr, xi: f64, sample: Ptr): void {
  const edgeL = read(fan + LEFT, STAR_U);
  const edgeR = read(fan + RIGHT, STAR_U);
  const pStar = read(fan, STAR_P);
  const onLeft = xi <= edgeL && read(fan + LEFT, SIDE_RHO) > 0;
  const empty = !onLeft && !(xi >= edgeR && read(fan + RIGHT, SIDE_RHO) > 0);
  const outward = onLeft ? -1.0 : 1.0;
  const side = fan + (onLeft ? LEFT : RIGHT);
  write(sample, SAMPLE_SIDE, empty ? 0.0 : outward);
  if (pStar !== pStar) storeSample(sample, NaN, NaN, NaN, NaN);
  else if (empty) storeSample(sample, 0, clamp(xi, edgeL, edgeR), pStar, 0);
  else if (outward * (xi - read(side, HEAD)) >= 0) {
    storeSample(sample, read(side, SIDE_RHO), read(side, SIDE_U), read(side, SIDE_P), read(side, SIDE_SOUND));
  } else if (outward * (xi - read(side, TAIL)) <= 0) {
    storeSample(sample, read(side, STAR_RHO), read(side, STAR_U), pStar, read(side, STAR_SOUND));
  } else {
    const wave = waveOf(0);
    startWave(wave, onLeft ? eosLeft : eosRight, side);
    followIsentrope(wave, pStar + pInfOf(wave), outward * (xi - read(side, SIDE_U)), false);
    const u = read(side, SIDE_U) + outward * read(wave, GAIN);
    storeSample(sample, read(wave, RHO_END), u, read(wave, Q_END) - pInfOf(wave), endSound(wave));
  }
}

/** Samples each of `count` solved problems at its own entry of the row `xi`. */
export function sampleGeneralFans(eosLeft: Ptr, eosRight: Ptr, fans: Ptr, xi: Ptr, samples: Ptr, count: i32): void {
  for (let i = 0; i < count; i++) sampleFan(eosLeft, eosRight, fans + i, read(xi, i), samples + i);
}

/** The outward velocity that a side gains through a wave to the pressure `p`, or NaN if it has no such wave. */
export function gainAt(eos: Ptr, side: Ptr, p: f64): f64 {
  const wave = waveOf(0);
  startWave(wave, eos, side);
  const q = p + pInfOf(wave);
  const outcome = reach(wave, q);
  return outcome === REACHED || (outcome === EMPTIED && q === 0) ? read(wave, GAIN) : NaN;
}

/** Writes the nodes of a fan that was solved in fixed steps. Their speeds are gains, and their pressures p + pInf. */
export function traceSteps(eos: Ptr, side: Ptr, nodes: Ptr): void {
  startWave(waveOf(0), eos, side);
  walkInSteps(waveOf(0), read(side, STAR_RHO), nodes);
}
