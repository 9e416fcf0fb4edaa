import * as record from "../../../assembly/methods/front-tracking/records";
import type * as Tracking from "../../../assembly/modules/front-tracking";
import { FAN_ROWS } from "../../../assembly/riemann/fan-rows";
import { type Kernel, type Ptr, ROW, type Settings, type Workspace } from "../../../bindings";
import { InputError } from "../../case/errors";
import { cellCount } from "../../case/mesh";
import type { Layout } from "../cells/layout";
import { placeEos } from "../eos";
import type { TrackingCase } from "./scheme";
import { type Chain, type Place, traceChains } from "./trace";

export interface Fault {
  kind: number;
  place: Place;
}

/** There is room for a front this many times as long as the grid's width and height together. */
const LONGEST_FRONT = 32;

/** The marker chains in a workspace: those of the last accepted step, and those that a step is working on. */
export class Front {
  readonly kernel: Kernel<typeof Tracking>;
  private readonly accepted: Ptr;
  private readonly working: Ptr;
  private readonly pass: Ptr;
  private readonly markerStart: number;
  private readonly mostChains: number;
  private readonly mostMarkers: number;
  private readonly spacing: number;

  constructor(
    private readonly space: Workspace,
    private readonly flow: TrackingCase,
    layout: Layout,
    /** Those of the layout and the edges, and the model's hooks. */
    settings: Settings,
  ) {
    const { storage, dimensions } = layout;
    const [nx, ny] = layout.cells;
    const perCell = flow.scheme.markersPerCell ?? 1;
    const length = dimensions === 1 ? nx + 2 : Math.min(LONGEST_FRONT * (nx + ny), 2 * (nx + 4) * (ny + 4));
    const mostCrossings = 2 * length;
    this.spacing = 1 / perCell;
    this.mostChains = length;
    this.mostMarkers = Math.ceil(2 * length * perCell);
    this.markerStart = record.CHAINS + this.mostChains * record.CHAIN_SIZE;
    const newFront = (): Ptr => space.allocate(this.markerStart + this.mostMarkers * record.MARKER_SIZE);
    [this.accepted, this.working] = [newFront(), newFront()];
    this.pass = space.allocate(record.PASS_SIZE);

    const materials = Object.entries(flow.materials!);
    const pureStates = materials.map(([material]) => storage.given({ material }).map((value) => Number(value ?? NaN)));
    const states = 2 * storage.storedSlots;
    this.kernel = space.link<typeof Tracking>("front-tracking", {
      ...settings,
      solveFans: space.link("riemann", {}).fn("solveFans"),
      fans: space.allocate(FAN_ROWS * ROW),
      front: this.working,
      spareFront: newFront(),
      pass: this.pass,
      markerStart: this.markerStart,
      mostMarkers: this.mostMarkers,
      markerSpacing: this.spacing,
      mostCrossings,
      crossings: space.allocate(mostCrossings * (record.ENCODED + states)),
      // Both ends of each crossing, before and after the move.
      sites: space.allocate(Math.min(4 * mostCrossings, cellCount(layout)) * (record.ARRIVING + states)),
      siteTable: space.allocate(layout.fieldStride / 2),
      cellLists: space.allocate(layout.fieldStride / 2),
      links: space.allocate(8 * this.mostMarkers),
      image: space.allocate(4),
      estimate: space.allocate(storage.storedSlots),
      materials: materials.length,
      massSlots: space.intTable(materials.map(([name]) => storage.totals[`mass.${name}`])),
      materialEos: space.intTable(materials.map(([, eos]) => placeEos(space, eos))),
      pureStates: space.table(pureStates.flat()),
      givenSlots: pureStates[0].length,
      cellBlock: space.allocate(storage.storedSlots * ROW),
      givenBlock: space.allocate(pureStates[0].length * ROW),
      fieldBlock: space.allocate((Math.max(16, ...Object.values(storage.fields)) + storage.storedSlots) * ROW),
    });
  }

  get markerCount(): number {
    return this.space.doubles(this.accepted + record.MARKER_COUNT, 1)[0];
  }

  /** The largest signal rate of the nodes that the last pass corrected. */
  get rate(): number {
    return this.space.doubles(this.pass + record.RATE, 1)[0];
  }

  get fault(): Fault | undefined {
    const [kind, x, y] = this.space.doubles(this.pass + record.FAULT, 3);
    return kind ? { kind, place: [x, y] } : undefined;
  }

  /** Builds the chains of the case's regions. Those that part no two nodes of `state` are dropped. */
  trace(state: Ptr, nodeMaterials: ArrayLike<number>): void {
    const chains = traceChains(this.flow, nodeMaterials, this.spacing);
    const points = chains.flatMap((chain) => chain.points);
    if (chains.length > this.mostChains || points.length > this.mostMarkers) {
      throw new InputError("the interfaces are too long for front-tracking on this grid; use ghost-fluid", ["initial"]);
    }
    let end = 0;
    const headers = chains.flatMap(({ points: { length }, closed, materials }) => [
      (end += length) - length,
      length,
      Number(closed),
      ...materials,
    ]);
    this.restore({
      chains: Float64Array.of(chains.length, points.length, ...headers),
      markers: Float64Array.from(points.flat()),
    });
    this.begin();
    this.kernel.call.moveFront(state, 0, true);
    this.accept();
  }

  begin(): void {
    this.kernel.call.copyFront(this.working, this.accepted);
  }

  accept(): void {
    this.kernel.call.copyFront(this.accepted, this.working);
  }

  chains(): Chain[] {
    const { chains, markers } = this.save();
    return Array.from({ length: chains[record.CHAIN_COUNT] }, (_, n): Chain => {
      const [first, count, closed, left, right] = chains.subarray(record.CHAINS + n * record.CHAIN_SIZE);
      const points = Array.from({ length: count }, (_, k): Place => [
        markers[2 * (first + k)],
        markers[2 * (first + k) + 1],
      ]);
      return { points, closed: closed !== 0, materials: [left, right] };
    }).filter(({ points }) => points.length > 0);
  }

  /** Of a marker, only the position outlasts a step. */
  save(): { chains: Float64Array; markers: Float64Array } {
    const [chainCount, markerCount] = this.space.doubles(this.accepted, 2);
    const all = this.space.doubles(this.accepted + this.markerStart, markerCount * record.MARKER_SIZE);
    return {
      chains: this.space.doubles(this.accepted, record.CHAINS + chainCount * record.CHAIN_SIZE).slice(),
      markers: Float64Array.from({ length: 2 * markerCount }, (_, n) => all[(n >> 1) * record.MARKER_SIZE + (n & 1)]),
    };
  }

  restore({ chains, markers }: Record<string, Float64Array>): void {
    this.space.doubles(this.accepted, chains.length).set(chains);
    const all = this.space.doubles(this.accepted + this.markerStart, (markers.length / 2) * record.MARKER_SIZE);
    markers.forEach((at, n) => (all[(n >> 1) * record.MARKER_SIZE + (n & 1)] = at));
  }
}
