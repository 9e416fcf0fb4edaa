// The chains at the start: marching squares on the nodes gives their topology, and bisection of the regions their shape.
import { isPeriodic } from "../../case/conditions";
import { describePosition, InputError } from "../../case/errors";
import { initialSampler } from "../../case/initial";
import { coordinate } from "../../case/mesh";
import type { Case } from "../../case/types";
import { bisect } from "../bisection";

/** Counted in cells, as in assembly/methods/front-tracking/records.ts. */
export type Place = [number, number];

export interface Chain {
  points: Place[];
  /** On its left and on its right. */
  materials: [number, number];
  closed: boolean;
}

interface Segment {
  from: Place;
  to: Place;
  /** The lattice edge on which it ends. */
  exit: string;
  materials: [number, number];
}

/** Markers stay this far from the nodes, so that round-off cannot put a node on their other side. */
const CLEARANCE = 1e-9;
/** A segment is divided further while the boundary is this share of its length away from its middle. */
const BENT = 0.01;
const SHORTEST = 1e-3;
const DEEPEST = 16;
const BISECTIONS = 48;

function between(a: Place, b: Place, share: number): Place {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}

function enclosesNode(triangle: Place[]): boolean {
  const [xs, ys] = [0, 1].map((axis) => triangle.map((corner) => corner[axis]));
  for (let x = Math.ceil(Math.min(...xs)); x <= Math.max(...xs); x++) {
    for (let y = Math.ceil(Math.min(...ys)); y <= Math.max(...ys); y++) {
      const turns = [0, 1, 2].map((n) => (xs[n] - x) * (ys[(n + 1) % 3] - y) - (ys[n] - y) * (xs[(n + 1) % 3] - x));
      if (turns.every((turn) => turn >= 0) || turns.every((turn) => turn <= 0)) return true;
    }
  }
  return false;
}

export function physicalPlace({ grid }: Case, place: ArrayLike<number>): number[] {
  return grid.cells.map((_, axis) => coordinate(grid, axis, place[axis] + 0.5));
}

/** The same place within the domain, along a periodic axis. */
export function wrapped(flow: Case, place: ArrayLike<number>): number[] {
  return flow.grid.cells.map(
    (cells, axis) => place[axis] - (isPeriodic(flow, axis) ? cells * Math.floor((place[axis] + 0.5) / cells) : 0),
  );
}

class Tracer {
  private readonly sampler;
  private readonly regionMaterials: number[];
  /** By axis: the nodes, and then the first again or else both sides. */
  private readonly lines: number[][];

  constructor(
    private readonly flow: Case,
    private readonly nodeMaterials: ArrayLike<number>,
  ) {
    this.sampler = initialSampler(flow);
    this.regionMaterials = flow.initial.map(({ material }) => Object.keys(flow.materials!).indexOf(material!));
    this.lines = flow.grid.cells.map((cells, axis) => {
      const nodes = Array.from({ length: cells }, (_, n) => n);
      return isPeriodic(flow, axis) ? [...nodes, cells] : [-0.5, ...nodes, cells - 0.5];
    });
  }

  points(): Chain[] {
    const [line] = this.lines;
    return line.slice(1).flatMap((high, n) => {
      const [a, b]: Place[] = [line[n], high].map((x) => [x, 0]);
      const materials: Chain["materials"] = [this.latticeMaterial(a), this.latticeMaterial(b)];
      return materials[0] === materials[1] ? [] : [{ points: [this.boundaryOnEdge(a, b)], materials, closed: false }];
    });
  }

  chains(spacing: number): Chain[] {
    const segments = new Map<string, Segment>();
    const [across, up] = this.lines;
    let below = across.map((x) => this.latticeMaterial([x, up[0]]));
    for (let j = 1; j < up.length; j++) {
      const above = across.map((x) => this.latticeMaterial([x, up[j]]));
      for (let i = 1; i < across.length; i++) {
        if (below[i - 1] === below[i] && below[i] === above[i] && above[i] === above[i - 1]) continue;
        const corners: Place[] = [
          [across[i - 1], up[j - 1]],
          [across[i], up[j - 1]],
          [across[i], up[j]],
          [across[i - 1], up[j]],
        ];
        this.cutSquare(corners, [below[i - 1], below[i], above[i], above[i - 1]], segments);
      }
      below = above;
    }
    const exits = new Set([...segments.values()].map(({ exit }) => exit));
    // Open chains first, from their starts. What is left is closed.
    const starts = [...[...segments.keys()].filter((entry) => !exits.has(entry)), ...segments.keys()];
    return starts.flatMap((entry) => (segments.has(entry) ? [this.follow(entry, segments, spacing)] : []));
  }

