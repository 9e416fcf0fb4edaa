// From an integrator's table to the sweeps of one step.
import * as record from "../../assembly/methods/cells/stage-record";
import type { Ptr } from "../../bindings";
import { type IntegratorEntry, integrators, type Stage } from "./integrators";

/** One stage: target = base + sum of weight (state - base) + step * rate of change of source. */
export interface StagePlan {
  source: Ptr;
  target: Ptr;
  base: Ptr;
  terms: { state: Ptr; weight: number }[];
  step: number;
  /** That of the source. */
  time: number;
}

export type Staged = IntegratorEntry & Record<"buffers" | "weights", number[]>;

/** Which buffer each stage writes, counting from 0: the first that holds nothing still to be read. */
function stageBuffers(stages: Stage[]): number[] {
  const buffers: number[] = [];
  stages.forEach((_, now) => {
    const needed = buffers.filter((_, k) => k === now - 1 || stages.slice(now).some((stage) => stage.blend[k]));
    let free = 0;
    while (needed.includes(free)) free++;
    buffers.push(free);
  });
  return buffers;
}

/** The share of the step for which each stage's rate of change acts, in the end: Butcher's weights. */
function stageWeights(stages: Stage[]): number[] {
  const rows: number[][] = [];
  stages.forEach(({ blend, step }, now) =>
    rows.push(stages.map((_, n) => blend.reduce((sum, weight, k) => sum + weight * rows[k][n], n === now ? step : 0))),
  );
  return rows[rows.length - 1];
}

export function staged(name: string): Staged {
  const integrator = integrators[name];
  return { ...integrator, buffers: stageBuffers(integrator.stages), weights: stageWeights(integrator.stages) };
}

/** The plans of a step's stages, which start from `base` and may write to any of `free`. */
export function planStages(
  { stages, buffers }: Staged,
  base: Ptr,
  free: Ptr[],
  time: number,
  step: number,
): StagePlan[] {
  return stages.map((stage, n) => ({
    source: n === 0 ? base : free[buffers[n - 1]],
    target: free[buffers[n]],
    base,
    terms: stage.blend.flatMap((weight, k) => (weight ? [{ state: free[buffers[k]], weight }] : [])),
    step: stage.step * step,
    time: time + stage.time * step,
  }));
}

/** Describes a stage to the kernels, as one in which no cell is troubled yet. */
export function writeStage(stage: Float64Array, plan: StagePlan): void {
  stage[record.SOURCE] = plan.source;
  stage[record.TARGET] = plan.target;
  stage[record.BASE] = plan.base;
  stage[record.STEP] = plan.step;
  stage[record.TIME] = plan.time;
  stage[record.CAREFUL] = 0;
  stage[record.TERM_COUNT] = plan.terms.length;
  plan.terms.forEach(({ state, weight }, n) => stage.set([state, weight], record.TERMS + 2 * n));
}
