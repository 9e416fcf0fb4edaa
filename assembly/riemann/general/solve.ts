// The exact Riemann solver for any two convex equations of state. As for stiffened gases, a vacuum opens at the pressure
// at which the first side runs out of matter, and the other side then ends at a free surface.
import { abs, Ptr, read, write } from "../../lanes";
import { blend } from "../blend";
import { ITERATIONS, LEFT, RIGHT, SIDE_U, STAR_P, VACUUM } from "../fan-rows";
import { BEYOND_DOUBLES, FAULT, FAULT_RHO, UNPHYSICAL } from "./records";
import { findStar, reachCommon, softest } from "./star";
import { storeWave, vet } from "./wave";
import {
  EMPTIED,
  endSound,
  FLUX_GUESS,
  GAIN,
  OUTCOME,
  RHO_0,
  RHO_END,
  SOUND_0,
  startWave,
  waveOf,
} from "./wave-record";

/** Copies a wave's fault, if it has one, to its side of the block. */
function noteFault(side: Ptr, wave: Ptr, fault: i32): bool {
  write(side, FAULT, f64(fault > 0 ? fault : 0));
  write(side, FAULT_RHO, read(wave, RHO_END));
  return fault > 0;
}

function noteFaults(fan: Ptr, left: i32, right: i32): bool {
  const onLeft = noteFault(fan + LEFT, waveOf(0), left);
  return noteFault(fan + RIGHT, waveOf(1), right) || onLeft;
}

/** Chen et al. (2019), eq. 25. */
function fluxGuess(other: Ptr, u: f64): f64 {
  return 10 * read(other, RHO_0) * (abs(u) + read(other, SOUND_0));
}

function admittance(wave: Ptr): f64 {
  return 1 / (read(wave, RHO_END) * endSound(wave));
}

function solveFan(eosLeft: Ptr, eosRight: Ptr, fan: Ptr): void {
  const l = waveOf(0);
  const r = waveOf(1);
  const uL = read(fan + LEFT, SIDE_U);
  const uR = read(fan + RIGHT, SIDE_U);
  write(fan, STAR_P, NaN);
  write(fan, ITERATIONS, 0);
  const validL = startWave(l, eosLeft, fan + LEFT) && abs(uL) < Infinity;
  const validR = startWave(r, eosRight, fan + RIGHT) && abs(uR) < Infinity;
  if (noteFaults(fan, validL ? 0 : UNPHYSICAL, validR ? 0 : UNPHYSICAL)) return;
  write(l, FLUX_GUESS, fluxGuess(r, uR));
  write(r, FLUX_GUESS, fluxGuess(l, uL));

  const emptyL = read(l, RHO_0) === 0;
  const emptyR = read(r, RHO_0) === 0;
  let q = 0.0;
  if (emptyL || emptyR) reachCommon(emptyL ? r : l, 0);
  else q = findStar(fan, uR - uL);
  const vacuum = emptyL || emptyR || i32(read(l, OUTCOME)) === EMPTIED || i32(read(r, OUTCOME)) === EMPTIED;
  if (noteFaults(fan, i32(read(l, OUTCOME)), i32(read(r, OUTCOME))) || noteFaults(fan, vet(l), vet(r))) return;

  // Kamm (2015, eq. 50) takes the plain mean. Weights keep the round-off of a light gas out of a heavy one.
  const endL = uL - read(l, GAIN);
  const endR = uR + read(r, GAIN);
  if (noteFaults(fan, abs(endL) < Infinity ? 0 : BEYOND_DOUBLES, abs(endR) < Infinity ? 0 : BEYOND_DOUBLES)) return;
  const contact = blend(endL, admittance(l), endR, admittance(r));
  storeWave(l, fan + LEFT, -1, emptyL ? endR : vacuum ? endL : contact);
  storeWave(r, fan + RIGHT, 1, emptyR ? endL : vacuum ? endR : contact);
  write(fan, STAR_P, q - softest());
  write(fan, VACUUM, vacuum ? 1.0 : 0.0);
}

/** Solves the first `count` problems of a block, between the materials of two EOS records. */
export function solveGeneralFans(eosLeft: Ptr, eosRight: Ptr, fans: Ptr, count: i32): void {
  for (let i = 0; i < count; i++) solveFan(eosLeft, eosRight, fans + i);
}
