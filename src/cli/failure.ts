import { getSystemErrorMap } from "node:util";
import { FlowError, InputError } from "../case/errors";
import { describeError } from "../case/locate";
import { printError } from "./print";

export const EXIT = { success: 0, failedRun: 1, badInput: 2 } as const;

/** Work that began and could not be finished, for a reason that is no fault of the program's. */
export class RunFailure extends Error {
  override readonly name = "RunFailure";
}

/** What the operating system said, such as "no space left on device". Any other error is thrown on. */
export function systemReason(error: unknown): string {
  const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  if (reason === undefined) throw error;
  return reason;
}

/** Prints why a command stopped, and returns the exit status. Only a fault of the program's own shows its stack. */
export function reportFailure(error: unknown, speaker = ""): number {
  if (error instanceof InputError) {
    printError(speaker + describeError(error));
    return EXIT.badInput;
  }
  const expected = error instanceof FlowError || error instanceof RunFailure;
  printError(speaker + (expected ? error.message : String((error as Error).stack ?? error)));
  return EXIT.failedRun;
}
