import type { Ptr } from "../../../bindings";
import { isPeriodic } from "../../case/conditions";
import { coordinate, type Mesh } from "../../case/mesh";
import type { Case } from "../../case/types";
import type { CellGrid } from "../cells/cell-grid";
import { contourLines } from "../cells/contours";
import { fractionKey } from "../composition";
import { interfacePositions } from "../interface-positions";
import type { LevelSets } from "./level-sets";

/** What the level sets say of the materials: their shares of each cell and of the totals, and where they meet. */
export class Measures {
  readonly fieldNames: string[];
  private readonly names: string[];
  private readonly fractions: Ptr;
  private readonly scratch: Ptr;

  constructor(
    private readonly flow: Case,
    private readonly grid: CellGrid,
    private readonly levelSets: LevelSets,
  ) {
    const names = (this.names = Object.keys(flow.materials ?? {}));
    this.fractions = grid.layout.allocateState(levelSets.bands.length);
    this.scratch = grid.layout.allocateState(1);
    // With two materials, the second's level set is minus the first's.
    const levels = names.length > 2 ? names.map((name) => `phi.${name}`) : [];
    this.fieldNames = names.length < 2 ? [] : [...names.map((name) => fractionKey("fraction", name)), "phi", ...levels];
  }

  field(name: string): Float64Array {
    const { layout } = this.grid;
    const index = this.fieldNames.indexOf(name);
    if (index >= this.names.length)
      return layout.read(this.levelSets.current, Math.max(0, index - this.names.length - 1));
    this.findFractions();
    return layout.read(this.fractions, index);
  }

  /** One slot of a state, with the materials of each cut cell mixed by their fractions. */
  cellMeans(state: Ptr, slot: number): Float64Array {
    const { layout } = this.grid;
    this.findFractions();
    const parts = this.levelSets.bands.map(({ kernel }) => {
      kernel.call.apportion(state + slot * layout.fieldStride, this.fractions, this.scratch);
      return layout.read(this.scratch, 0);
    });
    return parts.reduce((sum, part) => sum.map((value, cell) => value + part[cell]));
  }

  /** A cut cell counts for each material by its volume fraction. */
  totals(state: Ptr): Record<string, number> {
    const { layout, kernel } = this.grid;
    this.findFractions();
    const parts = Object.entries(layout.storage.totals).map(([total, slot]) => ({
      total,
      shares: this.levelSets.bands.map((band) => {
        band.kernel.call.apportion(state + slot * layout.fieldStride, this.fractions, this.scratch);
        return kernel.call.integrate(this.scratch, 0);
      }),
    }));
    const byMaterial = parts
      .filter(({ total }) => total === "mass" || total === "energy")
      .flatMap(({ total, shares }) => this.names.map((name, n) => [`${total}.${name}`, shares[n]]));
    const sums = parts.map(({ total, shares }) => [total, shares.reduce((sum, share) => sum + share)]);
    return Object.fromEntries([...sums, ...byMaterial]);
  }

  positions(): Record<string, number> {
    return interfacePositions(this.crossings());
  }

  /** Points in 1D and lines in 2D. In 3D, the interface is the zero of `phi`. */
  curves(mesh: Mesh): number[][][] {
    if (mesh.cells.length !== 2) return mesh.cells.length === 1 ? this.crossings().map((point) => [point]) : [];
    const levels = this.names.slice(1).map((_, fluid) => this.grid.layout.read(this.levelSets.current, fluid));
    return levels.flatMap((level) => contourLines(mesh.edges, level, [0]));
  }

  /** Where interfaces cross the lines between neighbouring nodes, in order of x. */
  private crossings(): number[][] {
    const { levelSets } = this;
    const { layout } = this.grid;
    const { grid } = this.flow;
    const owners = levelSets.view(levelSets.owners);
    const points = levelSets.bands.flatMap((band, fluid) => {
      const level = levelSets.view(levelSets.levelOf(fluid));
      return Array.from(levelSets.front(band)).flatMap((cell) => {
        const node = layout.cellAt(cell);
        return node.flatMap((index, axis) => {
          const wraps = index === grid.cells[axis] - 1;
          const next = cell + (wraps ? -index : 1) * layout.strides[axis];
          if (owners[next] !== fluid || (wraps && !isPeriodic(this.flow, axis))) return [];
          const share = level[cell] / (level[cell] - level[next]) || 0;
          const place = node.map((own) => own + 0.5).with(axis, (index + 0.5 + share) % grid.cells[axis]);
          return [place.map((at, n) => coordinate(grid, n, at))];
        });
      });
    });
    return points.sort(([a], [b]) => a - b);
  }

  private findFractions(): void {
    const { bands, current } = this.levelSets;
    for (const { kernel } of bands) kernel.call.startFractions(this.fractions);
    for (const { kernel } of bands) kernel.call.cutCells(this.fractions, current);
  }
}
