import { MATERIAL } from "../../../assembly/methods/finite-difference/records";
import { type Ptr, Workspace } from "../../../bindings";
import { type FlowError, short } from "../../case/errors";
import { cellCount, type Mesh, meshOf } from "../../case/mesh";
import { CellGrid } from "../cells/cell-grid";
import { Layout } from "../cells/layout";
import { type Attempt, StepControl } from "../cells/step-control";
import { unforcedTotals } from "../cells/storage";
import { massWarnings } from "../drift";
import { materialsOf } from "../eos";
import { GHOST_NODES, linkNodes, nodeStorage } from "../finite-difference/nodes";
import { ORDER } from "../finite-difference/scheme";
import { WORK_PER_NODE } from "../finite-difference/stepper";
import { Tally } from "../finite-difference/tally";
import { planStages, type Staged, staged } from "../stages";
import type { Resources, Stepper } from "../types";
import { Coupling, type GhostFault } from "./coupling";
import { ghostFailure } from "./failures";
import { createFluids, type Fluid } from "./fluids";
import { initialDistances } from "./initial-distance";
import { Ledger } from "./ledger";
import { LevelSets } from "./level-sets";
import { Measures } from "./measures";
import type { GhostFluidCase } from "./scheme";
import { checkPrescribedMaterials, withPureSides } from "./sides";

/** If it is not `physical`, either there is a `fault`, or the spare state has the node that went wrong. */
interface Outcome extends Attempt {
  fault?: GhostFault;
  tally: Tally;
  /** By conserved slot, and then the mass of each fluid. */
  inflow: Float64Array;
}

export class GhostFluidStepper implements Stepper {
  mesh!: Mesh;
  readonly threads: number;
  readonly fieldNames: string[];
  private readonly space: Workspace;
  private readonly grid: CellGrid;
  private readonly levelSets: LevelSets;
  private readonly fluids: Fluid[];
  private readonly coupling: Coupling;
  private readonly measures: Measures;
  private readonly ledger?: Ledger;
  private readonly integrator: Staged;
  private readonly control: StepControl;
  private readonly tally = new Tally();
  private readonly inflowSoFar: Float64Array;
  /** Every node's real fluid, and room for the outcome of a step. */
  private state: Ptr;
  private spare: Ptr;
  /** The largest signal rate, ghosts included, once the fluids and the bands are ready for the first stage. */
  private readyRate?: number;
  private bridgedNodes = 0;
  private initialTotals: Record<string, number> = {};

  constructor(
    private readonly flow: GhostFluidCase,
    { runtime, threadsFor }: Resources,
  ) {
    this.threads = threadsFor(WORK_PER_NODE * cellCount(flow.grid));
    const space = (this.space = new Workspace(runtime, this.threads));
    const layout = new Layout(space, flow, nodeStorage(flow, { labelled: true }), GHOST_NODES);
    const hooks = linkNodes(space, layout, materialsOf(flow));
    const grid = (this.grid = new CellGrid(space, withPureSides(flow), layout, hooks));
    [this.state, this.spare] = [layout.allocateState(), layout.allocateState()];
    const levelSets = (this.levelSets = new LevelSets(space, flow, grid));
    this.fluids = createFluids(space, flow, levelSets.bands);
    this.coupling = new Coupling(space, flow, layout, levelSets, hooks);
    this.measures = new Measures(flow, grid, levelSets);
    if (flow.scheme.conservation !== "none") this.ledger = new Ledger(space, flow, grid, levelSets, hooks);
    this.integrator = staged(flow.scheme.integrator);
    this.control = new StepControl(flow, this.integrator.cfl(ORDER).limit);
    this.inflowSoFar = new Float64Array(5 + this.fluids.length);
    this.fieldNames = [...Object.keys(layout.storage.fields), ...this.measures.fieldNames];
  }

  async start(): Promise<void> {
    await this.space.start();
    this.grid.paint(this.state);
    checkPrescribedMaterials(this.flow);
    this.levelSets.start(this.state, initialDistances(this.flow));
    this.ledger?.start((slot) => this.measures.cellMeans(this.state, slot));
    this.mesh = meshOf(this.flow.grid);
    this.initialTotals = this.totals();
  }

