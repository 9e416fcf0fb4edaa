import { type Ptr, Workspace } from "../../../bindings";
import { cellCount, type Mesh, meshOf } from "../../case/mesh";
import { CellGrid } from "../cells/cell-grid";
import { Layout } from "../cells/layout";
import { StepControl } from "../cells/step-control";
import { isForced, totalOf } from "../cells/storage";
import { integrators } from "../integrators";
import { agree } from "../ranks/agreement";
import { Partition } from "../ranks/partition";
import { type Ranks, sumByName } from "../ranks/ranks";
import { reconstructions } from "../reconstructions";
import { planStages, type Staged, staged } from "../stages";
import type { Point, Resources, Stepper } from "../types";
import { linkFaceRate } from "./face-rate";
import { formulations } from "./formulations";
import { linkMeasures } from "./measures";
import { edgeSettings, Sweeper } from "./sweeper";
import type { FiniteVolumeCase, Hooks, Shape } from "./types";

/** The outcome of trying a step. If it is not `physical`, `state` is the stage that went wrong. */
export interface Attempt {
  physical: boolean;
  state: Ptr;
  rate: number;
  fallbackFaces: number;
}

/** A part of a step that sweeps some axes (one bit each), from `start` for `length`, as shares of the step. */
interface Pass {
  axes: number;
  start: number;
  length: number;
}

/** Cells across a box, at least, where the grid is cut: room for a central difference. */
const THINNEST_BOX = 3;

function passesOf(dimensions: number, splitting: string): Pass[] {
  if (splitting === "none") return [{ axes: 2 ** dimensions - 1, start: 0, length: 1 }];
  const halves = (start: number): Pass[] =>
    Array.from({ length: dimensions - 1 }, (_, axis) => ({ axes: 2 ** axis, start, length: 0.5 }));
  return [...halves(0), { axes: 2 ** (dimensions - 1), start: 0, length: 1 }, ...halves(0.5).reverse()];
}

function cflAt({ scheme, time: { start, end } }: FiniteVolumeCase, time: number): number {
  const { cfl, initialCfl = cfl, rampShare = 1 } = scheme;
  const progress = (time - start) / (rampShare * (end - start));
  return progress < 1 ? initialCfl + progress * (cfl - initialCfl) : cfl;
}

export class FiniteVolumeStepper implements Stepper {
  mesh!: Mesh;
  readonly threads: number;
  readonly fieldNames: string[];
  readonly partition: Partition;
  private readonly ranks: Ranks;
  protected readonly space: Workspace;
  private readonly shape: Shape;
  protected readonly grid: CellGrid;
  protected readonly hooks: Hooks;
  private readonly sweeper: Sweeper;
  private readonly measure: (state: Ptr) => Record<string, number>;
  private readonly faceRate?: (state: Ptr) => number;
  /** The scheme's, and then any that the fallback tries where that fails. */
  private readonly integrators: Staged[];
  private readonly control: StepControl;
  private readonly passes: Pass[];
  protected readonly states: Ptr[];
  protected state: Ptr;
  /** The largest signal rate of `state`; until the first step, only of this rank's box. */
  private rate = 0;
  /** This and the inflow are this rank's share. */
  private fallbackFaces = 0;
  private readonly inflowSoFar: Float64Array;
  protected readonly inflowOfStep: Float64Array;

  /** `cflLimit` is for a method that builds on this one, and is less stable than the integrator. */
  constructor(
    private readonly flow: FiniteVolumeCase,
    { runtime, ranks, threadsFor }: Resources,
    cflLimit?: number,
  ) {
    const { scheme } = flow;
    const formulation = formulations[scheme.formulation];
    const { reach, order } = reconstructions[scheme.reconstruction];
    const ghosts = Math.max(reach, 1) + 1;
    this.ranks = ranks;
    this.partition = Partition.split(flow, ranks, Math.max(ghosts, THINNEST_BOX));
    this.threads = threadsFor(cellCount(this.partition) * (order > 2 ? 2 : 1));
    const space = (this.space = new Workspace(runtime, this.threads));
    const shape = (this.shape = formulation.shape(flow));
    const layout = new Layout(space, flow, shape, ghosts, this.partition);
    const settings = { ...layout.settings, ...edgeSettings(flow, shape) };
    const hooks = (this.hooks = formulation.link(space, flow, settings));
    if (hooks.faceSpeeds) this.faceRate = linkFaceRate(space, layout, settings, hooks, hooks.faceSpeeds);
    this.grid = new CellGrid(space, flow, layout, hooks);
    this.sweeper = new Sweeper(space, flow, this.grid, shape, hooks);
    this.measure = linkMeasures(space, this.grid, shape.measures, hooks.measure);
    this.fieldNames = Object.keys({ ...shape.fields, ...shape.scaledFields });

    const { standIn } = integrators[scheme.integrator];
    this.integrators = [scheme.integrator, ...(standIn && scheme.fallback ? [standIn] : [])].map(staged);
    const [integrator] = this.integrators;
    this.control = new StepControl(flow, cflLimit ?? integrator.cfl(order).limit);
    this.passes = passesOf(layout.dimensions, scheme.splitting);
    // The step's start is kept until the step has succeeded; with splitting, so is the start of each pass.
    const kept = this.passes.length > 1 ? 2 : 1;
    this.states = Array.from({ length: kept + Math.max(...integrator.buffers) + 1 }, () => layout.allocateState());
    this.state = this.states[0];
    this.inflowSoFar = new Float64Array(shape.conservedSlots);
    this.inflowOfStep = new Float64Array(shape.conservedSlots);
  }

