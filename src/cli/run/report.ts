import { sampleExact } from "../../analysis/errors";
import type { ExactSolution } from "../../analysis/exact";
import { overviewOf } from "../../analysis/overview";
import { cellCount, type Mesh } from "../../case/mesh";
import { runReport, type Snapshot } from "../../io/report";
import type { Notes } from "../../methods/checkpoint/format";
import type { Simulation } from "../../methods/simulation";
import type { History } from "./history";
import type { Probes } from "./probes";
import { exactCurve } from "./yardstick";
import { relativeDrift, type Summary } from "./summary";

const MOST_PROFILES = 200;
const MOST_CELLS = 1e6;

/** What a checkpoint keeps of a report. The arrays of profile n are named `n/centres`, `n/edges` and `n/field/<name>`. */
export interface SavedReport {
  offered: number;
  stride: number;
  profiles: { time: number; fields: string[] }[];
}

/** Gathers what a run's page shows. */
export class Report {
  private profiles: Required<Snapshot>[] = [];
  private offered = 0;
  private stride = 1;

  constructor(private readonly simulation: Simulation) {}

  save(): Notes<SavedReport> {
    const arrays = this.profiles.flatMap(({ mesh, fields }, n) => [
      [`${n}/centres`, mesh.centres[0]],
      [`${n}/edges`, mesh.edges[0]],
      ...Object.entries(fields).map(([name, values]) => [`${n}/field/${name}`, values]),
    ]);
    const profiles = this.profiles.map(({ time, fields }) => ({ time, fields: Object.keys(fields) }));
    return { value: { offered: this.offered, stride: this.stride, profiles }, arrays: Object.fromEntries(arrays) };
  }

  restore({ value, arrays }: Notes<SavedReport>): void {
    const { geometry } = this.simulation.mesh;
    ({ offered: this.offered, stride: this.stride } = value);
    this.profiles = value.profiles.map(({ time, fields }, n) => {
      const [centres, edges] = [arrays[`${n}/centres`], arrays[`${n}/edges`]];
      const mesh: Mesh = { geometry, cells: [centres.length], centres: [centres], edges: [edges] };
      return { time, mesh, fields: Object.fromEntries(fields.map((name) => [name, arrays[`${n}/field/${name}`]])) };
    });
  }

  /** Collective. In 1D, keeps the present fields for the plots over time. Every other one goes whenever they grow too many. */
  remember(): void {
    const { simulation } = this;
    if (simulation.mesh.cells.length > 1 || this.offered++ % this.stride !== 0) return;
    const { mesh, fields } = overviewOf(simulation);
    this.profiles.push({ time: simulation.time, mesh, fields });
    if (this.profiles.length <= Math.min(MOST_PROFILES, MOST_CELLS / cellCount(mesh))) return;
    this.profiles = this.profiles.filter((_, index) => index % 2 === 0);
    this.stride *= 2;
  }

  /** Collective. Only the first rank gets the page. */
  page(summary: Summary, history: History, probes: Probes, exact: ExactSolution | undefined): string | undefined {
    const { simulation } = this;
    const { case: flow, time } = simulation;
    const { mesh, fields, sampledFrom } = overviewOf(simulation);
    if (simulation.partition.ranks.rank !== 0) return undefined;
    const columns = history.columns();
    return runReport({
      flow,
      mesh,
      time,
      fields,
      sampledFrom,
      exact: exact && mesh.cells.length > 1 ? sampleExact(exact, mesh, time) : undefined,
      exactCurve: exactCurve(exact, flow, time),
      summary: { ...summary, drift: relativeDrift(summary), failure: summary.failure?.message },
      history: {
        columns: Object.keys(columns),
        rows: columns.step.map((_, row) => Object.values(columns).map((column) => column[row])),
      },
      probes: probes.series(),
      curves: simulation.curves(),
      characteristics: simulation.characteristics(),
      snapshots: this.profiles,
    });
  }
}
