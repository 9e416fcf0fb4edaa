import type * as Slabs from "../../../assembly/modules/halo";
import type { Kernel, Ptr, Workspace } from "../../../bindings";
import type { Layout } from "./layout";

/** The lower (0) or upper (1) side of an axis. */
export interface Side {
  axis: number;
  side: number;
}

/** Layers of cells across an axis: their size, and by side the first cell of those sent and of the ghost cells. */
interface Slab {
  size: [number, number, number];
  count: number;
  inner: number[];
  outer: number[];
}

/** Moves a slab between the grid and a message. */
type Move = (corner: number, message: Ptr, packs: boolean, side: number) => void;

/** Fills the ghost cells that are cells of other ranks. */
export class Halo {
  private readonly kernel: Kernel<typeof Slabs>;
  /** By axis, for those that are cut. */
  private readonly slabs = new Map<number, { cells: Slab; flags: Slab }>();
  private readonly sent: Ptr;
  private readonly received: Ptr;

  constructor(
    private readonly space: Workspace,
    private readonly layout: Layout,
    private readonly slots: number[],
  ) {
    const { partition, ghosts } = layout;
    partition.cuts.forEach((cuts, axis) => {
      if (cuts.length > 2)
        this.slabs.set(axis, { cells: this.slab(axis, ghosts, ghosts), flags: this.slab(axis, 1, 0) });
    });
    const longest = slots.length * Math.max(...[...this.slabs.values()].map(({ cells }) => cells.count));
    this.sent = space.allocate(longest);
    this.received = space.allocate(longest);
    this.kernel = space.link<typeof Slabs>("halo", layout.settings);
  }

  isCut(axis: number): boolean {
    return this.slabs.has(axis);
  }

  /** As for any other side, the ghost cells of the axes before this one must be filled: they go along, to the corners. */
  exchangeCells(state: Ptr, axis: number): void {
    const slab = this.slabs.get(axis)?.cells;
    if (!slab) return;
    this.exchange(axis, slab, 8 * this.slots.length * slab.count, (corner, message, packs) =>
      this.slots.forEach((slot, n) => {
        const field = state + slot * this.layout.fieldStride;
        this.kernel.call.moveCells(field + corner, message + n * slab.count, packs, ...slab.size);
      }),
    );
  }

  /** Gives the first ghost cells their owners' flags. Returns the sides on which any is set. */
  exchangeFlags(): Side[] {
    const flagged: Side[] = [];
    for (const [axis, { flags }] of this.slabs) {
      this.exchange(axis, flags, flags.count, (corner, message, packs, side) => {
        if (this.kernel.call.moveFlags(corner, message, packs, ...flags.size) && !packs) flagged.push({ axis, side });
      });
    }
    return flagged;
  }

  /** All ranks send downwards, and then all upwards, so that none waits for one that waits. */
  private exchange(axis: number, { inner, outer }: Slab, bytes: number, move: Move): void {
    const { space, sent, received } = this;
    const { ranks, neighbours } = this.layout.partition;
    for (const side of [0, 1]) {
      const [to, from] = [neighbours[axis][side], neighbours[axis][1 - side]];
      if (to !== undefined) move(inner[side], sent, true, side);
      ranks.exchange(space.bytes(sent, bytes), to, space.bytes(received, bytes), from);
      if (from !== undefined) move(outer[1 - side], received, false, 1 - side);
    }
  }

  /** `margin` is how far it reaches into the ghost cells of earlier axes. */
  private slab(axis: number, layers: number, margin: number): Slab {
    const { cells } = this.layout;
    const reach = (along: number): number => (along < axis ? margin : 0);
    const size = cells.map((count, along) => (along === axis ? layers : count + 2 * reach(along))) as Slab["size"];
    const cornerAt = (index: number): number =>
      this.layout.offsetOf(cells.map((_, along) => (along === axis ? index : -reach(along))));
    return {
      size,
      count: size[0] * size[1] * size[2],
      inner: [0, cells[axis] - layers].map(cornerAt),
      outer: [-layers, cells[axis]].map(cornerAt),
    };
  }
}
