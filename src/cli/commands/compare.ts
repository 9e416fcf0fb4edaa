import type { Command } from "commander";
import type { ExactSolution } from "../../analysis/exact";
import { InputError } from "../../case/errors";
import { csvLines } from "../../io/csv";
import { comparisonPlot, comparisonProfilePlot, comparisonReport } from "../../io/report";
import { gridText } from "../../io/report/case";
import { textTable } from "../../io/text-table";
import type { Solver } from "../../solver";
import { openCase } from "../case-source";
import { RunFailure } from "../failure";
import {
  addExamples,
  addSharedOptions,
  CASE_ARGUMENT,
  repeated,
  type SharedOptions,
  wholeNumber,
  withSolver,
} from "../options";
import { OutputFolder, REPORT_FILE, SUMMARY_FILE } from "../output-folder";
import { jsonText, printResult, printWarnings, scientific } from "../print";
import { exactAtEnd, exactCurve } from "../run/yardstick";
import { checkStudy, errorsAgainstFiner, resolution, runTrial, type Trial } from "../run/trial";
import { type Variant, variantsOf } from "../schemes";

interface CompareOptions extends SharedOptions {
  scheme?: string[];
  vary?: string[];
  refine?: number;
  field?: string;
}

type Run = Trial & { label: string; scheme?: object };

const TABLE_FILE = "comparison.csv";
const PLOT_FILE = "comparison.svg";
const PROFILES_FILE = "profiles.svg";
/** A finer run is cheap only in 1D. */
const REFINEMENT_IN_1D = 4;

async function runVariant(solver: Solver, variant: Variant, place: string, exact?: ExactSolution): Promise<Run> {
  const { label } = variant;
  if ("refusal" in variant) return { label, failure: variant.refusal.message };
  const { scheme } = variant.flow;
  try {
    return { label, scheme, ...(await runTrial(solver, variant.flow, `${label} (${place})`, exact)) };
  } catch (error) {
    if (error instanceof InputError) return { label, scheme, failure: error.message };
    throw error;
  }
}

/** A run without its fields. */
function summaryOf(run: Run): object {
  if (run.failure !== undefined) return run;
  const { mesh, fields, curves, ...figures } = run;
  return figures;
}

function csvTable(runs: Run[], field: string): string {
  const rows = runs.map((run) => {
    if (run.failure !== undefined) return [run.label, field, ...Array(5).fill(undefined), run.failure];
    const { L1, L2, Linf } = run.errors?.[field] ?? {};
    return [run.label, field, L1, L2, Linf, run.steps, run.seconds, undefined];
  });
  return csvLines([["scheme", "field", "L1", "L2", "Linf", "steps", "seconds", "failure"], ...rows]);
}

function printedTable(runs: Run[], field: string): string {
  const rows = runs.map((run) => {
    if (run.failure !== undefined) return [run.label, `failed: ${run.failure}`];
    const { L1, L2, Linf } = run.errors?.[field] ?? {};
    return [run.label, ...[L1, L2, Linf].map(scientific), String(run.steps), run.seconds.toFixed(3)];
  });
  return textTable([["scheme", "L1", "L2", "Linf", "steps", "seconds"], ...rows], "  ");
}

async function compare(solver: Solver, fileOrId: string, options: CompareOptions): Promise<void> {
  const source = openCase(fileOrId, options.set);
  const flow = source.resolve();
  const variants = variantsOf(source, flow, options.scheme, options.vary);
  const { exact, warnings } = await source.locating(() => exactAtEnd(solver, flow));
  const isLine = flow.grid.cells.length === 1;
  const { refine = isLine ? REFINEMENT_IN_1D : 1 } = options;
  const finer =
    exact || refine === 1 ? undefined : source.resolve(resolution(flow, refine * Math.max(...flow.grid.cells)));
  const field = await source.locating(() => checkStudy(solver, finer ?? flow, exact, options.field));
  const files = [SUMMARY_FILE, REPORT_FILE, TABLE_FILE, PLOT_FILE, PROFILES_FILE];
  const folder = OutputFolder.forFiles(`${flow.name}-compare`, options, files);

  const runs: Run[] = [];
  for (const variant of variants)
    runs.push(await runVariant(solver, variant, `${runs.length + 1} of ${variants.length}`, exact));
  const finished = runs.filter((run) => run.failure === undefined);
  warnings.push(...finished.flatMap((run) => run.warnings.map((warning) => `${run.label}: ${warning}`)));

  let reference = exact && "the exact solution";
  if (finer) {
    const name = `the case's own scheme on ${gridText(finer.grid.cells)} cells`;
    const trial = await runTrial(solver, finer, name);
    if (trial.failure !== undefined) warnings.push(`there are no errors, because ${name} failed: ${trial.failure}`);
    else {
      reference = name;
      for (const run of finished) run.errors = errorsAgainstFiner(run, trial);
    }
  }

  const study = { flow, runs, reference, field, warnings, exactCurve: exactCurve(exact, flow, flow.time.end) };
  const status = finished.length > 0 ? "finished" : "failed";
  const summary = { status, case: flow, reference, field, runs: runs.map(summaryOf), warnings, folder: folder.path };
  folder.write(SUMMARY_FILE, jsonText(summary));
  folder.write(TABLE_FILE, csvTable(runs, field));
  if (finished.length > 0) folder.write(PLOT_FILE, comparisonPlot(study));
  if (finished.length > 0 && isLine) folder.write(PROFILES_FILE, comparisonProfilePlot(study));
  const report = folder.write(REPORT_FILE, comparisonReport(study));
  printWarnings(warnings);
  const heading = reference ? `error in ${field} against ${reference}` : "no exact solution; --refine 2 gives errors";
  printResult(options, summary, () => [`${flow.name}: ${heading}\n${printedTable(runs, field)}`, `Report: ${report}`]);
  if (finished.length === 0) throw new RunFailure("every scheme failed");
}

export function define(command: Command): void {
  command
    .summary("several schemes on one case: error, time, plot")
    .description(
      "Runs several schemes on one case. Unless told which, it takes each flux and method that suits the case.",
    )
    .argument("<case>", CASE_ARGUMENT)
    .option("--scheme <settings>", "one scheme, such as flux=roe,reconstruction=weno5; repeatable", repeated)
    .option("--vary <key[=values]>", "try these values of a scheme key, or all that suit; repeatable", repeated)
    .option(
      "--refine <factor>",
      "without an exact solution, measure against a grid this much finer (default: 4 in 1D, otherwise 1, which is none)",
      wholeNumber(1),
    )
    .option("--field <name>", "the field to print and plot (default: rho)")
    .action((fileOrId: string, options: CompareOptions) =>
      withSolver(options, (solver) => compare(solver, fileOrId, options)),
    );
  addSharedOptions(command);
  addExamples(
    command,
    "sod",
    "shu-osher --vary scheme.reconstruction",
    "toro-3 --vary scheme.flux=hll,hllc --vary scheme.reconstruction=minmod,mc",
    "lax --scheme flux=roe,reconstruction=weno5 --scheme flux=rusanov",
  );
}
