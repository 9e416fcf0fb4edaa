import { GIVEN_SLOTS } from "../../../assembly/methods/ghost-fluid/records";
import { type Kernel, type Ptr, ROW, type Workspace } from "../../../bindings";
import type { CellGrid } from "../cells/cell-grid";
import { slotsInUse } from "../cells/storage";
import type { NodeHooks } from "../finite-difference/nodes";
import { allocateFluxes } from "../finite-difference/sweeper";
import type { LevelSets } from "./level-sets";
import type { GhostFluidCase } from "./scheme";

/** The conservative modification of Liu, Yuan and Shu (2011); assembly/methods/ghost-fluid/ledger.ts has the method. */
export class Ledger {
  /** The conserved slots that it keeps. */
  readonly slots: number[];
  /** For each fluid, its fluxes summed over the step. `settle` leaves the single-valued ones in the first. */
  readonly sums: Ptr[];
  private readonly kernel: Kernel;
  private readonly holding: Ptr;
  private readonly passedOn: Ptr;
  private readonly faulted: Ptr;
  private current: Ptr;
  private next: Ptr;

  constructor(
    private readonly space: Workspace,
    { scheme }: GhostFluidCase,
    private readonly grid: CellGrid,
    private readonly levelSets: LevelSets,
    hooks: NodeHooks,
  ) {
    const { layout } = grid;
    const keepsEnergy = scheme.conservation === "full";
    this.slots = slotsInUse(5, layout.storage.velocities).filter((slot) => keepsEnergy || slot !== 1);
    this.sums = [allocateFluxes(layout), allocateFluxes(layout)];
    [this.current, this.next, this.passedOn] = [5, 5, 5].map((slots) => layout.allocateState(slots));
    this.holding = layout.allocateState(1);
    this.faulted = space.allocate(2);
    this.kernel = space.link("ledger", {
      ...layout.settings,
      ...hooks,
      keepsEnergy,
      largestPayment: scheme.largestPayment ?? Infinity,
      firstRoles: levelSets.bands[0].roles,
      secondRoles: levelSets.bands[1].roles,
      holding: this.holding,
      passedOn: this.passedOn,
      faulted: this.faulted,
      blocks: space.perThread(3 * GIVEN_SLOTS * ROW),
    });
  }

  /** A cut cell must start with both fluids in it, or it would be in debt by up to half their difference. */
  start(cellMeans: (slot: number) => Float64Array): void {
    for (const slot of this.slots) this.grid.layout.write(this.current, slot, cellMeans(slot));
  }

  addStage(fluid: number, fluxes: Ptr, duration: number, isFirst: boolean): void {
    this.overAxes("addFluxes", this.sums[fluid], fluxes, duration, Number(isFirst));
  }

  /** Posts the step's fluxes, and corrects its outcome `state`. False if that leaves a cell unphysical. */
  settle(state: Ptr): boolean {
    const { levelSets, next } = this;
    const [before, after] = [levelSets.levelOf(0), levelSets.levelOf(0, levelSets.next)];
    const faulted = this.space.doubles(this.faulted, 2).fill(0);
    this.overAxes("blendFluxes", ...this.sums, before, after);
    this.overRows("postFluxes", this.current, next, this.sums[0], after);
    levelSets.fillGhosts(this.holding);
    this.overRows("payDebts", state, next);
    for (const slot of this.slots) levelSets.fillGhosts(this.passedOn + slot * this.grid.layout.fieldStride);
    this.overRows("inheritDebts", next);
    return faulted[0] === 0;
  }

  accept(): void {
    [this.current, this.next] = [this.next, this.current];
  }

  total(slot: number): number {
    return this.grid.kernel.call.integrate(this.current, slot);
  }

  save(): Record<string, Float64Array> {
    return Object.fromEntries(this.slots.map((slot) => [`ledger${slot}`, this.grid.layout.read(this.current, slot)]));
  }

  restore(saved: Record<string, Float64Array>): void {
    for (const slot of this.slots) this.grid.layout.write(this.current, slot, saved[`ledger${slot}`]);
  }

  private overAxes(name: string, ...args: number[]): void {
    this.space.parallel(this.kernel.fn(name), this.grid.layout.dimensions, ...args);
  }

  private overRows(name: string, ...args: number[]): void {
    const [, ny, nz] = this.grid.layout.cells;
    this.space.parallel(this.kernel.fn(name), ny * nz, ...args);
  }
}
