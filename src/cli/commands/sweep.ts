import { type Command, Option } from "commander";
import { InputError } from "../../case/errors";
import { unknownWord } from "../../case/nearest";
import { together, togetherAsync } from "../../methods/ranks/agreement";
import { ALONE, type Ranks } from "../../methods/ranks/ranks";
import type { Solver } from "../../solver";
import { openCase } from "../case-source";
import { addExamples, addSharedOptions, CASE_ARGUMENT, repeated, splitList, withSolver } from "../options";
import { OutputFolder } from "../output-folder";
import { startProgressBar } from "../progress";
import { type Crew, type OnOutcome, runPoints, serveOrders, WORKER_FLAG } from "../sweep/distribute";
import { type Parameter, pointsOf, readParameters, type SweepPoint } from "../sweep/grid";
import { runPointsOnRanks } from "../sweep/over-ranks";
import { runPoint } from "../sweep/point";
import { Results, SWEEP_FILES } from "../sweep/results";
import { addMpiOption, type RankOptions, withRanks } from "../with-ranks";

interface SweepOptions extends RankOptions {
  vary?: string[];
  show?: string[];
  worker?: boolean;
}

/** Takes the first step of one point after another, until each name has turned up among the measures. */
async function checkMeasures(solver: Solver, points: SweepPoint[], wanted: string[] = []): Promise<void> {
  const known = new Set<string>();
  const missing = (): string | undefined => wanted.find((name) => !known.has(name));
  for (const point of points) {
    if (missing() === undefined) return;
    for (const name of Object.keys((await runPoint(solver, point, 1)).measures)) known.add(name);
  }
  const name = missing();
  if (name !== undefined && known.size > 0) throw new InputError(`--show: ${unknownWord("measure", name, [...known])}`);
}

/** Whole points scale better than the threads of one, so threads get only what is left over. */
function crewFor({ threads, backend }: Solver, points: SweepPoint[]): Crew {
  const jobs = Math.min(threads, points.filter(({ flow }) => flow).length);
  return { jobs, threads: Math.floor(threads / jobs), backend };
}

async function plan(solver: Solver, fileOrId: string, options: SweepOptions): Promise<[Parameter[], SweepPoint[]]> {
  if (!options.vary)
    throw new InputError("say what to vary, as in --vary grid.cells=100,200 or --vary eos.gamma=1.2:1.6:0.1");
  const parameters = readParameters(options.vary);
  const points = pointsOf(openCase(fileOrId, options.set), parameters);
  await checkMeasures(solver, points, options.show);
  return [parameters, points];
}

/** Only the first rank has results. */
async function gather(
  solver: Solver,
  ranks: Ranks,
  fileOrId: string,
  options: SweepOptions,
): Promise<Results | undefined> {
  const [parameters, points] = await togetherAsync(ranks, () => plan(solver, fileOrId, options));
  const { name } = points.find(({ flow }) => flow)!.flow!;
  const open = (): Results =>
    new Results(parameters, points, OutputFolder.forFiles(`${name}-sweep`, options, SWEEP_FILES));
  const results = together(ranks, () => (ranks.rank === 0 ? open() : undefined));
  const bar = await startProgressBar(name, ranks.rank === 0);
  const report: OnOutcome = (index, outcome) => {
    results!.add(index, outcome);
    bar.update(results!.count / points.length, `${results!.count} of ${points.length} points`);
  };
  const running =
    ranks === ALONE
      ? runPoints(points, crewFor(solver, points), report)
      : runPointsOnRanks(solver, points, ranks, report);
  await running.finally(bar.stop);
  return results;
}

async function sweep(fileOrId: string, options: SweepOptions): Promise<void> {
  const results = await withRanks(options, (ranks, threads) =>
    withSolver({ ...options, threads }, (solver) => gather(solver, ranks, fileOrId, options)),
  );
  results?.conclude(options);
}

export function define(command: Command): void {
  command
    .summary("a parameter grid, in parallel")
    .description("Runs a case for every combination of the varied values, several at once, into one table and plot.")
    .argument("<case>", CASE_ARGUMENT)
    .option(
      "--vary <key=values>",
      "any key of the case, with a,b,c or first:last:step or first:last:*factor; repeatable",
      repeated,
    )
    .option(
      "--show <measures>",
      "the columns of sweep.csv to print and plot, such as max.p,error.rho.L1; repeatable",
      (text: string, earlier: string[] = []) => [...earlier, ...splitList(text)],
    )
    .addOption(new Option(WORKER_FLAG).hideHelp())
    .action((fileOrId: string, options: SweepOptions) =>
      options.worker && process.send ? serveOrders() : sweep(fileOrId, options),
    );
  addMpiOption(addSharedOptions(command), "the points");
  addExamples(
    command,
    "sod --vary eos.gamma=1.2:1.8:0.1 --vary scheme.flux=hll,hllc",
    'sod --vary "grid.cells=100:1600:*2" --show error.rho.L1,seconds',
    "gremaud-scan-2d --vary constants.M=0.25:2:0.25 --vary constants.betaOverM=0.05:0.7:0.05",
  );
}
