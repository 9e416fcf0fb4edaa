import { FlowError, type FlowFailure, InputError, short } from "../../case/errors";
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

/** Runs to the end under a progress bar. If the flow goes wrong, says how; the last good state is then kept. */
export async function advance(
  simulation: Simulation,
  label: string,
  hooks: RunOptions = {},
): Promise<Failure | undefined> {
  const bar = await startProgressBar(label);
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
    return failureOf(error);
  } finally {
    bar.stop();
  }
}
