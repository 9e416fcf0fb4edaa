import { OUTFLOW, PERIODIC, WALL } from "../../../assembly/methods/cells/flags";
import { MARGIN, type Ptr, type Settings, type Workspace } from "../../../bindings";
import { coordinate, faceArea, meanArea, spacing } from "../../case/mesh";
import { AXES, type Boundary, type Case } from "../../case/types";
import { Partition } from "../ranks/partition";
import { parityTable, type Storage } from "./storage";

const SIDE_KINDS = { outflow: OUTFLOW, wall: WALL, periodic: PERIODIC };

/** To kernels a border with another rank is a periodic side: the flow goes on beyond it. */
function sideKind({ boundaries }: Case, partition: Partition, axis: number, side: number): number {
  const boundary: Boundary = partition.borders(axis, side) ? "periodic" : (boundaries[AXES[axis]]?.[side] ?? "outflow");
  return SIDE_KINDS[typeof boundary === "object" ? (boundary.otherwise ?? "outflow") : boundary];
}

/**
 * Where a grid's cells and ghost cells lie in memory, and the settings of assembly/methods/cells/layout.ts.
 * It holds the partition's box alone, and counts cells from that box's first.
 */
export class Layout {
  readonly dimensions: number;
  /** Cells, and the distance between neighbours, along all three axes. */
  readonly cells: number[];
  readonly strides: number[];
  readonly fieldStride: number;
  readonly settings: Settings;
  /** The flag bytes of all cells, ghost cells included. */
  readonly flags: { at: Ptr; count: number };
  /** From the start of a field to its cell (0, 0, 0). */
  private readonly origin: number;

  constructor(
    private readonly space: Workspace,
    flow: Case,
    readonly storage: Storage,
    readonly ghosts: number,
    readonly partition = Partition.whole(flow.grid),
  ) {
    const { grid } = flow;
    this.dimensions = grid.cells.length;
    this.cells = AXES.map((_, axis) => partition.cells[axis] ?? 1);
    const margins = AXES.map((_, axis) => (axis < this.dimensions ? ghosts : 0));
    const [spanX, spanY, spanZ] = this.cells.map((count, axis) => count + 2 * margins[axis]);
    const strideY = spanX + (spanX % 2);
    this.strides = [1, strideY, strideY * spanY];
    this.origin = 8 * Math.ceil(margins.reduce((sum, margin, axis) => sum + margin * this.strides[axis], 0) / 8);
    // Fields start at different places of a 4 KiB page, or they would compete for the same cache sets.
    this.fieldStride = 512 * Math.ceil((this.strides[2] * spanZ + 16) / 512) + 72;
    this.flags = { at: space.allocate(this.fieldStride / 8), count: this.fieldStride };

    // Tables are filled only once the memory is known to suffice.
    const table = (axis: number, value: (index: number) => number): Ptr => {
      const count = this.cells[axis] + 2 * MARGIN;
      const at = space.allocate(count);
      space.whenOpen(() => {
        const values = space.doubles(at, count);
        for (let n = 0; n < count; n++) values[n] = value((partition.first[axis] ?? 0) + n - MARGIN);
      });
      return at + MARGIN;
    };
    const centres = (axis: number): Ptr =>
      table(axis, (n) => (axis < this.dimensions ? coordinate(grid, axis, n + 0.5) : 0));
    const [dx, dy, dz] = AXES.map((_, axis) => (axis < this.dimensions ? spacing(grid, axis) : 1));
    const face = (index: number): number => coordinate(grid, 0, index);
    const slab = (index: number): number => dx * meanArea(grid.geometry, face(index), face(index + 1));
    const [nx, ny, nz] = this.cells;
    this.settings = {
      dimensions: this.dimensions,
      nx,
      ny,
      nz,
      ghosts,
      strideY,
      strideZ: this.strides[2],
      fieldStride: this.fieldStride,
      perDx: 1 / dx,
      perDy: 1 / dy,
      perDz: 1 / dz,
      centresX: centres(0),
      centresY: centres(1),
      centresZ: centres(2),
      curved: grid.geometry !== "cartesian",
      volumes: table(0, (n) => slab(n) * dy * dz),
      lowAreas: table(0, (n) => faceArea(grid.geometry, face(n)) / slab(n)),
      highAreas: table(0, (n) => faceArea(grid.geometry, face(n + 1)) / slab(n)),
      velocities: storage.velocities,
      conservedSlots: storage.conservedSlots,
      storedSlots: storage.storedSlots,
      cellFlags: this.flags.at + this.origin / 8,
      sideKinds: space.intTable(AXES.flatMap((_, axis) => [0, 1].map((side) => sideKind(flow, partition, axis, side)))),
      storedParity: space.table(parityTable(storage.storedSlots, storage.oddSlots)),
    };
  }

  /** Room for `slots` fields with their ghost cells. Returns the address of cell (0, 0, 0) of the first. */
  allocateState(slots = this.storage.storedSlots): Ptr {
    return this.space.allocate(slots * this.fieldStride) + this.origin;
  }

  /** The offset in a field of a cell, from its index along each axis of the grid. */
  offsetOf(cell: number[]): number {
    return cell.reduce((sum, index, axis) => sum + index * this.strides[axis], 0);
  }

  /** The reverse, for a cell inside the grid. */
  cellAt(offset: number): number[] {
    const [, strideY, strideZ] = this.strides;
    const indices = [offset % strideY, Math.floor((offset % strideZ) / strideY), Math.floor(offset / strideZ)];
    return indices.slice(0, this.dimensions);
  }

  /** Calls `visit` for each row along x, with its offset in a field and in an array without ghost cells. */
  forEachRow(visit: (offset: number, packed: number, j: number, k: number) => void): void {
    const [nx, ny, nz] = this.cells;
    for (let k = 0; k < nz; k++) {
      for (let j = 0; j < ny; j++) visit(j * this.strides[1] + k * this.strides[2], nx * (j + ny * k), j, k);
    }
  }

  /** A copy of one stored field, without ghost cells. */
  read(state: Ptr, slot: number): Float64Array {
    const [nx, ny, nz] = this.cells;
    const values = new Float64Array(nx * ny * nz);
    const field = state + slot * this.fieldStride;
    this.forEachRow((offset, packed) => values.set(this.space.doubles(field + offset, nx), packed));
    return values;
  }

  write(state: Ptr, slot: number, values: Float64Array): void {
    const [nx, ny, nz] = this.cells;
    if (values.length !== nx * ny * nz) throw new RangeError(`${values.length} values do not fit this grid`);
    const field = state + slot * this.fieldStride;
    this.forEachRow((offset, packed) =>
      this.space.doubles(field + offset, nx).set(values.subarray(packed, packed + nx)),
    );
  }
}
