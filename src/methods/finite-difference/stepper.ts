import { type Ptr, Workspace } from "../../../bindings";
import { cellCount, type Mesh, meshOf } from "../../case/mesh";
import { CellGrid } from "../cells/cell-grid";
import { Layout } from "../cells/layout";
import { type Attempt, StepControl } from "../cells/step-control";
import { unforcedTotals } from "../cells/storage";
import { materialsOf } from "../eos";
import { planStages, type Staged, staged } from "../stages";
import type { Point, Resources, Stepper } from "../types";
import { GHOST_NODES, linkNodes, nodeStorage } from "./nodes";
import { type DifferenceCase, ORDER } from "./scheme";
import { Sweeper } from "./sweeper";
import { Tally } from "./tally";

/** If it is not `physical`, `state` is the stage that went wrong. */
interface Outcome extends Attempt {
  state: Ptr;
  tally: Tally;
  inflow: Float64Array;
}

/** A node's step, in cell updates of the default finite volumes. */
export const WORK_PER_NODE = 6;

export class FiniteDifferenceStepper implements Stepper {
  mesh!: Mesh;
  readonly threads: number;
  readonly fieldNames: string[];
  private readonly space: Workspace;
  private readonly grid: CellGrid;
  private readonly sweeper: Sweeper;
  private readonly control: StepControl;
  private readonly integrator: Staged;
  private readonly states: Ptr[];
  private readonly tally = new Tally();
  private readonly inflowSoFar = new Float64Array(5);
  private state: Ptr;
  /** The largest signal rate of `state`. */
  private rate = 0;

  constructor(
    private readonly flow: DifferenceCase,
    { runtime, threadsFor }: Resources,
  ) {
    this.threads = threadsFor(WORK_PER_NODE * cellCount(flow.grid));
    const space = (this.space = new Workspace(runtime, this.threads));
    const layout = new Layout(space, flow, nodeStorage(flow), GHOST_NODES);
    const hooks = linkNodes(space, layout, materialsOf(flow));
    this.grid = new CellGrid(space, flow, layout, hooks);
    this.sweeper = new Sweeper(space, flow, layout, hooks.finish);
    this.fieldNames = Object.keys(layout.storage.fields);

    const { buffers, cfl } = (this.integrator = staged(flow.scheme.integrator));
    this.control = new StepControl(flow, cfl(ORDER).limit);
    this.states = Array.from({ length: Math.max(...buffers) + 2 }, () => layout.allocateState());
    this.state = this.states[0];
  }

  async start(): Promise<void> {
    await this.space.start();
    this.rate = this.grid.paint(this.state).rate;
    this.mesh = meshOf(this.flow.grid);
  }

  pointAt(cell: number[]): Point {
    return this.grid.pointAt(this.state, cell);
  }

  field(name: string): Float64Array {
    return this.grid.field(this.state, name);
  }

  totals(): Record<string, number> {
    return this.grid.totals(this.state);
  }

  inflow(): Record<string, number> {
    const totals = unforcedTotals(this.flow, this.grid.layout.storage.totals);
    return Object.fromEntries(totals.map(([name, slot]) => [name, this.inflowSoFar[slot]]));
  }

  diagnostics(): Record<string, number> {
    return { ...this.tally.diagnostics(this.flow.scheme.reconstruction), retriedSteps: this.control.retriedSteps };
  }

  warnings(): string[] {
    return this.control.warnings();
  }

  stableStep(time: number): number {
    return this.flow.scheme.cfl / Math.max(this.rate, this.grid.boundaryRate(this.state, time));
  }

  advance(time: number, wanted: number): number {
    const { grid } = this;
    const { outcome, step } = this.control.take(time, wanted, {
      rate: this.rate,
      fastest: () => grid.fastest(this.state),
      attempt: (length) => this.attempt(time, length),
      failure: ({ state }, advice) => grid.failure(state, grid.worst(state), time, advice),
    });
    this.state = outcome.state;
    this.rate = outcome.rate;
    this.tally.addStep(outcome.tally);
    outcome.inflow.forEach((amount, slot) => (this.inflowSoFar[slot] += amount));
    return step;
  }

  save(): Record<string, Float64Array> {
    const counters = Float64Array.of(this.rate, this.control.retriedSteps, this.control.largestCfl);
    return {
      ...this.grid.save(this.state),
      counters,
      tally: this.tally.counts.slice(),
      inflow: this.inflowSoFar.slice(),
    };
  }

  restore(saved: Record<string, Float64Array>): void {
    this.grid.restore(this.state, saved);
    [this.rate, this.control.retriedSteps, this.control.largestCfl] = saved.counters;
    this.tally.counts.set(saved.tally);
    this.inflowSoFar.set(saved.inflow);
  }

  dispose(): void {
    this.space.dispose();
  }

  private attempt(time: number, step: number): Outcome {
    const outcome = { physical: true, rate: 0, state: this.state, tally: new Tally(), inflow: new Float64Array(5) };
    const free = this.states.filter((state) => state !== this.state);
    for (const [n, plan] of planStages(this.integrator, this.state, free, time, step).entries()) {
      this.grid.fillGhosts(plan.source, plan.time);
      const result = this.sweeper.run(plan);
      Object.assign(outcome, { physical: result.physical, rate: result.rate, state: plan.target });
      if (!result.physical) break;
      outcome.tally.addStage(result);
      const duration = this.integrator.weights[n] * step;
      this.sweeper.inflow().forEach((flux, slot) => (outcome.inflow[slot] += duration * flux));
    }
    return outcome;
  }
}
