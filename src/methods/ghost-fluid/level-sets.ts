import { CELL, LAYERS, STENCILS } from "../../../assembly/methods/ghost-fluid/records";
import { MATERIAL } from "../../../assembly/methods/finite-difference/records";
import type * as LevelSet from "../../../assembly/modules/level-set";
import { type Kernel, type Ptr, type Settings, TILE, type Workspace } from "../../../bindings";
import { spacing } from "../../case/mesh";
import type { CellGrid } from "../cells/cell-grid";
import type { Layout } from "../cells/layout";
import { materialsOf } from "../eos";
import { upwindings } from "../finite-difference/scheme";
import type { GhostFluidCase } from "./scheme";

/** One fluid's band; assembly/methods/ghost-fluid/records.ts describes it. */
export interface Band {
  kernel: Kernel<typeof LevelSet>;
  /** Those of assembly/methods/ghost-fluid/band.ts. */
  settings: Settings;
  rows: Ptr;
  roles: Ptr;
  layerEnds: Ptr;
  ownerEnds: Ptr;
}

/** Steps of reinitialisation, each of half a cell, after a time step and at the start. */
const RELAXATIONS = { step: 5, start: 40 };

/** Where each fluid is: its level set, the owner of each node, and the bands around the fluids. */
export class LevelSets {
  readonly bands: Band[];
  /** One field for each fluid: at the start of the step, and at the stage under way. */
  readonly current: Ptr;
  readonly next: Ptr;
  readonly owners: Ptr;
  private readonly images: Ptr;
  private readonly layout: Layout;
  private readonly farDistance: number;

  constructor(
    private readonly space: Workspace,
    private readonly flow: GhostFluidCase,
    private readonly grid: CellGrid,
  ) {
    const layout = (this.layout = grid.layout);
    const fluidCount = materialsOf(flow).length;
    this.current = layout.allocateState(fluidCount);
    this.next = layout.allocateState(fluidCount);
    this.owners = layout.allocateState(1);
    this.images = layout.allocateState(1);
    const spacings = flow.grid.cells.map((_, axis) => spacing(flow.grid, axis));
    this.farDistance = (LAYERS + 1) * Math.max(...spacings);
    this.bands = Array.from({ length: fluidCount }, (_, fluid) => {
      const rows = space.allocate((STENCILS + 4 * 2 ** layout.dimensions) * layout.fieldStride);
      const [roles, places] = [layout.allocateState(1), layout.allocateState(1)];
      const [layerEnds, ownerEnds] = [space.allocate(LAYERS), space.allocate(fluidCount)];
      const shared = { fluidCount, owners: this.owners, images: this.images };
      const settings = { ...layout.settings, ...shared, fluid, band: rows, layerEnds, places };
      const kernel = space.link<typeof LevelSet>("level-set", {
        ...settings,
        ownerEnds,
        roles,
        pairsByAngle: flow.scheme.pairing === "closest-angle" && layout.dimensions > 1,
        hybrid: upwindings[flow.scheme.reconstruction].hybrid,
        leastSpacing: Math.min(...spacings),
        largestSpacing: Math.max(...spacings),
        farDistance: this.farDistance,
      });
      return { kernel, settings, rows, roles, layerEnds, ownerEnds };
    });
  }

  /** Builds the level sets of a fresh state. `distanceOf` is asked about the nodes beside an interface. */
  start(state: Ptr, distanceOf: (node: number[], fluid: number) => number): void {
    this.bands[0].kernel.call.numberNodes(this.images);
    this.fillGhosts(this.images);
    this.listBands(state);
    this.bands.forEach((band, fluid) => {
      const level = this.view(this.levelOf(fluid)).fill(this.farDistance);
      for (const cell of this.front(band)) level[cell] = distanceOf(this.layout.cellAt(cell), fluid);
    });
    this.reinitialise(RELAXATIONS.start, 1);
  }

