import { FLUXES_PER_AXIS, HIGHEST, INFLOW, LOWEST, BLOCK_SIZE } from "../../../assembly/methods/kinetic/rows";
import type * as Kinetic from "../../../assembly/modules/kinetic";
import { type Kernel, MARGIN, type Ptr, TILE, Workspace } from "../../../bindings";
import { FlowError, InputError, short } from "../../case/errors";
import { cellCount, type Mesh, meshOf } from "../../case/mesh";
import { AXES } from "../../case/types";
import { CellGrid } from "../cells/cell-grid";
import { Layout } from "../cells/layout";
import type { Storage } from "../cells/storage";
import { driftShare } from "../drift";
import { formulationEuler } from "../finite-volume/euler";
import { resolveScheme } from "../finite-volume/scheme";
import { edgeSettings } from "../finite-volume/sweeper";
import type { Resources, Stepper } from "../types";
import { Quadrature } from "./quadrature";
import { type KineticCase, MONATOMIC_GAMMA } from "./scheme";

/** A node's step in cell updates of the default finite-volume scheme, roughly, by dimension. */
const WORK_PER_NODE = [2, 8, 32];
/** The share of the mass or energy whose loss or gain is warned of. */
const LARGE_DRIFT = 0.01;

/** The slot of each higher moment. */
function momentSlots({ totals }: Storage, dimensions: number): Record<string, number> {
  const carried = Object.entries({ ...totals, entropy: FLUXES_PER_AXIS - 1 });
  const fluxes = AXES.slice(0, dimensions).flatMap((name, axis) =>
    carried.map(([what, slot]) => [`flux.${what}.${name}`, 1 + axis * FLUXES_PER_AXIS + slot]),
  );
  return { kineticEntropy: 0, ...Object.fromEntries(fluxes) };
}

/** The nodes are the centres of the case's cells, and are stored as finite volumes store one gas. */
export class KineticStepper implements Stepper {
  mesh!: Mesh;
  readonly threads: number;
  readonly fieldNames: string[];
  private readonly space: Workspace;
  private readonly layout: Layout;
  private readonly grid: CellGrid;
  private readonly quadrature: Quadrature;
  private readonly kernel: Kernel<typeof Kinetic>;
  private readonly momentSlots: Record<string, number>;
  /** The present state and its higher moments, then room for the next. Moments that are not wanted are at 0. */
  private readonly states: Ptr[];
  private readonly moments: Ptr[];
  private rate = 0;
  private steps = 0;
  private points = 0;
  /** By slot: the totals at the start, and what has come in since. */
  private readonly initial = new Float64Array(5);
  private readonly inflowSoFar = new Float64Array(5);

  constructor(
    private readonly flow: KineticCase,
    { runtime, threadsFor }: Resources,
  ) {
    const dimensions = flow.grid.cells.length;
    this.threads = threadsFor(cellCount(flow.grid) * WORK_PER_NODE[dimensions - 1]);
    const space = (this.space = new Workspace(runtime, this.threads));
    const monatomic = { ...flow, eos: { ...flow.eos!, gamma: MONATOMIC_GAMMA }, scheme: { method: "finite-volume" } };
    // With splitting, a cell's signal rate is that of its fastest axis.
    const gas = { ...monatomic, scheme: { ...resolveScheme(monatomic), splitting: "strang" as const } };
    const shape = formulationEuler.shape(gas);
    const layout = (this.layout = new Layout(space, flow, shape, MARGIN));
    const hooks = formulationEuler.link(space, gas, { ...layout.settings, ...edgeSettings(gas, shape) });
    this.grid = new CellGrid(space, flow, layout, hooks);
    this.quadrature = new Quadrature(space, flow);
    this.kernel = space.link<typeof Kinetic>("kinetic", {
      ...layout.settings,
      ...hooks,
      nodes: layout.allocateState(),
      block: space.perThread(BLOCK_SIZE),
      record: this.quadrature.record,
      points: this.quadrature.points,
    });
    const { moments } = flow.scheme;
    this.states = [layout.allocateState(), layout.allocateState()];
    this.moments = this.states.map(() => (moments ? layout.allocateState(1 + dimensions * FLUXES_PER_AXIS) : 0));
    this.momentSlots = moments ? momentSlots(shape, dimensions) : {};
    this.fieldNames = [...Object.keys(shape.fields), "entropy", ...Object.keys(this.momentSlots)];
  }

  async start(): Promise<void> {
    await this.space.start();
    this.fill();
  }

  field(name: string): Float64Array {
    if (name === "entropy") return this.layout.read(this.entropy(), 0);
    if (name in this.momentSlots) return this.layout.read(this.moments[0], this.momentSlots[name]);
    return this.grid.field(this.states[0], name);
  }

  totals(): Record<string, number> {
    return { ...this.grid.totals(this.states[0]), entropy: this.grid.kernel.call.integrate(this.entropy(), 0) };
  }

  inflow(): Record<string, number> {
    const totals = Object.entries(this.layout.storage.totals);
    return Object.fromEntries(totals.map(([name, slot]) => [name, this.inflowSoFar[slot]]));
  }

