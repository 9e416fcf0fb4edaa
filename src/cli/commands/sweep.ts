import { type Command, Option } from "commander";
import { InputError } from "../../case/errors";
import { unknownWord } from "../../case/nearest";
import type { Solver } from "../../solver";
import { openCase } from "../case-source";
import {
  addExamples,
  addSharedOptions,
  CASE_ARGUMENT,
  repeated,
  type SharedOptions,
  splitList,
  withSolver,
} from "../options";
import { OutputFolder } from "../output-folder";
import { startProgressBar } from "../progress";
import { type Crew, runPoints, serveOrders, WORKER_FLAG } from "../sweep/distribute";
import { pointsOf, readParameters, type SweepPoint } from "../sweep/grid";
import { runPoint } from "../sweep/point";
import { Results, SWEEP_FILES } from "../sweep/results";

interface SweepOptions extends SharedOptions {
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

async function sweep(solver: Solver, fileOrId: string, options: SweepOptions): Promise<void> {
  if (!options.vary)
    throw new InputError("say what to vary, as in --vary grid.cells=100,200 or --vary eos.gamma=1.2:1.6:0.1");
  const parameters = readParameters(options.vary);
  const points = pointsOf(openCase(fileOrId, options.set), parameters);
  await checkMeasures(solver, points, options.show);
  const { name } = points.find(({ flow }) => flow)!.flow!;
  const results = new Results(parameters, points, OutputFolder.forFiles(`${name}-sweep`, options, SWEEP_FILES));
  const bar = await startProgressBar(name);
  await runPoints(points, crewFor(solver, points), (index, outcome) => {
    results.add(index, outcome);
    bar.update(results.count / points.length, `${results.count} of ${points.length} points`);
  }).finally(bar.stop);
  results.conclude(options);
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
      options.worker && process.send
        ? serveOrders()
        : withSolver(options, (solver) => sweep(solver, fileOrId, options)),
    );
  addSharedOptions(command);
  addExamples(
    command,
    "sod --vary eos.gamma=1.2:1.8:0.1 --vary scheme.flux=hll,hllc",
    'sod --vary "grid.cells=100:1600:*2" --show error.rho.L1,seconds',
    "gremaud-scan-2d --vary constants.M=0.25:2:0.25 --vary constants.betaOverM=0.05:0.7:0.05",
  );
}
