import { type Ptr, Workspace } from "../../../bindings";
import { describePosition, InputError } from "../../case/errors";
import { cellCount, faceArea, type Mesh, meshOf, radialPower } from "../../case/mesh";
import { CellGrid } from "../cells/cell-grid";
import { Layout } from "../cells/layout";
import { type Attempt, StepControl } from "../cells/step-control";
import { unforcedTotals } from "../cells/storage";
import { massWarnings } from "../drift";
import { formulationVolumeFraction } from "../finite-volume/mixture/volume-fraction";
import { edgeSettings, Sweeper } from "../finite-volume/sweeper";
import { interfacePositions } from "../interface-positions";
import type { Point, Resources, Stepper } from "../types";
import { curvesOf } from "./curves";
import { faultError, isCurable } from "./faults";
import { type Fault, Front } from "./front";
import { predictorOf, type TrackingCase } from "./scheme";

interface Outcome extends Attempt {
  state: Ptr;
  fallbackFaces: number;
  inflow: Float64Array;
  fault?: Fault;
}

/** The axes that a sweep takes, one bit each; its start and length, and the markers' time, as shares of the step. */
type Pass = [axes: number, start: number, length: number, motion: number];

/** Equation 15. The sweeps last two steps together, so the markers move for half of each. */
const STRANG: Pass[] = [
  [1, 0, 0.5, 0.25],
  [2, 0, 1, 0.5],
  [1, 0.5, 0.5, 0.25],
];

/** Finite volumes predict each step from pure nodes, and the front then rebuilds those that they have mixed. */
export class TrackingStepper implements Stepper {
  mesh!: Mesh;
  readonly threads: number;
  readonly fieldNames: string[];
  private readonly space: Workspace;
  private readonly grid: CellGrid;
  /** Has the case's own geometry, where the predictor's is planar. */
  private readonly measured: CellGrid;
  private readonly sweeper: Sweeper;
  private readonly front: Front;
  private readonly control: StepControl;
  private readonly passes: Pass[];
  private readonly states: Ptr[];
  private state: Ptr;
  private rate = 0;
  private fallbackFaces = 0;
  /** By slot: the totals at the start, and what has come in since. */
  private readonly initial: Float64Array;
  private readonly inflowSoFar: Float64Array;

  constructor(
    private readonly flow: TrackingCase,
    { runtime, threadsFor }: Resources,
  ) {
    this.threads = threadsFor(cellCount(flow.grid));
    const space = (this.space = new Workspace(runtime, this.threads));
    const split = flow.scheme.radialSource === "split";
    const predictor = predictorOf(split ? { ...flow, grid: { ...flow.grid, geometry: "cartesian" } } : flow);
    const shape = { ...formulationVolumeFraction.shape(predictor), takesSlopes: false };
    const layout = new Layout(space, predictor, shape, 2);
    const settings = { ...layout.settings, ...edgeSettings(predictor, shape) };
    const hooks = formulationVolumeFraction.link(space, predictor, settings);
    this.grid = new CellGrid(space, predictor, layout, hooks);
    this.measured = split ? new CellGrid(space, flow, new Layout(space, flow, shape, 2), hooks) : this.grid;
    this.front = new Front(space, flow, layout, { ...settings, ...hooks });
    const adjustEdges = this.front.kernel.fn("adjustEdgesAtFront");
    this.sweeper = new Sweeper(space, predictor, this.grid, shape, { ...hooks, adjustEdges });
    this.control = new StepControl(flow, 1);
    this.fieldNames = Object.keys(shape.fields);
    const { dimensions } = layout;
    this.passes = dimensions > 1 && flow.scheme.splitting === "strang" ? STRANG : [[2 ** dimensions - 1, 0, 1, 1]];
    this.states = Array.from({ length: this.passes.length > 1 ? 3 : 2 }, () => layout.allocateState());
    this.state = this.states[0];
    this.initial = new Float64Array(shape.conservedSlots);
    this.inflowSoFar = new Float64Array(shape.conservedSlots);
  }

  async start(): Promise<void> {
    await this.space.start();
    this.fill();
  }

  pointAt(cell: number[]): Point {
    return this.grid.pointAt(this.state, cell);
  }

  field(name: string): Float64Array {
    return this.grid.field(this.state, name);
  }

  totals(): Record<string, number> {
    return this.measured.totals(this.state);
  }

  inflow(): Record<string, number> {
    const { flow } = this;
    // Planar sweeps give the net flux per area, which says how much has crossed only if one side at most is open.
    const ends = [flow.grid.lower[0], flow.grid.upper[0]].filter((_, side) => flow.boundaries.x![side] !== "wall");
    if (this.measured !== this.grid && ends.length > 1) return {};
    const area = this.measured === this.grid ? 1 : faceArea(flow.grid.geometry, ends[0] ?? 0);
    const totals = unforcedTotals(flow, this.grid.layout.storage.totals);
    return Object.fromEntries(totals.map(([name, slot]) => [name, area * this.inflowSoFar[slot]]));
  }

