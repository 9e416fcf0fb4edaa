import type { Command } from "commander";
import { together, togetherAsync } from "../../methods/ranks/agreement";
import type { Solver } from "../../solver";
import { openCase } from "../case-source";
import { addExamples, addSharedOptions, CASE_ARGUMENT, withSolver } from "../options";
import { OutputFolder } from "../output-folder";
import { concludeRun } from "../run/conclude";
import { isRunFile, recordRun } from "../run/record";
import type { Summary } from "../run/summary";
import { addMpiOption, type RankOptions, withRanks } from "../with-ranks";

async function start(solver: Solver, fileOrId: string, options: RankOptions): Promise<Summary> {
  const { ranks } = solver;
  const source = together(ranks, () => openCase(fileOrId, options.set));
  const flow = together(ranks, () => source.resolve());
  const [simulation, exact] = await togetherAsync(ranks, () =>
    source.locating(async () => [await solver.simulate(flow), solver.exact(flow)] as const),
  );
  const open = (): OutputFolder => OutputFolder.open(flow.name, options, (file) => isRunFile(flow.name, file));
  return recordRun(simulation, OutputFolder.shared(ranks, open), exact);
}

async function run(fileOrId: string, options: RankOptions): Promise<void> {
  const summary = await withRanks(options, (ranks, threads) =>
    withSolver({ ...options, threads }, (solver) => start(solver, fileOrId, options), ranks),
  );
  if (summary) concludeRun(summary, options);
}

export function define(command: Command): void {
  command
    .summary("run a case")
    .description("Runs a case, and writes its snapshots, history.csv, summary.json, report.html and a checkpoint.")
    .argument("<case>", CASE_ARGUMENT)
    .action(run);
  addMpiOption(addSharedOptions(command));
  addExamples(
    command,
    "sod",
    "sod --set grid.cells=1600 --set scheme.flux=roe",
    'blast-2d --set "grid.cells=[512, 512]" --set output.every=0.01 --threads 4',
    "my-case.yaml --out results --force --json",
  );
}
