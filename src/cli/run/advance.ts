import { FlowError, type FlowFailure, InputError, short } from "../../case/errors";
import { isAgreed } from "../../methods/ranks/agreement";
import type { RunOptions, Simulation } from "../../methods/simulation";
import { startProgressBar } from "../progress";

/** Why a run stopped early, with the place where the method knows it. */
export type Failure = { message: string } & Partial<FlowFailure>;

function failureOf(error: unknown): Failure {
  if (error instanceof FlowError) {
    const { message, problem, variable, cell, position, time, advice } = error;
    return { message, problem, variable, cell, position, time, advice };
  }
  // Input that goes wrong only in mid-run, and a time step that has shrunk to nothing, have no one cell.
  if (error instanceof InputError || (error as Error).constructor === Error)
    return { message: (error as Error).message };
  throw error;
}

/**
 * Runs to the end, or until aborted, under a progress bar if there is a label.
 * If the flow goes wrong, says how; the last good state is then kept.
 */
export async function advance(
  simulation: Simulation,
  label: string | undefined,
  hooks: RunOptions = {},
): Promise<Failure | undefined> {
  const { ranks } = simulation.partition;
  const bar = await startProgressBar(label ?? "", label !== undefined && ranks.rank === 0);
  try {
    await simulation.run({
      ...hooks,
      onProgress(progress) {
        bar.update(progress.fraction, `t = ${short(progress.time)}  step ${progress.steps}`);
        hooks.onProgress?.(progress);
      },
    });
    return undefined;
  } catch (error) {
    if (hooks.signal?.aborted && error === hooks.signal.reason) return undefined;
    if (!isAgreed(ranks, error)) throw error;
    return failureOf(error);
  } finally {
    bar.stop();
  }
}
