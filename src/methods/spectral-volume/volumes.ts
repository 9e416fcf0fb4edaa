import { cross, range } from "d3-array";
import type { Ptr, Workspace } from "../../../bindings";
import { FlowError } from "../../case/errors";
import { cellCount, spacing } from "../../case/mesh";
import type { CellGrid } from "../cells/cell-grid";
import { describeFault, refuseState } from "../cells/faults";
import { gaussLegendre } from "../quadrature";
import type { Subdivision } from "./partition";
import type { SpectralCase } from "./scheme";

/** The control volumes at one place in all spectral volumes. They are stored as a state of the grid of those. */
interface Part {
  /** Along each axis of the grid: its index in the spectral volume, and its centre and width in spectral volumes. */
  place: number[];
  centre: number[];
  widths: number[];
  /** From the start of a state. */
  offset: number;
}

type AddPoints = (means: Ptr, centre: Ptr, lower: Ptr, upper: Ptr, weight: number, count: number) => void;

/** States of control volumes, as assembly/methods/spectral-volume/layout.ts has them: initial data, fields and totals. */
export class ControlVolumes {
  readonly parts: Part[];
  readonly partStride: number;
  private readonly samples: Ptr[];

  constructor(
    private readonly space: Workspace,
    private readonly flow: SpectralCase,
    readonly grid: CellGrid,
    readonly subdivision: Subdivision,
  ) {
    const { layout } = grid;
    const { order, centres, widths } = subdivision;
    this.partStride = layout.storage.storedSlots * layout.fieldStride;
    this.parts = range(order ** layout.dimensions).map((n) => {
      const place = [n % order, Math.floor(n / order)].slice(0, layout.dimensions);
      const offset = n * this.partStride;
      return { place, centre: place.map((k) => centres[k]), widths: place.map((k) => widths[k]), offset };
    });
    this.samples = range(3).map(() => layout.allocateState());
  }

  allocateState(): Ptr {
    const { layout } = this.grid;
    return layout.allocateState(this.parts.length * layout.storage.storedSlots);
  }

  /** Fills a fresh state with means, by a Gauss rule of more than the scheme's order. Returns its signal rate. */
  paint(state: Ptr, addPoints: AddPoints): number {
    const { grid, space } = this;
    const { layout } = grid;
    const [centres, lower, upper] = this.samples;
    const span = this.partStride - layout.fieldStride + layout.offsetOf(layout.cells.map((count) => count - 1)) + 1;
    const { points, weights } = gaussLegendre(2 * Math.ceil((this.subdivision.order + 1) / 4));
    const half = range(points.length / 2).map((n) => ({ at: points[n], weight: weights[n] }));
    const rule = cross(half, layout.dimensions > 1 ? half : [{ at: 0, weight: 0.5 }]);
    // This checks the prescribed sides too.
    grid.paint(centres);
    const rates = this.parts.map((part) => {
      const means = state + part.offset;
      const sampled = [part.centre];
      const sample = (into: Ptr, point: number[]): void => {
        sampled.push(part.centre.map((at, axis) => at + point[axis] * part.widths[axis]));
        grid.addPoint(into, sampled.at(-1)!);
      };
      grid.addPoint(means, part.centre);
      space.doubles(centres, span).set(space.doubles(means, span));
      for (const [x, y] of rule) {
        for (const at of [x.at, -x.at]) {
          sample(lower, [at, y.at]);
          sample(upper, [at, -y.at]);
        }
        addPoints(means, centres, lower, upper, x.weight * y.weight, span);
      }
      const { bad, rate } = grid.survey(means);
      if (!bad) return rate;
      const isUnphysical = (point: number[]): boolean => {
        space.doubles(lower, span).fill(0);
        grid.addPoint(lower, point);
        return grid.survey(lower).bad?.join() === bad.join();
      };
      return refuseState(this.flow, this.positionOf(bad, sampled.find(isUnphysical) ?? part.centre));
    });
    return Math.max(...rates);
  }

  field(state: Ptr, name: string): Float64Array {
    const { order } = this.subdivision;
    const [nx] = this.grid.layout.cells;
    const values = new Float64Array(cellCount(this.flow.grid) * this.parts.length);
    for (const { place, offset } of this.parts) {
      const [a, b = 0] = place;
      this.grid.field(state + offset, name).forEach((value, cell) => {
        values[(cell % nx) * order + a + (Math.floor(cell / nx) * order + b) * nx * order] = value;
      });
    }
    return values;
  }

  totals(state: Ptr): Record<string, number> {
    const totals: Record<string, number> = {};
    for (const { widths, offset } of this.parts) {
      for (const [name, amount] of Object.entries(this.grid.totals(state + offset)))
        totals[name] = (totals[name] ?? 0) + amount * cellCount({ cells: widths });
    }
    return totals;
  }

  save(state: Ptr): Record<string, Float64Array> {
    const { layout, slots } = this.grid;
    return Object.fromEntries(
      this.parts.flatMap(({ offset }, n) =>
        slots.map((slot) => [`part${n}.${slot}`, layout.read(state + offset, slot)]),
      ),
    );
  }

  restore(state: Ptr, saved: Record<string, Float64Array>): void {
    const { layout, slots } = this.grid;
    this.parts.forEach(({ offset }, n) => {
      for (const slot of slots) layout.write(state + offset, slot, saved[`part${n}.${slot}`]);
    });
  }

  /** An unphysical control volume, or else the fastest. */
  worst(state: Ptr): { part: Part; within: number[]; cell: number[]; position: number[] } {
    const surveys = this.parts.map((part) => ({ part, ...this.grid.survey(state + part.offset) }));
    const { part, bad, fastest } =
      surveys.find(({ bad }) => bad) ?? surveys.reduce((a, b) => (b.rate > a.rate ? b : a));
    const within = bad ?? fastest;
    const cell = within.map((index, axis) => index * this.subdivision.order + part.place[axis]);
    return { part, within, cell, position: this.positionOf(within, part.centre) };
  }

  failure(state: Ptr, time: number, advice: string): FlowError {
    const { part, within, cell, position } = this.worst(state);
    const fault = describeFault(this.flow, this.grid.pointAt(state + part.offset, within));
    return new FlowError({ ...fault, cell, position, time, advice });
  }

  private positionOf(cell: number[], offsets: number[]): number[] {
    const centre = this.grid.positionOf(cell);
    return offsets.map((at, axis) => centre[axis] + at * spacing(this.flow.grid, axis));
  }
}
