// Writes and prints what a sweep found.
import { short } from "../../case/errors";
import { csvLines } from "../../io/csv";
import { measureNames, sweepPlot, sweepReport, type SweepRow, varies } from "../../io/report/sweep";
import { textTable } from "../../io/text-table";
import { RunFailure } from "../failure";
import { type OutputFolder, REPORT_FILE, SUMMARY_FILE } from "../output-folder";
import { jsonText, printResult, printWarnings } from "../print";
import { type Parameter, settingsOf, type SweepPoint } from "./grid";
import type { Outcome } from "./point";

const TABLE_FILE = "sweep.csv";
const PLOT_FILE = "sweep.svg";
export const SWEEP_FILES = [SUMMARY_FILE, REPORT_FILE, TABLE_FILE, PLOT_FILE];

/** How far the table on disk may lag behind the points that have ended. */
const SAVE_MILLISECONDS = 2000;
const MOST_SHOWN = 6;

/** The error of the first field, its peak, and those of the method's own measures that vary. */
function usualMeasures(rows: SweepRow[]): string[] {
  const names = measureNames(rows);
  const first = (pattern: RegExp): string[] => names.filter((name) => pattern.test(name)).slice(0, 1);
  const own = names.filter((name) => !/\.|^(steps|seconds)$/.test(name) && varies(rows, name));
  return [...first(/^error\..*\.L1$/), ...first(/^max\./), ...own.slice(0, MOST_SHOWN - 3), ...first(/^steps$/)];
}

export class Results {
  private readonly ended: (Outcome & SweepRow)[] = [];
  private savedAt = performance.now();
  count = 0;

  constructor(
    private readonly parameters: Parameter[],
    private readonly points: SweepPoint[],
    private readonly folder: OutputFolder,
  ) {}

  /** In the order of the grid, whatever the order in which they ended. */
  private get rows(): (Outcome & SweepRow)[] {
    return this.ended.filter(Boolean);
  }

  add(index: number, outcome: Outcome): void {
    this.ended[index] = { values: this.points[index].values, ...outcome };
    this.count++;
    if (performance.now() - this.savedAt > SAVE_MILLISECONDS) this.saveTable();
  }

  conclude(options: { show?: string[]; json?: boolean }): void {
    const { rows, parameters, folder } = this;
    const flow = this.points.find((point) => point.flow)!.flow!;
    const failures = rows.filter(({ failure }) => failure !== undefined).length;
    const status = failures < rows.length ? "finished" : "failed";
    const warnings = rows.flatMap((row) => row.warnings.map((text) => `${settingsOf(row).join(", ")}: ${text}`));
    const shown = options.show ?? usualMeasures(rows);
    const study = { flow, parameters, rows, shown, warnings };
    const summary = { status, case: flow, parameters, points: rows, failures, folder: folder.path };
    this.saveTable();
    folder.write(SUMMARY_FILE, jsonText(summary));
    if (status === "finished") folder.write(PLOT_FILE, sweepPlot(study, shown[0]));
    const report = folder.write(REPORT_FILE, sweepReport(study));

    const lines = rows.map(({ values, measures, failure }) => [
      ...Object.values(values).map(String),
      ...(failure === undefined
        ? shown.map((name) => (Number.isFinite(measures[name]) ? short(measures[name]) : "-"))
        : [`failed: ${failure}`]),
    ]);
    const table = textTable([[...parameters.map(({ key }) => key), ...shown], ...lines], "  ");
    const heading = `${flow.name}: ${rows.length} points${failures > 0 ? `, of which ${failures} failed` : ""}`;
    printWarnings(warnings);
    printResult(options, summary, () => [`${heading}\n${table}`, `Report: ${report}`]);
    if (status === "failed") throw new RunFailure("every point failed");
  }

  private saveTable(): void {
    const { rows } = this;
    const names = measureNames(rows);
    const lines = rows.map((row) => [
      ...Object.values(row.values),
      ...names.map((name) => row.measures[name]),
      row.failure,
    ]);
    this.folder.write(
      TABLE_FILE,
      csvLines([[...this.parameters.map(({ key }) => key), ...names, "failure"], ...lines]),
    );
    this.savedAt = performance.now();
  }
}