  field(name: string): Float64Array {
    return this.measures.fieldNames.includes(name) ? this.measures.field(name) : this.grid.field(this.state, name);
  }

  totals(): Record<string, number> {
    const totals = this.measures.totals(this.state);
    for (const [name, slot] of Object.entries(this.grid.layout.storage.totals))
      if (this.ledger?.slots.includes(slot)) totals[name] = this.ledger.total(slot);
    return totals;
  }

  inflow(): Record<string, number> {
    const totals = unforcedTotals(this.flow, this.grid.layout.storage.totals);
    // A ledger vouches for the totals alone.
    const masses = this.fluids.flatMap(({ name }, n): typeof totals =>
      name && !this.ledger ? [[`mass.${name}`, 5 + n]] : [],
    );
    return Object.fromEntries([...totals, ...masses].map(([name, slot]) => [name, this.inflowSoFar[slot]]));
  }

  diagnostics(): Record<string, number> {
    return {
      ...this.measures.positions(),
      ...(this.ledger && { unpaidMass: this.ledger.total(0) - this.grid.kernel.call.integrate(this.state, 0) }),
      ...this.tally.diagnostics(this.flow.scheme.reconstruction),
      bridgedNodes: this.bridgedNodes,
      retriedSteps: this.control.retriedSteps,
    };
  }

  warnings(): string[] {
    const least = this.field("p").reduce((a, b) => Math.min(a, b));
    const tension = `a liquid is under tension, down to p = ${short(least)}; nothing here lets it cavitate`;
    const remedy = this.flow.scheme.ghosts === "mgfm" ? "refine the grid" : "try ghosts: mgfm";
    const advice = `ghost states do not conserve, so distrust the result and ${remedy}`;
    const drifts = massWarnings(this.totals(), this.initialTotals, this.inflow(), advice);
    return [...this.control.warnings(), ...drifts, ...(least < 0 ? [tension] : [])];
  }

  curves(): number[][][] {
    return this.measures.curves(this.mesh);
  }

  stableStep(time: number): number {
    return this.flow.scheme.cfl / this.prepare(time);
  }

  advance(time: number, wanted: number): number {
    const { outcome, step } = this.control.take(time, wanted, {
      rate: this.prepare(time),
      fastest: () => {
        this.copyToSpare();
        return this.grid.fastest(this.spare);
      },
      attempt: (length) => this.attempt(time, length),
      failure: ({ fault }, advice) => (fault ? this.ghostFailure(fault, time) : this.nodeFailure(time, advice)),
    });
    [this.state, this.spare] = [this.spare, this.state];
    this.levelSets.accept(this.state);
    this.ledger?.accept();
    this.tally.addStep(outcome.tally);
    this.bridgedNodes += this.coupling.bridged;
    outcome.inflow.forEach((amount, slot) => (this.inflowSoFar[slot] += amount));
    return step;
  }

  save(): Record<string, Float64Array> {
    return {
      ...this.grid.save(this.state),
      ...this.levelSets.save(),
      ...this.ledger?.save(),
      counters: Float64Array.of(this.control.retriedSteps, this.control.largestCfl, this.bridgedNodes),
      tally: this.tally.counts.slice(),
      inflow: this.inflowSoFar.slice(),
    };
  }

  restore(saved: Record<string, Float64Array>): void {
    this.grid.restore(this.state, saved);
    this.levelSets.restore(this.state, saved);
    this.ledger?.restore(saved);
    [this.control.retriedSteps, this.control.largestCfl, this.bridgedNodes] = saved.counters;
    this.tally.counts.set(saved.tally);
    this.inflowSoFar.set(saved.inflow);
    this.readyRate = undefined;
  }

  dispose(): void {
    this.space.dispose();
  }

  /** Deals the state out to the fluids and gives them their ghosts, which the length of the step depends on. */
  private prepare(time: number): number {
    if (this.readyRate !== undefined) return this.readyRate;
    for (const fluid of this.fluids) {
      this.copyRealNodes(fluid, fluid.base, this.state);
      fluid.sweeper.fitToRoles();
    }
    this.coupling.bridged = 0;
    const bases = this.fluids.map(({ base }) => base);
    const fault = this.coupling.fillGhosts(bases, true);
    if (fault) throw this.ghostFailure(fault, time);
    const rates = this.fluids.flatMap(({ grid, sweeper, base }) => [
      sweeper.rateOf(base),
      grid.boundaryRate(base, time),
    ]);
    return (this.readyRate = Math.max(...rates));
  }