  private follow(start: string, segments: Map<string, Segment>, spacing: number): Chain {
    const { from, materials } = segments.get(start)!;
    const points = [from];
    let entry = start;
    for (let segment; (segment = segments.get(entry)); entry = segment.exit) {
      segments.delete(entry);
      const [last, { from, to }] = [points.at(-1)!, segment];
      const end = to.map((at, axis) => at + Math.round(last[axis] - from[axis])) as Place;
      points.push(...this.fill(last, end, materials, spacing, 0), end);
    }
    return { points, materials, closed: entry === start };
  }

  /** The corners run anticlockwise, and the material that comes first in the case lies to the left. */
  private cutSquare(corners: Place[], held: number[], segments: Map<string, Segment>): void {
    const centre = between(corners[0], corners[2], 0.5);
    const [left, right, third] = [...new Set(held)].sort((a, b) => a - b);
    if (third !== undefined) {
      const where = describePosition(physicalPlace(this.flow, centre));
      throw new InputError(`three materials meet near ${where}, which front-tracking cannot follow; use ghost-fluid`, [
        "initial",
      ]);
    }
    const ends = (edge: number): [Place, Place] => {
      const [a, b] = [corners[edge % 4], corners[(edge + 1) % 4]];
      return edge % 4 < 2 ? [a, b] : [b, a];
    };
    const key = (edge: number): string => `${edge % 2} ${this.nodeOf(ends(edge)[0])}`;
    const enters = (edge: number): boolean => held[edge % 4] === right && held[(edge + 1) % 4] === left;
    const order = this.materialAt(centre) === left ? [1, 2, 3] : [3, 2, 1];
    for (let edge = 0; edge < 4; edge++) {
      if (held[edge] !== left || held[(edge + 1) % 4] !== right) continue;
      const exit = order.map((turn) => edge + turn).find(enters)!;
      const [from, to] = [edge, exit].map((side) => this.boundaryOnEdge(...ends(side)));
      segments.set(key(edge), { from, to, exit: key(exit), materials: [left, right] });
    }
  }

  /** The markers between two points of the boundary. They crowd towards a corner. */
  private fill(a: Place, b: Place, materials: number[], spacing: number, depth: number): Place[] {
    const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
    if (length < SHORTEST || depth === DEEPEST) return [];
    const middle = between(a, b, 0.5);
    const own = this.materialAt(middle);
    const towards = own === materials[0] ? 1 : -1;
    const far: Place = [middle[0] + towards * (b[1] - a[1]), middle[1] - towards * (b[0] - a[0])];
    const probe = [1, 2, 3, 4, 6, 8, 12]
      .map((n) => n / 8)
      .find((share) => this.materialAt(between(middle, far, share)) !== own);
    const found = probe === undefined ? 0 : probe * this.extentOf(middle, between(middle, far, probe), own);
    const reach = found * (1 - 1e-6);
    // A detour round a node has found another part of the boundary.
    const offset = found < 1e-6 || enclosesNode([a, between(middle, far, reach), b]) ? 0 : reach;
    if (length <= 1.4 * spacing && offset < BENT) return [];
    const point = between(middle, far, offset);
    return [
      ...this.fill(a, point, materials, spacing, depth + 1),
      point,
      ...this.fill(point, b, materials, spacing, depth + 1),
    ];
  }

  private boundaryOnEdge(a: Place, b: Place): Place {
    const share = this.extentOf(a, b, this.latticeMaterial(a));
    return between(a, b, Math.min(Math.max(share, CLEARANCE), 1 - CLEARANCE));
  }

  /** How far from `a` to `b` the material `own` reaches. */
  private extentOf(a: Place, b: Place, own: number): number {
    const { near, far } = bisect((share) => this.materialAt(between(a, b, share)) !== own, 0, 1, BISECTIONS);
    return (near + far) / 2;
  }

  private nodeOf(place: Place): number[] {
    return this.flow.grid.cells.map((cells, axis) => (place[axis] === cells ? 0 : place[axis]));
  }

  /** At a node, what the kernel painted there. */
  private latticeMaterial(place: Place): number {
    const [i, j = 0] = this.nodeOf(place);
    const isNode = Number.isInteger(i) && Number.isInteger(j);
    return isNode ? this.nodeMaterials[i + j * this.flow.grid.cells[0]] : this.materialAt(place);
  }

  /** Places on or beyond a side count as just inside it. */
  private materialAt(place: Place): number {
    const { cells } = this.flow.grid;
    const inside = wrapped(this.flow, place).map((at, axis) =>
      Math.min(Math.max(at, CLEARANCE - 0.5), cells[axis] - 0.5 - CLEARANCE),
    );
    const [x, y = 0] = physicalPlace(this.flow, inside);
    return this.regionMaterials[this.sampler.regionAt([x, y, 0, 0])] ?? this.regionMaterials[0];
  }
}

/** `nodeMaterials` has the index of each node's material, x fastest. */
export function traceChains(flow: Case, nodeMaterials: ArrayLike<number>, spacing: number): Chain[] {
  const tracer = new Tracer(flow, nodeMaterials);
  return flow.grid.cells.length === 1 ? tracer.points() : tracer.chains(spacing);
}
