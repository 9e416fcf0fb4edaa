import { type Command, InvalidArgumentError, Option } from "commander";
import { observedOrders } from "../../analysis/convergence";
import type { ErrorNorms } from "../../analysis/errors";
import { InputError } from "../../case/errors";
import type { Case } from "../../case/types";
import { csvLines } from "../../io/csv";
import { convergencePlot, convergenceReport } from "../../io/report";
import { gridText } from "../../io/report/case";
import { textTable } from "../../io/text-table";
import type { Solver } from "../../solver";
import { openCase } from "../case-source";
import { RunFailure } from "../failure";
import {
  addExamples,
  addSharedOptions,
  CASE_ARGUMENT,
  type SharedOptions,
  splitList,
  wholeNumber,
  withSolver,
} from "../options";
import { OutputFolder, REPORT_FILE, SUMMARY_FILE } from "../output-folder";
import { jsonText, printResult, printWarnings, scientific } from "../print";
import { exactAtEnd } from "../run/yardstick";
import { checkStudy, errorsAgainstFiner, type Finished, resolution, runTrial } from "../run/trial";

interface ConvergeOptions extends SharedOptions {
  cells?: number[];
  levels: number;
  field?: string;
}

interface Rung {
  cells: number[];
  steps: number;
  seconds: number;
  errors: Record<string, ErrorNorms>;
  /** Between this grid and the one before. */
  orders?: Record<string, ErrorNorms>;
}

const TABLE_FILE = "convergence.csv";
const PLOT_FILE = "convergence.svg";
const NORMS = ["L1", "L2", "Linf"] as const;
const COARSEST = 8;

function cellCounts(text: string): number[] {
  const counts = [...new Set(splitList(text).map(wholeNumber(1)))].sort((a, b) => a - b);
  if (counts.length < 2) throw new InvalidArgumentError("Give two or more different counts, such as 100,200,400.");
  return counts;
}

/** Doubles up to the case's own grid, or past it if that is too coarse to start below. */
function defaultLadder({ grid }: Case, levels: number): number[] {
  const coarsest = Math.max(COARSEST, Math.max(...grid.cells) / 2 ** (levels - 1));
  return Array.from({ length: levels }, (_, level) => Math.round(coarsest * 2 ** level));
}

function rungsOf(runs: Finished[], flows: Case[], finest: Finished | undefined): Rung[] {
  const rungs = runs.map((run, k): Rung => {
    const errors = finest ? errorsAgainstFiner(run, finest) : run.errors!;
    return { cells: flows[k].grid.cells, steps: run.steps, seconds: run.seconds, errors };
  });
  rungs.slice(1).forEach((rung, k) => {
    const pair = [rungs[k], rung];
    const counts = pair.map(({ cells }) => Math.max(...cells));
    const order = (name: string, norm: keyof ErrorNorms): number =>
      observedOrders(
        counts,
        pair.map(({ errors }) => errors[name][norm]),
      )[0];
    const orders = Object.keys(rung.errors).map((name) => [
      name,
      Object.fromEntries(NORMS.map((norm) => [norm, order(name, norm)])),
    ]);
    rung.orders = Object.fromEntries(orders);
  });
  return rungs;
}

function csvTable(rungs: Rung[]): string {
  const rows = rungs.flatMap(({ cells, steps, seconds, errors, orders }) =>
    Object.keys(errors).map((name) => [
      ...[cells.join("x"), steps, seconds, name],
      ...NORMS.flatMap((norm) => [errors[name][norm], orders?.[name][norm]]),
    ]),
  );
  return csvLines([
    ["cells", "steps", "seconds", "field", ...NORMS.flatMap((norm) => [norm, `order${norm}`])],
    ...rows,
  ]);
}

function printedTable(rungs: Rung[], field: string): string {
  const order = (value = NaN): string => (Number.isFinite(value) ? value.toFixed(2) : "-");
  const rows = rungs.map(({ cells, seconds, errors, orders }) => [
    gridText(cells),
    ...NORMS.flatMap((norm) => [scientific(errors[field][norm]), order(orders?.[field][norm])]),
    seconds.toFixed(3),
  ]);
  return textTable([["cells", ...NORMS.flatMap((norm) => [norm, "order"]), "seconds"], ...rows], "  ");
}

async function converge(solver: Solver, fileOrId: string, options: ConvergeOptions): Promise<void> {
  const source = openCase(fileOrId, options.set);
  const flow = source.resolve();
  const flows = (options.cells ?? defaultLadder(flow, options.levels)).map((count) =>
    source.resolve(resolution(flow, count)),
  );
  const { exact, warnings } = await source.locating(() => exactAtEnd(solver, flow));
  if (!exact && flows.length < 3) {
    throw new InputError(`${flow.name} has no exact solution, so an order takes three grids: two, and a finer one`);
  }
  const field = await source.locating(() => checkStudy(solver, flows.at(-1)!, exact, options.field));
  const folder = OutputFolder.forFiles(`${flow.name}-converge`, options, [
    SUMMARY_FILE,
    REPORT_FILE,
    TABLE_FILE,
    PLOT_FILE,
  ]);

  const runs: Finished[] = [];
  let failure: string | undefined;
  for (const [level, rung] of flows.entries()) {
    const cells = `${gridText(rung.grid.cells)} cells`;
    const trial = await source.locating(() =>
      runTrial(solver, rung, `${cells} (${level + 1} of ${flows.length})`, exact),
    );
    if (trial.failure !== undefined) {
      failure = `on ${cells}, ${trial.failure}`;
      break;
    }
    runs.push(trial);
    warnings.push(...trial.warnings.map((warning) => `on ${cells}, ${warning}`));
  }

  const finest = exact ? undefined : runs.pop();
  const grids = rungsOf(runs, flows, finest);
  const reference = exact ? "the exact solution" : `the run on ${gridText(flows[runs.length].grid.cells)} cells`;
  const status = failure ? "failed" : "finished";
  const summary = { status, failure, case: flow, reference, field, grids, warnings, folder: folder.path };
  const study = { flow, grids, reference, field, warnings: failure ? [failure, ...warnings] : warnings };
  folder.write(SUMMARY_FILE, jsonText(summary));
  folder.write(TABLE_FILE, csvTable(grids));
  if (grids.length > 0) folder.write(PLOT_FILE, convergencePlot(study, field));
  const report = folder.write(REPORT_FILE, convergenceReport(study));
  printWarnings(warnings);
  printResult(options, summary, () => [
    grids.length > 0 && `${flow.name}: error in ${field} against ${reference}\n${printedTable(grids, field)}`,
    `Report: ${report}`,
  ]);
  if (failure) throw new RunFailure(failure);
}

export function define(command: Command): void {
  command
    .summary("errors and orders over a ladder of grids")
    .description(
      "Runs a case on finer and finer grids. Errors are against the exact solution, or else the finest grid.",
    )
    .argument("<case>", CASE_ARGUMENT)
    .option("--cells <counts>", "cells along the longest axis, such as 100,200,400", cellCounts)
    .addOption(
      new Option("--levels <count>", "how many grids, doubling up to the case's own")
        .argParser(wholeNumber(2))
        .default(4)
        .conflicts("cells"),
    )
    .option("--field <name>", "the field to print and plot (default: rho)")
    .action((fileOrId: string, options: ConvergeOptions) =>
      withSolver(options, (solver) => converge(solver, fileOrId, options)),
    );
  addSharedOptions(command);
  addExamples(
    command,
    "sod",
    "isentropic-vortex --cells 32,64,128 --set scheme.reconstruction=weno5",
    "shu-osher --levels 5 --field p --json",
  );
}
