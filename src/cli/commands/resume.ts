import type { Command } from "commander";
import { short } from "../../case/errors";
import type { Notes } from "../../methods/checkpoint/format";
import { Checkpoint } from "../../methods/checkpoint/read";
import { together, togetherAsync } from "../../methods/ranks/agreement";
import type { Solver } from "../../solver";
import { addExamples, addMachineOptions, repeated, withSolver } from "../options";
import { OutputFolder } from "../output-folder";
import { printWarnings } from "../print";
import { CHECKPOINT_FILE, openCheckpointFile, runFolderOf } from "../run/checkpoint-file";
import { concludeRun } from "../run/conclude";
import { isRunFile, recordRun, type RunRecord } from "../run/record";
import { snapshotNumber } from "../run/snapshots";
import type { Summary } from "../run/summary";
import { addMpiOption, type RankOptions, withRanks } from "../with-ranks";

/** Reads and checks all of a checkpoint that this rank needs, before any file is changed. */
async function restore(solver: Solver, given: string, overrides?: string[]) {
  const path = runFolderOf(given);
  const file = openCheckpointFile(path);
  try {
    const checkpoint = new Checkpoint(file);
    const simulation = await solver.simulate(checkpoint.case(overrides));
    checkpoint.restore(simulation);
    return { path, simulation, record: checkpoint.notes() as Notes<RunRecord> | undefined };
  } finally {
    file.close();
  }
}

async function carryOn(solver: Solver, given: string, { set, force = false }: RankOptions): Promise<Summary> {
  const { ranks } = solver;
  const { path, simulation, record } = await togetherAsync(ranks, () => restore(solver, given, set));
  const flow = simulation.case;
  const exact = together(ranks, () => solver.exact(flow));
  // A checkpoint from the library has no record, so all of the run's files are still to come.
  const isAhead = (file: string): boolean =>
    record
      ? snapshotNumber(flow.name, file) >= record.value.snapshots.length
      : file !== CHECKPOINT_FILE && isRunFile(flow.name, file);
  const folder = OutputFolder.shared(ranks, () => OutputFolder.reopen(path, force, isAhead));
  if (ranks.rank === 0 && simulation.time >= flow.time.end) {
    printWarnings([`this run has reached its end, t = ${short(flow.time.end)}; to go on, add --set time.end=<later>`]);
  }
  return recordRun(simulation, folder, exact, record);
}

async function resume(given: string, options: RankOptions): Promise<void> {
  const summary = await withRanks(options, (ranks, threads) =>
    withSolver({ ...options, threads }, (solver) => carryOn(solver, given, options), ranks),
  );
  if (summary) concludeRun(summary, options);
}

export function define(command: Command): void {
  command
    .summary("continue a run from its checkpoint")
    .description("Continues a run in its own folder, to the same bits as if it had never stopped.")
    .argument("<dir>", `the folder of the run, which holds its ${CHECKPOINT_FILE}`)
    .option("--set <key=value>", "change time.end or a key of output; repeatable", repeated)
    .option("--force", "write over files that have the names of later snapshots")
    .action(resume);
  addMpiOption(addMachineOptions(command));
  addExamples(command, "runs/blast-2d", "runs/sod --set time.end=0.4 --set output.every=0.05");
}
