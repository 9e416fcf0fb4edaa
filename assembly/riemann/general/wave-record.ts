// The wave on one side while it is being solved. Pressures here are measured from that side's vacuum, q = p + pInf, and
// velocities are gains: outward, and relative to the outer state. So both sides run the same code, and mirror to the bit.
import { describeStates } from "../../eos/linked";
import { P_INF } from "../../eos/record";
import { ABOVE_VACUUM, BY_PRESSURE, INTERNAL, MODULUS, STATE_SLOTS } from "../../eos/state";
import { P, Ptr, read, readInt, RHO, ROW, sqrt, write, writeInt } from "../../lanes";
import { SIDE_P, SIDE_RHO } from "../fan-rows";

/** SOLVER_SCRATCH doubles of this thread's own. */
declare const solverScratch: Ptr;
export declare const method: Ptr;

// The outer state. The address of its EOS comes first.
export const RHO_0: i32 = 1;
export const Q_0: i32 = 2;
export const MODULUS_0: i32 = 3;
export const SOUND_0: i32 = 4;
export const ENERGY_0: i32 = 5;
// The state that the wave has reached.
export const RHO_END: i32 = 6;
export const Q_END: i32 = 7;
export const MODULUS_END: i32 = 8;
export const GAIN: i32 = 9;
/** The density at which a fan was first seen to steepen, or 0. */
export const STEEPENS_AT: i32 = 10;
/** The mass flux from which nested bisection looks for a shock. */
export const FLUX_GUESS: i32 = 11;
/** What the last search for the wave came to: REACHED, EMPTIED or a fault of records.ts. */
export const OUTCOME: i32 = 12;
const WAVE_SIZE: i32 = 16;

export const REACHED: i32 = 0;
/** The fan ended in a vacuum, above the pressure that was asked for. */
export const EMPTIED: i32 = -1;

/** The record of the left side (0) or the right one (1). */
export function waveOf(side: i32): Ptr {
  return solverScratch + STATE_SLOTS * ROW + side * WAVE_SIZE;
}

export function rootRecord(): Ptr {
  return waveOf(2);
}

/** Room for 40 doubles. */
export function tableau(): Ptr {
  return waveOf(3);
}

export function eosOf(wave: Ptr): Ptr {
  return readInt(wave);
}

export function pInfOf(wave: Ptr): f64 {
  return read(eosOf(wave), P_INF);
}

/** The bulk modulus of a state, or NaN if the EOS does not admit it. */
export function probe(wave: Ptr, rho: f64, q: f64): f64 {
  write(solverScratch, RHO, rho);
  write(solverScratch, P, q);
  describeStates(eosOf(wave), BY_PRESSURE | ABOVE_VACUUM, solverScratch, 1);
  const modulus = read(solverScratch, MODULUS);
  return modulus > 0 && modulus < Infinity ? modulus : NaN;
}

/** Of the last probe. It differs from what was given only in a barotropic fluid. */
export function probedPressure(): f64 {
  return read(solverScratch, P);
}

/** Of the last probe, per mass. */
export function probedEnergy(): f64 {
  return read(solverScratch, INTERNAL) / read(solverScratch, RHO);
}

export function moveTo(wave: Ptr, rho: f64, q: f64, modulus: f64, gain: f64): void {
  write(wave, RHO_END, rho);
  write(wave, Q_END, q);
  write(wave, MODULUS_END, modulus);
  write(wave, GAIN, gain);
}

export function rewind(wave: Ptr): void {
  moveTo(wave, read(wave, RHO_0), read(wave, Q_0), read(wave, MODULUS_0), 0);
  write(wave, STEEPENS_AT, 0);
}

export function endSound(wave: Ptr): f64 {
  return read(wave, RHO_END) > 0 ? sqrt(read(wave, MODULUS_END) / read(wave, RHO_END)) : 0.0;
}

/** Starts a wave from one side of a block of problems. False if its state is neither physical nor a vacuum. */
export function startWave(wave: Ptr, eos: Ptr, side: Ptr): bool {
  const rho = read(side, SIDE_RHO);
  writeInt(wave, 0, eos);
  const modulus = probe(wave, rho, read(side, SIDE_P) + read(eos, P_INF));
  write(wave, RHO_0, rho);
  write(wave, Q_0, rho === 0 ? 0.0 : probedPressure());
  write(wave, MODULUS_0, modulus);
  write(wave, SOUND_0, rho === 0 ? 0.0 : sqrt(modulus / rho));
  write(wave, ENERGY_0, probedEnergy());
  write(wave, FLUX_GUESS, 0);
  write(wave, OUTCOME, REACHED);
  rewind(wave);
  return read(wave, SOUND_0) < Infinity;
}