  /** Makes the last stage's level sets those of `state`, the outcome of the step. */
  accept(state: Ptr): void {
    this.copyLevels(this.current, this.next);
    this.listBands(state);
    this.reinitialise(RELAXATIONS.step, this.flow.scheme.frozenLayers);
  }

  save(): Record<string, Float64Array> {
    return Object.fromEntries(this.bands.map((_, fluid) => [`level${fluid}`, this.layout.read(this.current, fluid)]));
  }

  restore(state: Ptr, saved: Record<string, Float64Array>): void {
    this.bands.forEach((_, fluid) => this.layout.write(this.current, fluid, saved[`level${fluid}`]));
    this.fillLevelGhosts(this.current);
    this.listBands(state);
    this.overBands("buildStencils", this.current);
  }

  beginStep(): void {
    this.copyLevels(this.next, this.current);
  }

  /** One stage: next = current + kept (next - current) + step * rate of change of next. */
  advect(kept: number, step: number): void {
    this.overBands("advect", this.current, this.next, kept, step);
    this.storeLevels(this.next);
  }

  levelOf(fluid: number, levels = this.current): Ptr {
    return levels + fluid * this.layout.fieldStride;
  }

  /** The offsets of the nodes in a band's first layer. */
  front(band: Band): Float64Array {
    return this.space.doubles(band.rows + CELL * this.layout.fieldStride, this.layerEnd(band, 1));
  }

  layerEnd(band: Band, layer: number): number {
    return this.space.ints(band.layerEnds, LAYERS + 1)[layer];
  }

  /** Runs a kernel function over the entries of a band from `start` to `end`, on all threads. */
  overEntries(kernel: Kernel<unknown>, name: string, start: number, end: number, ...args: number[]): void {
    this.space.parallel(kernel.fn(name), Math.ceil((end - start) / TILE), start, end, ...args);
  }

  /** A field from its first node to its last. */
  view(field: Ptr): Float64Array {
    const { cells, strides } = this.layout;
    return this.space.doubles(
      field,
      cells.reduce((last, count, axis) => last + (count - 1) * strides[axis], 1),
    );
  }

  /** For a field that a wall does not reverse. */
  fillGhosts(field: Ptr): void {
    for (let axis = 0; axis < this.layout.dimensions; axis++) this.grid.kernel.call.fillGhosts(0, field, axis);
  }

  private listBands(state: Ptr): void {
    this.view(this.owners).set(this.view(state + MATERIAL * this.layout.fieldStride));
    this.fillGhosts(this.owners);
    for (const { kernel, roles } of this.bands) {
      kernel.call.listBand();
      this.fillGhosts(roles);
    }
  }

  private reinitialise(relaxations: number, frozenLayers: number): void {
    const { current } = this;
    for (const { kernel } of this.bands) kernel.call.flattenOutside(current);
    for (const { kernel } of this.bands) kernel.call.completeInside(current);
    this.fillLevelGhosts(current);
    if (this.layout.dimensions === 1) {
      this.overBands("buildStencils", current);
      for (const { kernel } of this.bands) kernel.call.resetDistances(current, frozenLayers);
      this.storeLevels(current);
    } else {
      for (let n = 0; n < relaxations; n++) {
        this.overBands("relax", current, frozenLayers);
        this.storeLevels(current);
      }
    }
    this.overBands("buildStencils", current);
  }

  private overBands(name: string, ...args: number[]): void {
    for (const band of this.bands) this.overEntries(band.kernel, name, 0, this.layerEnd(band, LAYERS), ...args);
  }

  private storeLevels(levels: Ptr): void {
    this.overBands("storeLevels", levels);
    this.fillLevelGhosts(levels);
  }

  private copyLevels(to: Ptr, from: Ptr): void {
    this.bands.forEach((_, fluid) => this.view(this.levelOf(fluid, to)).set(this.view(this.levelOf(fluid, from))));
    this.fillLevelGhosts(to);
  }

  private fillLevelGhosts(levels: Ptr): void {
    this.bands.forEach((_, fluid) => this.fillGhosts(this.levelOf(fluid, levels)));
  }
}
