import { MemoryLimitError, platform, type Runtime } from "../../bindings";
import { InputError } from "../case/errors";
import type { Case } from "../case/types";
import { methods } from "./registry";
import type { Stepper } from "./types";

/** Cells per thread below which another thread does not pay; a count that the user asks for is trusted further. */
const WORK_PER_THREAD = { chosen: 8192, asked: 512 };

export function threadsFor(work: number, asked?: number): number {
  const useful = Math.floor(work / (asked === undefined ? WORK_PER_THREAD.chosen : WORK_PER_THREAD.asked));
  return Math.max(1, Math.min(useful, asked ?? platform.cores, platform.maximumThreads));
}

export async function createStepper(flow: Case, runtime: Runtime, threads?: number): Promise<Stepper> {
  try {
    return await methods[flow.scheme.method].create(flow, { runtime, threadsFor: (work) => threadsFor(work, threads) });
  } catch (error) {
    if (!(error instanceof MemoryLimitError)) throw error;
    const { cells } = flow.grid;
    const scale = 0.97 * (error.limit / error.bytes) ** (1 / cells.length);
    const fitting = cells.map((count) => Math.max(1, Math.floor(count * scale)));
    const message = `this grid is past the memory limit: ${error.message}; about [${fitting.join(", ")}] cells would fit`;
    throw new InputError(message, ["grid", "cells"]);
  }
}
