import { sampleExact } from "../../analysis/errors";
import type { ExactSolution } from "../../analysis/exact";
import { fieldsOf } from "../../analysis/state";
import { cellCount } from "../../case/mesh";
import { runReport, type Snapshot } from "../../io/report";
import type { Simulation } from "../../methods/simulation";
import type { History } from "./history";
import { exactCurve } from "./yardstick";
import { relativeDrift, type Summary } from "./summary";

const MOST_PROFILES = 200;
const MOST_CELLS = 1e6;

/** Gathers what a run's page shows. */
export class Report {
  private profiles: Snapshot[] = [];
  private offered = 0;
  private stride = 1;

  constructor(private readonly simulation: Simulation) {}

  /** In 1D, keeps the present fields for the plots over time. Every other one goes whenever they grow too many. */
  remember(): void {
    const { mesh, time } = this.simulation;
    if (mesh.cells.length > 1 || this.offered++ % this.stride !== 0) return;
    this.profiles.push({ time, mesh, fields: fieldsOf(this.simulation) });
    if (this.profiles.length <= Math.min(MOST_PROFILES, MOST_CELLS / cellCount(mesh))) return;
    this.profiles = this.profiles.filter((_, index) => index % 2 === 0);
    this.stride *= 2;
  }

  page(summary: Summary, history: History, exact: ExactSolution | undefined): string {
    const { simulation } = this;
    const { case: flow, mesh, time } = simulation;
    const columns = history.columns();
    return runReport({
      flow,
      mesh,
      time,
      fields: fieldsOf(simulation),
      exact: exact && mesh.cells.length > 1 ? sampleExact(exact, mesh, time) : undefined,
      exactCurve: exactCurve(exact, flow, time),
      summary: { ...summary, drift: relativeDrift(summary), failure: summary.failure?.message },
      history: {
        columns: Object.keys(columns),
        rows: columns.step.map((_, row) => Object.values(columns).map((column) => column[row])),
      },
      curves: simulation.curves(),
      snapshots: this.profiles,
    });
  }
}