  diagnostics(): Record<string, number> {
    return { massDrift: this.drift(0), energyDrift: this.drift(1), quadraturePoints: this.points };
  }

  warnings(): string[] {
    const drifts = [this.drift(0), this.drift(1)];
    if (drifts.every((drift) => Math.abs(drift) <= LARGE_DRIFT)) return [];
    const [mass, energy] = drifts.map((drift) => `${Number((100 * drift).toPrecision(2))} %`);
    return [
      `the mass has drifted by ${mass} and the energy by ${energy}, so the result is unreliable. ${this.advice()}`,
    ];
  }

  stableStep(time: number): number {
    this.findMaxwellians(time);
    return (
      (this.flow.scheme.cfl ?? this.quadrature.usualCfl()) /
      Math.max(this.rate, this.grid.boundaryRate(this.states[0], time))
    );
  }

  advance(time: number, step: number): number {
    if (!this.prepare(time, step)) throw this.unresolved(time);
    this.fly(step);
    const { bad, rate } = this.grid.survey(this.states[1]);
    if (bad) throw this.grid.failure(this.states[1], bad, time, this.advice());
    this.kernel.call.findInflow();
    this.space
      .doubles(this.quadrature.record + INFLOW, 5)
      .forEach((flux, slot) => (this.inflowSoFar[slot] += step * flux));
    this.states.reverse();
    this.moments.reverse();
    this.rate = rate;
    this.points = this.quadrature.count;
    this.steps++;
    return step;
  }

  save(): Record<string, Float64Array> {
    return {
      ...this.grid.save(this.states[0]),
      ...Object.fromEntries(Object.keys(this.momentSlots).map((name) => [name, this.field(name)])),
      counters: Float64Array.of(this.rate, this.steps, this.points),
      initial: this.initial.slice(),
      inflow: this.inflowSoFar.slice(),
    };
  }

  restore(saved: Record<string, Float64Array>): void {
    this.grid.restore(this.states[0], saved);
    for (const [name, slot] of Object.entries(this.momentSlots)) {
      if (saved[name]) this.layout.write(this.moments[0], slot, saved[name]);
    }
    [this.rate, this.steps, this.points] = saved.counters;
    this.initial.set(saved.initial);
    this.inflowSoFar.set(saved.inflow);
  }

  dispose(): void {
    this.space.dispose();
  }

  private fill(): void {
    const { flow, grid } = this;
    this.rate = grid.paint(this.states[0]).rate;
    this.mesh = meshOf(flow.grid);
    for (const slot of grid.slots) this.initial[slot] = grid.kernel.call.integrate(this.states[0], slot);
    if (!this.prepare(flow.time.start, 0)) {
      const { problem, advice } = this.unresolved(flow.time.start);
      throw new InputError(`${problem}. ${advice}`, ["scheme", "method"]);
    }
    if (!flow.scheme.moments) return;
    this.fly(0);
    this.moments.reverse();
  }

  private findMaxwellians(time: number): void {
    this.grid.fillGhosts(this.states[0], time);
    this.kernel.call.findMaxwellians(this.states[0]);
  }

  private prepare(time: number, tau: number): boolean {
    this.findMaxwellians(time);
    return this.quadrature.prepare(this.steps, tau);
  }

  private fly(tau: number): void {
    const [nx, ny, nz] = this.layout.cells;
    const rows = Math.ceil(nx / TILE) * ny * nz;
    this.space.parallel(this.kernel.fn("flyRow"), rows, this.states[1], this.moments[1], this.quadrature.count, tau);
  }

  /** Borrows the room of the next state. */
  private entropy(): Ptr {
    this.kernel.call.findEntropy(this.states[0], this.states[1]);
    return this.states[1];
  }

  private drift(slot: number): number {
    const total = this.grid.kernel.call.integrate(this.states[0], slot);
    return driftShare(total, this.initial[slot], this.inflowSoFar[slot]);
  }

  private advice(): string {
    const { scheme, time } = this.flow;
    if (scheme.quadrature !== "trapezoid")
      return "This quadrature misses strong waves: try scheme.quadrature: trapezoid.";
    const longer = time.step === undefined ? "a larger scheme.cfl" : "a longer time.step";
    return `Try ${scheme.intervals ? "leaving scheme.intervals out, " : ""}${longer}, or the method finite-volume, which conserves.`;
  }

  private unresolved(time: number): FlowError {
    const record = this.space.doubles(this.quadrature.record, HIGHEST + 2);
    const energies = this.field("e");
    const coldest = energies.reduce((best, e, n) => (e < energies[best] ? n : best), 0);
    const [nx, ny] = this.layout.cells;
    const cell = [coldest % nx, Math.floor(coldest / nx) % ny, Math.floor(coldest / (nx * ny))].slice(
      0,
      this.layout.dimensions,
    );
    return new FlowError({
      problem:
        `with p / rho from ${short(record[LOWEST + 1])} to ${short(record[HIGHEST + 1])}, ` +
        "the kinetic method's grid of velocities cannot both span this flow and resolve its coldest gas",
      variable: "T",
      cell,
      position: this.grid.positionOf(cell),
      time,
      advice: "Use the method finite-volume.",
    });
  }
}
