import { type Ptr, TILE, type Workspace } from "../../../bindings";

/** Rows and planes of a tile, at most. In 3D a plane's buffers must stay in the second-level cache. */
const LARGEST = [[TILE], [TILE, 128], [TILE / 2, 32, 64]];
const SMALLEST = 8;
/** Enough for threads that run at different speeds to finish together. */
const TILES_PER_THREAD = 8;

/** A grid cut into boxes, numbered x fastest. */
export class Tiling {
  /** The size of a whole tile, and the number of tiles, along all three axes. */
  readonly size: number[];
  readonly counts: number[];
  readonly count: number;

  constructor(
    private readonly cells: number[],
    dimensions: number,
    threads: number,
  ) {
    const counts = cells.map((count, axis) => Math.ceil(count / (LARGEST[dimensions - 1][axis] ?? 1)));
    const extent = (axis: number): number => Math.ceil(cells[axis] / counts[axis]);
    while (threads > 1 && counts[0] * counts[1] * counts[2] < TILES_PER_THREAD * threads) {
      const axis = extent(2) > extent(1) ? 2 : 1;
      if (extent(axis) < 2 * SMALLEST) break;
      counts[axis] *= 2;
    }
    // An even width keeps a pair of lanes from writing into the next tile.
    this.size = [extent(0) + (extent(0) % 2), extent(1), extent(2)];
    this.counts = cells.map((count, axis) => Math.ceil(count / this.size[axis]));
    this.count = this.counts[0] * this.counts[1] * this.counts[2];
  }

  /** Six integers: the tile's first cell and its size. */
  box(tile: number): number[] {
    const first = this.placeOf(tile).map((place, axis) => place * this.size[axis]);
    return [...first, ...first.map((start, axis) => Math.min(this.size[axis], this.cells[axis] - start))];
  }

  /** A table of every tile's box, filled as the workspace opens. */
  place(space: Workspace): Ptr {
    const boxes = space.allocate(3 * this.count);
    space.whenOpen(() => {
      for (let tile = 0; tile < this.count; tile++) space.ints(boxes + 3 * tile, 6).set(this.box(tile));
    });
    return boxes;
  }

  /** The tile and those that share a face with it, as if every axis were periodic. */
  withNeighbours(tile: number): number[] {
    const { counts } = this;
    const strides = [1, counts[0], counts[0] * counts[1]];
    const neighbours = this.placeOf(tile).flatMap((place, axis) =>
      [-1, 1].map((shift) => tile + (((place + shift + counts[axis]) % counts[axis]) - place) * strides[axis]),
    );
    return [tile, ...neighbours];
  }

  /** The tiles that touch the lower (0) or upper (1) side of an axis. */
  onSide(axis: number, side: number): number[] {
    const tiles = Array.from({ length: this.count }, (_, tile) => tile);
    return tiles.filter((tile) => this.placeOf(tile)[axis] === side * (this.counts[axis] - 1));
  }

  private placeOf(tile: number): number[] {
    const [across, up] = this.counts;
    return [tile % across, Math.floor(tile / across) % up, Math.floor(tile / (across * up))];
  }
}
