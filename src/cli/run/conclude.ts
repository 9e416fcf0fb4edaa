import { join } from "node:path";
import { short } from "../../case/errors";
import { RunFailure } from "../failure";
import { REPORT_FILE } from "../output-folder";
import { printResult, printWarnings } from "../print";
import { STOP_SIGNALS } from "./signals";
import { describeSummary, type Summary } from "./summary";

/** Shells give a process that a signal ends this status plus the signal's number. */
const SIGNALLED = 128;

/** Tells the user how a run ended, and sets the exit status. */
export function concludeRun(summary: Summary, options: { json?: boolean }): void {
  const { folder, signal, failure } = summary;
  printWarnings(summary.warnings);
  printResult(options, summary, () => [
    ...describeSummary(summary),
    `Report: ${join(folder, REPORT_FILE)}`,
    signal !== undefined && `To continue: hugoniot resume ${/\s/.test(folder) ? `"${folder}"` : folder}`,
  ]);
  if (signal) process.exitCode = SIGNALLED + STOP_SIGNALS[signal];
  if (failure) {
    const kept = join(folder, summary.snapshots.at(-1)!.file);
    throw new RunFailure(`${failure.message}\nThe last good state, at t = ${short(summary.time)}, is in ${kept}`);
  }
}
