import { bisectRight } from "d3-array";
import { meshOf } from "../../case/mesh";
import { csvColumns } from "../../io/csv";
import type { ProbeSeries } from "../../io/report/probes";
import type { Simulation } from "../../methods/simulation";
import type { OutputFolder } from "../output-folder";

export const PROBES_FILE = "probes.csv";

/** Begins the names of its arrays in a checkpoint. */
const PREFIX = "probes/";

/** The cell that holds a position; on a face, the one above it. */
function cellAt(edges: Float64Array[], position: number[]): number[] {
  return edges.map((along, axis) => bisectRight(along, position[axis], 1, along.length - 1) - 1);
}

/** The fields at the case's probes over time, in columns named `<probe>.<field>`. */
export class Probes {
  private readonly columns = new Map<string, number[]>([["time", []]]);
  private readonly positions: [string, number[]][];
  /** Of the whole grid, where ranks share it. */
  private readonly sharedEdges?: Float64Array[];
  private rowsSaved = 0;

  constructor(
    private readonly simulation: Simulation,
    earlier: Record<string, Float64Array> = {},
  ) {
    this.positions = Object.entries(simulation.case.output.probes ?? {});
    if (simulation.partition.ranks.count > 1) this.sharedEdges = meshOf(simulation.case.grid).edges;
    for (const [name, values] of Object.entries(earlier)) {
      if (name.startsWith(PREFIX)) this.columns.set(name.slice(PREFIX.length), Array.from(values));
    }
  }

  private get times(): number[] {
    return this.columns.get("time")!;
  }

  /** Collective. */
  afterStep(): void {
    if (this.simulation.steps % (this.simulation.case.output.probeSteps ?? 1) === 0) this.record();
  }

  /** Collective. */
  record(): void {
    const { simulation, columns, times } = this;
    if (this.positions.length === 0 || times.at(-1) === simulation.time) return;
    const values = this.measure();
    const names = this.positions.flatMap(([probe]) => simulation.fieldNames.map((field) => `${probe}.${field}`));
    names.forEach((name, k) => {
      if (!columns.has(name)) columns.set(name, new Array<number>(times.length).fill(NaN));
      columns.get(name)!.push(values[k]);
    });
    times.push(simulation.time);
    // Probes that a resumed run has dropped keep their past.
    for (const column of columns.values()) if (column.length < times.length) column.push(NaN);
  }

  /** For a checkpoint. */
  arrays(): Record<string, Float64Array> {
    if (this.times.length === 0) return {};
    return Object.fromEntries([...this.columns].map(([name, values]) => [PREFIX + name, Float64Array.from(values)]));
  }

  series(): ProbeSeries[] {
    const { fieldNames } = this.simulation;
    return this.positions.map(([name]) => {
      const fields = fieldNames.map((field) => [field, Float64Array.from(this.columns.get(`${name}.${field}`) ?? [])]);
      return { name, x: this.times, fields: Object.fromEntries(fields) };
    });
  }

  save(folder: OutputFolder): void {
    if (this.rowsSaved < this.times.length) folder.write(PROBES_FILE, csvColumns(Object.fromEntries(this.columns)));
    this.rowsSaved = this.times.length;
  }

  /** Every field of every probe. Each rank gives those in its box, and zeros for the rest. */
  private measure(): number[] {
    const { simulation, sharedEdges } = this;
    const { ranks, first, cells: own } = simulation.partition;
    const cells = this.positions.map(([, position]) => cellAt(sharedEdges ?? simulation.mesh.edges, position));
    if (!sharedEdges) return simulation.valuesAt(cells).flat();
    const values = cells.flatMap((cell) => {
      const local = cell.map((index, axis) => index - first[axis]);
      const isOwn = local.every((index, axis) => index >= 0 && index < own[axis]);
      return isOwn ? simulation.valuesAt([local])[0] : simulation.fieldNames.map(() => 0);
    });
    return ranks.sum(values);
  }
}