  /** Opens the workspace and paints the initial state. */
  async start(): Promise<void> {
    await this.space.start();
    this.rate = this.grid.paint(this.state, this.flow.scheme.sampling).rate;
    this.mesh = meshOf(this.flow.grid, this.partition);
  }

  pointAt(cell: number[]): Point {
    return this.shape.scaledFields ? {} : this.grid.pointAt(this.state, cell);
  }

  field(name: string, time: number): Float64Array {
    const scaled = this.shape.scaledFields?.[name];
    if (!scaled) return this.grid.field(this.state, name);
    const factor = scaled.factor(time);
    return this.grid.field(this.state, scaled.field).map((value) => factor * value);
  }

  totals(): Record<string, number> {
    return this.grid.totals(this.state);
  }

  inflow(): Record<string, number> {
    const { flow, shape } = this;
    const conserved = shape.conservedTotals ?? Object.keys(shape.totals);
    const names = conserved.filter((name) => !isForced(flow, shape.totals[name]));
    const inflow = this.ranks.sum([...this.inflowSoFar]);
    return Object.fromEntries(names.map((name) => [name, totalOf(shape, name, (slot) => inflow[slot])]));
  }

  diagnostics(): Record<string, number> {
    const slots = Object.entries(this.shape.diagnostics ?? {});
    const own = Object.fromEntries(
      slots.map(([name, slot]) => [name, this.grid.kernel.call.integrate(this.state, slot)]),
    );
    const { fallbackFaces, ...integrals } = sumByName(this.ranks, { fallbackFaces: this.fallbackFaces, ...own });
    return { fallbackFaces, retriedSteps: this.control.retriedSteps, ...integrals, ...this.measure(this.state) };
  }

  warnings(): string[] {
    return this.control.warnings();
  }

  stableStep(time: number): number {
    if (this.faceRate) this.grid.fillGhosts(this.state, time);
    const atFaces = this.faceRate?.(this.state) ?? 0;
    const rates = this.ranks.largest([this.rate, atFaces, this.grid.boundaryRate(this.state, time)]);
    [this.rate] = rates;
    return Math.min(cflAt(this.flow, time) / Math.max(...rates), this.shape.longestStep?.(time) ?? Infinity);
  }

  advance(time: number, wanted: number): number {
    if (this.flow.time.step !== undefined) [this.rate] = this.ranks.largest([this.rate]);
    const { outcome, step } = this.control.take(time, wanted, {
      rate: this.rate,
      fastest: () => this.grid.fastest(this.state),
      attempt: (length) => this.attempt(time, length),
      failure: ({ state }, advice) => this.fail(state, time, advice),
    });
    this.accept(outcome);
    return step;
  }

  save(): Record<string, Float64Array> {
    const [rate] = this.ranks.largest([this.rate]);
    const [fallbackFaces, ...inflow] = this.ranks.sum([this.fallbackFaces, ...this.inflowSoFar]);
    const counters = Float64Array.of(rate, fallbackFaces, this.control.retriedSteps, this.control.largestCfl);
    return { ...this.grid.save(this.state), counters, inflow: Float64Array.from(inflow) };
  }

  restore(saved: Record<string, Float64Array>): void {
    this.grid.restore(this.state, saved);
    [this.rate, this.fallbackFaces, this.control.retriedSteps, this.control.largestCfl] = saved.counters;
    // The first rank carries the sums of the past.
    if (this.ranks.rank === 0) this.inflowSoFar.set(saved.inflow);
    else this.fallbackFaces = 0;
  }

  dispose(): void {
    this.space.dispose();
  }

  protected attempt(time: number, step: number): Attempt {
    const [first, second] = this.integrators;
    const attempt = this.attemptBy(first, time, step);
    return attempt.physical || !second ? attempt : this.attemptBy(second, time, step);
  }

  private attemptBy(integrator: Staged, time: number, step: number): Attempt {
    const attempt: Attempt = { physical: true, state: this.state, rate: 0, fallbackFaces: 0 };
    this.inflowOfStep.fill(0);
    for (const { axes, start, length } of this.passes) {
      this.integrate(integrator, attempt, axes, time + start * step, length * step);
      if (!attempt.physical) break;
    }
    return attempt;
  }

  /** Carries an attempt through the integrator's stages. */
  private integrate(integrator: Staged, attempt: Attempt, axes: number, time: number, step: number): void {
    const base = attempt.state;
    const free = this.states.filter((state) => state !== base && state !== this.state);
    const { predictor, weights } = integrator;
    const plans = planStages(integrator, base, free, time, step);
    for (let n = 0; n < plans.length && attempt.physical; n++) {
      const result = this.sweeper.run(plans[n], axes, predictor ? step / 2 : 0);
      result.inflow.forEach((flux, slot) => (this.inflowOfStep[slot] += weights[n] * step * flux));
      attempt.physical = result.physical;
      attempt.state = plans[n].target;
      attempt.rate = result.rate;
      attempt.fallbackFaces += result.fallbackFaces;
    }
  }

  private accept(attempt: Attempt): void {
    this.state = attempt.state;
    this.rate = attempt.rate;
    this.fallbackFaces += attempt.fallbackFaces;
    this.inflowOfStep.forEach((amount, slot) => (this.inflowSoFar[slot] += amount));
  }

  private fail(state: Ptr, time: number, advice: string): never {
    const { bad, fastest } = this.grid.survey(state);
    agree(this.ranks, bad && this.grid.failure(state, bad, time, advice));
    // The state went wrong in the step, though no cell of it is unphysical now.
    agree(this.ranks, this.grid.failure(state, fastest, time, advice));
  }
}
