import { MemoryLimitError, platform, type Runtime } from "../../bindings";
import { InputError } from "../case/errors";
import type { Case } from "../case/types";
import { ALONE, type Ranks } from "./ranks/ranks";
import { methods } from "./registry";
import type { Stepper } from "./types";

/** Cells per thread below which another thread does not pay; a count that the user asks for is trusted further. */
const WORK_PER_THREAD = { chosen: 8192, asked: 512 };

export function threadsFor(work: number, asked?: number): number {
  const useful = Math.floor(work / (asked === undefined ? WORK_PER_THREAD.chosen : WORK_PER_THREAD.asked));
  return Math.max(1, Math.min(useful, asked ?? platform.cores, platform.maximumThreads));
}

function checkSplits({ scheme: { method } }: Case, { count }: Ranks): void {
  if (count === 1 || methods[method].splits) return;
  const able = Object.keys(methods).filter((name) => methods[name].splits);
  const advice = `run it as one process, which may have many threads, or use ${able.join(" or ")}`;
  throw new InputError(`the ${method} method cannot be split among MPI ranks; ${advice}`, ["scheme", "method"]);
}

export async function createStepper(flow: Case, runtime: Runtime, threads?: number, ranks = ALONE): Promise<Stepper> {
  checkSplits(flow, ranks);
  let stepper: Stepper | undefined;
  try {
    const resources = { runtime, ranks, threadsFor: (work: number) => threadsFor(work, threads) };
    stepper = methods[flow.scheme.method].create(flow, resources);
    await stepper.start();
    return stepper;
  } catch (error) {
    stepper?.dispose();
    if (!(error instanceof MemoryLimitError)) throw error;
    const { cells } = flow.grid;
    const scale = 0.97 * (error.limit / error.bytes) ** (1 / cells.length);
    const fitting = cells.map((count) => Math.max(1, Math.floor(count * scale)));
    const message = `this grid is past the memory limit: ${error.message}; about [${fitting.join(", ")}] cells would fit`;
    const enough = Math.ceil((1.1 * ranks.count * error.bytes) / error.limit);
    const split = methods[flow.scheme.method].splits ? `, or this grid on about ${enough} MPI ranks` : "";
    throw new InputError(message + split, ["grid", "cells"]);
  }
}