  private attempt(time: number, step: number): Outcome {
    this.prepare(time);
    this.readyRate = undefined;
    const { fluids, levelSets } = this;
    const { interfaceUpdate } = this.flow.scheme;
    const { stages, weights } = this.integrator;
    const plans = fluids.map(({ base, stages: free }) => planStages(this.integrator, base, free, time, step));
    const outcome = { physical: false, rate: 0, tally: new Tally(), inflow: new Float64Array(this.inflowSoFar.length) };
    levelSets.beginStep();
    for (const [n, stage] of stages.entries()) {
      const sources = plans.map((plan) => plan[n].source);
      const fault = n > 0 ? this.coupling.fillGhosts(sources, interfaceUpdate === "stage") : undefined;
      if (fault) return { ...outcome, fault };
      const duration = weights[n] * step;
      for (const [k, fluid] of fluids.entries()) {
        fluid.grid.fillGhosts(sources[k], plans[k][n].time);
        const result = fluid.sweeper.run(plans[k][n]);
        if (!result.physical) {
          this.copyToSpare();
          this.copyRealNodes(fluid, this.spare, plans[k][n].target);
          return outcome;
        }
        outcome.rate = Math.max(outcome.rate, result.rate);
        outcome.tally.addStage(result);
        const inflow = fluid.sweeper.inflow();
        inflow.forEach((flux, slot) => (outcome.inflow[slot] += duration * flux));
        outcome.inflow[5 + k] += duration * inflow[0];
        this.ledger?.addStage(k, fluid.sweeper.fluxes, duration, n === 0);
      }
      levelSets.advect(stage.blend.at(-1) ?? 0, stage.step * step);
    }
    const ends = plans.map((plan) => plan.at(-1)!.target);
    return { ...outcome, physical: this.collect(ends) && this.settle(outcome.inflow) };
  }

  /** Fills the spare state from the fluids' own. False if a node that changed hands is unphysical. */
  private collect(ends: Ptr[]): boolean {
    const { levelSets, spare } = this;
    levelSets.view(spare + MATERIAL * this.grid.layout.fieldStride).set(levelSets.view(levelSets.owners));
    this.fluids.forEach((fluid, k) => this.copyRealNodes(fluid, spare, ends[k]));
    return this.fluids.every(({ band }, k) => band.kernel.call.claimNodes(spare, ends[k], levelSets.next) < 0);
  }

  private settle(inflow: Float64Array): boolean {
    const { ledger } = this;
    if (!ledger) return true;
    const physical = ledger.settle(this.spare);
    const posted = this.fluids[0].sweeper.inflow(ledger.sums[0]);
    for (const slot of ledger.slots) inflow[slot] = posted[slot];
    return physical;
  }

  private copyRealNodes({ band }: Fluid, to: Ptr, from: Ptr): void {
    const [, ny, nz] = this.grid.layout.cells;
    this.space.parallel(band.kernel.fn("copyRealNodes"), ny * nz, to, from);
  }

  private copyToSpare(): void {
    this.grid.restore(this.spare, this.grid.save(this.state));
  }

  private ghostFailure(fault: GhostFault, time: number): FlowError {
    const owner = this.levelSets.view(this.levelSets.owners)[fault.cell];
    const names = [fault.fluid, owner].map((fluid) => this.fluids[fluid].name);
    return ghostFailure(fault, names, { grid: this.grid, scheme: this.flow.scheme, time });
  }

  private nodeFailure(time: number, advice: string): FlowError {
    const { grid, spare } = this;
    const cell = grid.worst(spare);
    const [owner] = this.space.doubles(spare + MATERIAL * grid.layout.fieldStride + grid.layout.offsetOf(cell), 1);
    const paying = this.ledger && this.flow.scheme.largestPayment === undefined;
    return this.fluids[owner].grid.failure(
      spare,
      cell,
      time,
      paying ? `Try scheme.largestPayment: 0.1. ${advice}` : advice,
    );
  }
}
