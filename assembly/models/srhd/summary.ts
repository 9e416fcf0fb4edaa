// What the fluxes need to know of a row of states. The rows MASS and ENERGY are the conserved variables.
import { fluidHeat, fluidSoundSquared, restDensity } from "../../eos/relativistic-fluid";
import { ENERGY, LANES, load, MASS, P, Ptr, RHO, ROW, sqrt, store } from "../../lanes";
import { eos, fourSpeedSquared, movingEnergy, soundDivisor, soundDrift, soundSpread, transverseSquared } from "./fluid";

/** The momentum over the four-velocity. */
export const WEIGHT: i32 = 2 * ROW;
/** Along the normal: the three-velocity, and the two speeds of sound. */
export const SPEED: i32 = 3 * ROW;
export const SLOW: i32 = 4 * ROW;
export const FAST: i32 = 5 * ROW;
/** Three rows for a flux's own use. */
export const FREE_ROWS: i32 = 6 * ROW;

/** SUMMARY_ROWS rows each, of this thread's own. */
export declare const leftSummary: Ptr;
export declare const rightSummary: Ptr;

export function summarise(states: Ptr, summary: Ptr, count: i32, normal: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const state = states + i;
    const rho = load(state, RHO);
    const p = load(state, P);
    const rest = restDensity(eos, rho);
    const heat = fluidHeat(eos, rho, p);
    const soundSquared = fluidSoundSquared(eos, rho, p, heat);
    const speedSquared = fourSpeedSquared(state);
    const lorentz = sqrt(1 + speedSquared);
    const divisor = soundDivisor(speedSquared, soundSquared);
    // One division serves three.
    const both = lorentz * (lorentz + 1);
    const perAll = 1 / (both * divisor);
    const perBoth = perAll * divisor;
    const drift = soundDrift(load(state, normal), lorentz, soundSquared);
    const spread = soundSpread(transverseSquared(state, normal), soundSquared);
    store(summary + i, MASS, rest * lorentz);
    store(summary + i, ENERGY, movingEnergy(rest, heat, p, speedSquared, perBoth * (1 + speedSquared)));
    store(summary + i, WEIGHT, (rest + heat) * lorentz);
    store(summary + i, SPEED, load(state, normal) * (perBoth * (lorentz + 1)));
    store(summary + i, SLOW, (drift - spread) * (perAll * both));
    store(summary + i, FAST, (drift + spread) * (perAll * both));
  }
}
