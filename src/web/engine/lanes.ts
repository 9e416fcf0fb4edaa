import type { ExactSolution } from "../../analysis/exact";
import { fieldsOf } from "../../analysis/state";
import { describeError } from "../../case/locate";
import { cellCount } from "../../case/mesh";
import { AXES, type Case } from "../../case/types";
import { csvColumns, type CsvValue } from "../../io/csv";
import type { Simulation } from "../../methods/simulation";
import type { Solver } from "../../solver";

export interface Lane {
  simulation: Simulation;
  /** Why it stopped early. It still holds its last good state. */
  failure?: string;
}

export const LANE_NAMES = ["A", "B"];

/** One case under one or two schemes. No step is cut short to align them, so each gives the bits of a plain run. */
export class Lanes {
  readonly list: Lane[] = [];
  exact?: ExactSolution;
  readonly warnings: string[] = [];

  static async open(solver: Solver, flow: Case): Promise<Lanes> {
    const lanes = new Lanes();
    lanes.add(await solver.simulate(flow));
    try {
      lanes.exact = solver.exact(flow);
    } catch (error) {
      lanes.warnings.push(`there is no exact solution: ${describeError(error)}`);
    }
    return lanes;
  }

  add(simulation: Simulation): void {
    this.list.push({ simulation });
  }

  /** Those that have further to go, the hindmost first. */
  get unfinished(): Lane[] {
    return this.list
      .filter(({ simulation, failure }) => failure === undefined && simulation.time < simulation.case.time.end)
      .sort((a, b) => a.simulation.time - b.simulation.time);
  }

  async advance(time: number, milliseconds: number): Promise<void> {
    const deadline = performance.now() + milliseconds;
    for (let [lane] = this.unfinished; lane && lane.simulation.time < time; [lane] = this.unfinished) {
      await this.stepLane(lane);
      if (performance.now() > deadline) return;
    }
  }

  /** One step of the lane that takes the longest steps, while the other keeps up. */
  async step(): Promise<void> {
    const lanes = this.unfinished;
    for (const lane of lanes) await this.stepLane(lane);
    const front = Math.max(...lanes.map(({ simulation }) => simulation.time));
    await this.advance(front, Infinity);
  }

  /** Every field of every cell. Two lanes follow each other, told apart by the first column. */
  *csv(): Generator<string> {
    const fields = this.list.map(({ simulation }) => fieldsOf(simulation));
    const names = [...new Set(fields.flatMap(Object.keys))];
    for (const [k, { simulation }] of this.list.entries()) {
      const { cells, centres } = simulation.mesh;
      const length = cellCount({ cells });
      const columns: Record<string, ArrayLike<CsvValue>> = {};
      if (this.list.length > 1) columns.scheme = new Array<string>(length).fill(LANE_NAMES[k]);
      centres.forEach((x, axis) => {
        const stride = cellCount({ cells: cells.slice(0, axis) });
        columns[AXES[axis]] = Float64Array.from({ length }, (_, cell) => x[Math.floor(cell / stride) % x.length]);
      });
      for (const name of names) columns[name] = fields[k][name] ?? [];
      const chunks = csvColumns(columns);
      if (k > 0) chunks.next();
      yield* chunks;
    }
  }

  dispose(): void {
    for (const { simulation } of this.list) simulation.dispose();
  }

  private async stepLane(lane: Lane): Promise<void> {
    try {
      await lane.simulation.run({ steps: 1 });
    } catch (error) {
      lane.failure = describeError(error);
    }
  }
}
