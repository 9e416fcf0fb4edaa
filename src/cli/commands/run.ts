import { join } from "node:path";
import type { Command } from "commander";
import { short } from "../../case/errors";
import { openCase } from "../case-source";
import { RunFailure } from "../failure";
import { addExamples, addSharedOptions, CASE_ARGUMENT, type SharedOptions, withSolver } from "../options";
import { OutputFolder, REPORT_FILE } from "../output-folder";
import { printResult, printWarnings } from "../print";
import { isRunFile, recordRun } from "../run/record";
import { describeSummary } from "../run/summary";

async function run(fileOrId: string, options: SharedOptions): Promise<void> {
  const source = openCase(fileOrId, options.set);
  const flow = source.resolve();
  const summary = await withSolver(options, async (solver) => {
    const [simulation, exact] = await source.locating(
      async () => [await solver.simulate(flow), solver.exact(flow)] as const,
    );
    const folder = OutputFolder.open(flow.name, options, (file) => isRunFile(flow.name, file));
    return recordRun(simulation, folder, exact);
  });
  printWarnings(summary.warnings);
  printResult(options, summary, () => [...describeSummary(summary), `Report: ${join(summary.folder, REPORT_FILE)}`]);
  if (summary.failure) {
    const kept = join(summary.folder, summary.snapshots.at(-1)!.file);
    throw new RunFailure(
      `${summary.failure.message}\nThe last good state, at t = ${short(summary.time)}, is in ${kept}`,
    );
  }
}

export function define(command: Command): void {
  command
    .summary("run a case")
    .description("Runs a case, and writes its snapshots, history.csv, summary.json and report.html.")
    .argument("<case>", CASE_ARGUMENT)
    .action(run);
  addSharedOptions(command);
  addExamples(
    command,
    "sod",
    "sod --set grid.cells=1600 --set scheme.flux=roe",
    'blast-2d --set "grid.cells=[512, 512]" --set output.every=0.01 --threads 4',
    "my-case.yaml --out results --force --json",
  );
}
