import { type Ptr, Workspace } from "../../../bindings";
import { cellCount, type Mesh } from "../../case/mesh";
import { CellGrid } from "../cells/cell-grid";
import { Layout } from "../cells/layout";
import { type Attempt, StepControl } from "../cells/step-control";
import { unforcedTotals } from "../cells/storage";
import { edgeSettings } from "../finite-volume/sweeper";
import { planStages, type Staged, staged } from "../stages";
import type { Resources, Stepper } from "../types";
import { asFiniteVolumes, equations } from "./equations";
import { Subdivision } from "./partition";
import { CFL_LIMIT, type SpectralCase } from "./scheme";
import { SpectralSweeper } from "./sweeper";
import { ControlVolumes } from "./volumes";

/** If it is not `physical`, `state` is the stage that went wrong. */
interface Outcome extends Attempt {
  state: Ptr;
  fallbackFaces: number;
  inflow: Float64Array;
}

/** What a control volume costs per step, in cells of the default scheme: for each axis and each Gauss point of a face. */
const COST = 4;

export class SpectralVolumeStepper implements Stepper {
  mesh!: Mesh;
  readonly threads: number;
  readonly fieldNames: string[];
  private readonly space: Workspace;
  private readonly volumes: ControlVolumes;
  private readonly sweeper: SpectralSweeper;
  private readonly control: StepControl;
  private readonly integrator: Staged;
  private readonly states: Ptr[];
  /** Of a control volume, as a share of its spectral volume. */
  private readonly narrowest: number;
  private readonly inflowSoFar: Float64Array;
  private state: Ptr;
  /** The narrowest control volumes that a signal of `state` crosses per unit time (Liu, Xu and Chen, eq. 19). */
  private rate = 0;
  private fallbackFaces = 0;

  constructor(
    private readonly flow: SpectralCase,
    { runtime, threadsFor }: Resources,
  ) {
    const { scheme, grid } = flow;
    const { order } = scheme;
    this.threads = threadsFor(cellCount(grid) * (grid.cells.length > 1 ? COST * order ** 3 : order));
    const space = (this.space = new Workspace(runtime, this.threads));
    const formulation = equations[scheme.formulation];
    const plain = asFiniteVolumes(flow);
    const shape = formulation.shape(plain);
    const layout = new Layout(space, flow, shape, 1);
    const settings = { ...layout.settings, ...edgeSettings(plain, shape) };
    const hooks = formulation.link(space, plain, settings);
    const subdivision = new Subdivision(scheme.partition, order);
    this.narrowest = Math.min(...subdivision.widths);
    this.volumes = new ControlVolumes(space, flow, new CellGrid(space, flow, layout, hooks), subdivision);
    this.sweeper = new SpectralSweeper(space, flow, this.volumes, shape, { ...settings, ...hooks });
    this.control = new StepControl(flow, CFL_LIMIT);
    this.fieldNames = Object.keys(shape.fields);

    const { buffers } = (this.integrator = staged(scheme.integrator));
    this.states = Array.from({ length: Math.max(...buffers) + 2 }, () => this.volumes.allocateState());
    this.state = this.states[0];
    this.inflowSoFar = new Float64Array(shape.conservedSlots);
  }

  async start(): Promise<void> {
    await this.space.start();
    this.rate = this.volumes.paint(this.state, this.sweeper.kernel.call.addPoints) / this.narrowest;
    this.mesh = this.volumes.subdivision.meshOf(this.flow.grid);
  }

  field(name: string): Float64Array {
    return this.volumes.field(this.state, name);
  }

  totals(): Record<string, number> {
    return this.volumes.totals(this.state);
  }

  inflow(): Record<string, number> {
    const totals = unforcedTotals(this.flow, this.volumes.grid.layout.storage.totals);
    return Object.fromEntries(totals.map(([name, slot]) => [name, this.inflowSoFar[slot]]));
  }

  diagnostics(): Record<string, number> {
    return { fallbackFaces: this.fallbackFaces, retriedSteps: this.control.retriedSteps };
  }

  warnings(): string[] {
    return this.control.warnings();
  }

  stableStep(time: number): number {
    return (
      this.flow.scheme.cfl / Math.max(this.rate, this.volumes.grid.boundaryRate(this.state, time) / this.narrowest)
    );
  }

  advance(time: number, wanted: number): number {
    const { outcome, step } = this.control.take<Outcome>(time, wanted, {
      rate: this.rate,
      fastest: () => {
        const { cell, position } = this.volumes.worst(this.state);
        return { cell, position };
      },
      attempt: (step) => this.attempt(time, step),
      failure: ({ state }, advice) => this.volumes.failure(state, time, advice),
    });
    this.state = outcome.state;
    this.rate = outcome.rate;
    this.fallbackFaces += outcome.fallbackFaces;
    outcome.inflow.forEach((amount, slot) => (this.inflowSoFar[slot] += amount));
    return step;
  }

  save(): Record<string, Float64Array> {
    const counters = Float64Array.of(this.rate, this.fallbackFaces, this.control.retriedSteps, this.control.largestCfl);
    return { ...this.volumes.save(this.state), counters, inflow: this.inflowSoFar.slice() };
  }

  restore(saved: Record<string, Float64Array>): void {
    this.volumes.restore(this.state, saved);
    [this.rate, this.fallbackFaces, this.control.retriedSteps, this.control.largestCfl] = saved.counters;
    this.inflowSoFar.set(saved.inflow);
  }

  dispose(): void {
    this.space.dispose();
  }

  private attempt(time: number, step: number): Outcome {
    const { state: base, integrator } = this;
    const free = this.states.filter((state) => state !== base);
    const outcome = { physical: true, state: base, rate: 0, fallbackFaces: 0, inflow: this.inflowSoFar.map(() => 0) };
    for (const [n, plan] of planStages(integrator, base, free, time, step).entries()) {
      const { physical, rate, fallbackFaces, inflow } = this.sweeper.run(plan);
      inflow.forEach((flux, slot) => (outcome.inflow[slot] += integrator.weights[n] * step * flux));
      Object.assign(outcome, { physical, state: plan.target, rate: rate / this.narrowest });
      outcome.fallbackFaces += fallbackFaces;
      if (!physical) break;
    }
    return outcome;
  }
}
