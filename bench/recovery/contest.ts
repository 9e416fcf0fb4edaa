// Our recoveries and their rivals on the same random states.
import * as record from "../../assembly/models/relativistic/records";
import type * as Rivals from "../../assembly/modules/bench-recovery";
import * as names from "../../assembly/rivals/names";
import type { Runtime } from "../../bindings";
import type { Eos } from "../../src/index";
import { recoveryMethods } from "../../src/methods/recovery";
import { BATCH_SIZE, RecoveryBatch } from "../../src/methods/recovery/batch";
import { conservedOf, type Random, randomState, type SampleSet, seeded } from "./samples";

const RIVALS: Record<string, number> = {
  "mm-1dnr": names.MM_1DNR,
  "nh-fp": names.NH_FP,
  "nh-fp-aitken": names.NH_FP_AITKEN,
  "pl-brent": names.PL_BRENT,
  "ng-2dnr": names.NG_2DNR,
  "gr-2dnr": names.GR_2DNR,
  "cf-2dnr": names.CF_2DNR,
};

export const CONTESTANTS = [...Object.keys(recoveryMethods), ...Object.keys(RIVALS)];

export interface Contestant {
  batch: RecoveryBatch<unknown>;
  recover(count: number): void;
}

export function rivalBatch(runtime: Runtime): RecoveryBatch<typeof Rivals> {
  return new RecoveryBatch(runtime, "bench-recovery");
}

export function contestant(runtime: Runtime, name: string): Contestant {
  if (name in RIVALS) {
    const batch = rivalBatch(runtime);
    return { batch, recover: (count) => batch.call.recoverByRival(batch.cells, BATCH_SIZE, count, RIVALS[name]) };
  }
  const batch = new RecoveryBatch(runtime);
  return { batch, recover: (count) => recoveryMethods[name as keyof typeof recoveryMethods](batch, count) };
}

/**
 * Fills a batch with random states, and returns their velocities. The methods in two unknowns need a guess: the
 * density, the pressure and the four-velocity are each off by up to 10 %.
 */
export function fillBatch(
  batch: RecoveryBatch<unknown>,
  eos: Eos,
  set: SampleSet,
  count: number,
  random: Random,
): number[][] {
  batch.useEos(eos);
  return Array.from({ length: count }, (_, n) => {
    const state = randomState(set, random);
    const { D, E, m, B } = conservedOf(eos, state);
    const [rho, p, ...u] = [state.rho, state.p, ...state.v.map((speed) => (speed * D) / state.rho)].map(
      (value) => value * (0.9 + 0.2 * random()),
    );
    const guess = [rho, p, NaN, ...u.map((component) => component / Math.hypot(1, ...u))];
    [D, E, ...m, ...B, ...guess].forEach((value, slot) => (batch.slots[slot][n] = value));
    return state.v;
  });
}

export interface Score {
  /** Runs with an unphysical iterate, and runs with no physical answer. */
  nonPcp: number;
  failures: number;
  /** The rest are over the runs that succeed. The error is |v' - v|. */
  meanIterations: number;
  maxIterations: number;
  meanError: number;
  maxError: number;
  /** The share of runs that start from xi_d. */
  cheapStarts: number;
}

/** A kernel takes one EOS at a time, so an ideal gas keeps its random gamma for this many states. */
const STATES_PER_GAMMA = 50;

/** `type` names the EOS. Every method sees the same states. */
export function score(runtime: Runtime, name: string, set: SampleSet, type: string, samples: number): Score {
  const { batch, recover } = contestant(runtime, name);
  const { slots } = batch;
  const random = seeded(set);
  const sum = { nonPcp: 0, failures: 0, iterations: 0, maxIterations: 0, error: 0, maxError: 0, cheap: 0 };
  for (let done = 0; done < samples; done += STATES_PER_GAMMA) {
    const count = Math.min(STATES_PER_GAMMA, samples - done);
    const velocities = fillBatch(batch, { type, gamma: 2 - random() }, set, count, random);
    recover(count);
    velocities.forEach((v, n) => {
      const failed = slots[record.FOUND_OUTCOME][n] !== record.RECOVERED;
      if (failed || slots[record.FOUND_STRAYS][n] > 0) sum.nonPcp++;
      if (failed) return void sum.failures++;
      const error = Math.hypot(...v.map((speed, axis) => slots[record.FOUND_VELOCITY + axis][n] - speed));
      const iterations = slots[record.FOUND_ITERATIONS][n];
      sum.iterations += iterations;
      sum.maxIterations = Math.max(sum.maxIterations, iterations);
      sum.error += error;
      sum.maxError = Math.max(sum.maxError, error);
      sum.cheap += slots[record.FOUND_CHEAP_START][n];
    });
  }
  const { iterations, error, cheap, ...counts } = sum;
  const successes = samples - sum.failures;
  return {
    ...counts,
    meanIterations: iterations / successes,
    meanError: error / successes,
    cheapStarts: cheap / successes,
  };
}
