import { csvColumns } from "../../io/csv";
import type { Simulation } from "../../methods/simulation";
import type { OutputFolder } from "../output-folder";

export const HISTORY_FILE = "history.csv";

/** Each row costs a pass over the grid. The stride doubles with the length of the run, so rows stay few. */
function strideAt(steps: number): number {
  return 10 * 2 ** Math.max(0, Math.ceil(Math.log2(steps / 2000)));
}

/** The totals and diagnostics of a run over time. */
export class History {
  private rowsSaved = 0;

  constructor(
    private readonly simulation: Simulation,
    readonly rows: Record<string, number>[] = [],
  ) {}

  afterStep(): void {
    if (this.simulation.steps % strideAt(this.simulation.steps) === 0) this.record();
  }

  record(): void {
    const { simulation } = this;
    if (this.rows.at(-1)?.step === simulation.steps) return;
    this.rows.push({
      step: simulation.steps,
      time: simulation.time,
      ...simulation.totals(),
      ...simulation.diagnostics(),
    });
  }

  /** NaN where a method had not yet reported that diagnostic. */
  columns(): Record<string, number[]> {
    const names = new Set(this.rows.flatMap(Object.keys));
    return Object.fromEntries([...names].map((name) => [name, this.rows.map((row) => row[name] ?? NaN)]));
  }

  save(folder: OutputFolder): void {
    if (this.rowsSaved < this.rows.length) folder.write(HISTORY_FILE, csvColumns(this.columns()));
    this.rowsSaved = this.rows.length;
  }
}