  diagnostics(): Record<string, number> {
    return {
      ...interfacePositions(this.curves().flat()),
      markers: this.front.markerCount,
      fallbackFaces: this.fallbackFaces,
      retriedSteps: this.control.retriedSteps,
    };
  }

  warnings(): string[] {
    const slots = Object.entries(this.grid.layout.storage.totals);
    const initial = Object.fromEntries(slots.map(([name, slot]) => [name, this.initial[slot]]));
    const advice = "front tracking does not conserve, so refine the grid";
    return [...this.control.warnings(), ...massWarnings(this.totals(), initial, this.inflow(), advice)];
  }

  curves(): number[][][] {
    return curvesOf(this.flow, this.front.chains());
  }

  stableStep(time: number): number {
    return this.flow.scheme.cfl / Math.max(this.rate, this.grid.boundaryRate(this.state, time));
  }

  advance(time: number, wanted: number): number {
    const { outcome, step } = this.control.take<Outcome>(time, wanted, {
      rate: this.rate,
      fastest: () => this.grid.fastest(this.state),
      attempt: (step) => this.attempt(time, step),
      failure: ({ state, fault }, advice) => {
        if (fault) return faultError(this.flow, fault, time, advice);
        return this.grid.failure(state, this.grid.worst(state), time, advice);
      },
    });
    this.state = outcome.state;
    this.rate = outcome.rate;
    this.fallbackFaces += outcome.fallbackFaces;
    outcome.inflow.forEach((amount, slot) => (this.inflowSoFar[slot] += amount));
    this.front.accept();
    return step;
  }

  save(): Record<string, Float64Array> {
    const { retriedSteps, largestCfl } = this.control;
    return {
      ...this.grid.save(this.state),
      ...this.front.save(),
      counters: Float64Array.of(this.rate, this.fallbackFaces, retriedSteps, largestCfl),
      inflow: this.inflowSoFar.slice(),
    };
  }

  restore(saved: Record<string, Float64Array>): void {
    this.grid.restore(this.state, saved);
    this.front.restore(saved);
    [this.rate, this.fallbackFaces, this.control.retriedSteps, this.control.largestCfl] = saved.counters;
    this.inflowSoFar.set(saved.inflow);
  }

  dispose(): void {
    this.space.dispose();
  }

  private fill(): void {
    const { flow, grid, front, state } = this;
    this.rate = grid.paint(state).rate;
    this.mesh = meshOf(flow.grid);
    for (const slot of grid.slots) this.initial[slot] = this.measured.kernel.call.integrate(state, slot);
    const nodeMaterials = new Int32Array(cellCount(flow.grid));
    Object.keys(flow.materials!).forEach((name, material) => {
      this.field(`fraction.${name}`).forEach((share, node) => share > 0.5 && (nodeMaterials[node] = material));
    });
    front.trace(state, nodeMaterials);
    grid.fillGhosts(state, flow.time.start);
    front.kernel.call.checkSides(state);
    if (!front.fault) return;
    const { problem, position, advice } = faultError(flow, front.fault, flow.time.start);
    throw new InputError(`at ${describePosition(position)}, ${problem}. ${advice}`, ["initial"]);
  }

  private attempt(time: number, step: number): Outcome {
    const inflow = new Float64Array(this.inflowSoFar.length);
    const outcome: Outcome = { physical: true, rate: 0, state: this.state, fallbackFaces: 0, inflow };
    this.front.begin();
    for (const pass of this.passes) if (outcome.physical) this.sweep(outcome, pass, time, step);
    outcome.fault = this.front.fault;
    if (outcome.fault && !isCurable(outcome.fault)) throw faultError(this.flow, outcome.fault, time);
    if (outcome.physical && this.measured !== this.grid) {
      this.front.kernel.call.addRadialSource(outcome.state, radialPower(this.flow.grid.geometry), step);
      const { bad, rate } = this.measured.survey(outcome.state);
      return { ...outcome, physical: !bad, rate };
    }
    return outcome;
  }

  private sweep(outcome: Outcome, [axes, start, length, motion]: Pass, time: number, whole: number): void {
    const { front } = this;
    const source = outcome.state;
    const target = this.states.find((state) => state !== source && state !== this.state)!;
    const step = length * whole;
    front.kernel.call.moveFront(source, motion * whole, false);
    outcome.physical = !front.fault;
    if (!outcome.physical) return;
    const plan = { source, target, base: source, terms: [], step, time: time + start * whole };
    const predicted = this.sweeper.run(plan, axes, step / 2);
    if (predicted.physical) front.kernel.call.correctNodes(source, target, motion * whole);
    predicted.inflow.forEach((flux, slot) => (outcome.inflow[slot] += step * flux));
    outcome.physical = predicted.physical && !front.fault;
    outcome.state = target;
    outcome.rate = Math.max(predicted.rate, front.rate);
    outcome.fallbackFaces += predicted.fallbackFaces;
  }
}
