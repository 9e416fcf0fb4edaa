import { BAD_CELL, FASTEST_CELL, FASTEST_RATE, FOUND_BAD, SURVEY_SIZE } from "../../../assembly/methods/cells/flags";
import type * as Cells from "../../../assembly/modules/cells";
import { type Kernel, type Ptr, ROW, TILE, type Workspace } from "../../../bindings";
import { isPeriodic } from "../../case/conditions";
import { FlowError } from "../../case/errors";
import { cellCount, coordinate } from "../../case/mesh";
import { parseCaseFormula } from "../../case/position";
import { AXES, type Case, type Region } from "../../case/types";
import { linkFormulas } from "../kernel-formula";
import { gaussLegendre } from "../quadrature";
import { agree } from "../ranks/agreement";
import { share, sumByName } from "../ranks/ranks";
import type { Point } from "../types";
import { describeFault, refuseState } from "./faults";
import { Halo, type Side } from "./halo";
import type { Layout } from "./layout";
import { type CellHooks, prescribedBoundaries, slotsInUse, totalOf } from "./storage";

export interface Survey {
  /** The largest signal rate, and its cell. */
  rate: number;
  fastest: number[];
  /** The first unphysical cell. */
  bad?: number[];
}

interface HeldSide extends Side {
  palette: Ptr;
}

/** Below this many ghost cells per field, waking the other threads costs more than it saves. */
const PARALLEL_GHOSTS = 20_000;

/** What a method on a uniform grid needs around its own step: initial data, ghost cells, fields and totals. */
export class CellGrid {
  readonly kernel: Kernel<typeof Cells>;
  /** The stored slots in use. */
  readonly slots: number[];
  private readonly initialPalette: Ptr;
  private readonly heldSides: HeldSide[];
  /** Whether any rank has one. */
  private readonly holdsSides: boolean;
  private readonly halo?: Halo;
  private readonly surveyRecord: Ptr;
  private readonly fieldBlock: Ptr;

  constructor(
    private readonly space: Workspace,
    private readonly flow: Case,
    readonly layout: Layout,
    private readonly hooks: CellHooks,
  ) {
    const { storage, partition } = layout;
    const formulas = linkFormulas(space);
    const palette = (regions: Region[], time: boolean): Ptr => {
      const values = regions.flatMap((region) => [region.where ?? 1, ...storage.given(region)]);
      const programs = values.map((value) => formulas.place(parseCaseFormula(value ?? NaN, flow, { time })));
      return space.intTable([regions.length, ...programs]);
    };
    this.initialPalette = palette(flow.initial, false);
    this.heldSides = AXES.flatMap((name, axis) =>
      (flow.boundaries[name] ?? []).flatMap((boundary, side) =>
        typeof boundary === "object" && !partition.borders(axis, side)
          ? [{ axis, side, palette: palette([boundary], true) }]
          : [],
      ),
    );

    this.holdsSides = prescribedBoundaries(flow).length > 0;

    const givenSlots = storage.given(flow.initial[0]).length;
    this.slots = slotsInUse(storage.storedSlots, storage.velocities);
    this.surveyRecord = space.allocate(SURVEY_SIZE);
    this.fieldBlock = space.allocate((Math.max(16, ...Object.values(storage.fields)) + storage.storedSlots) * ROW);
    this.kernel = space.link<typeof Cells>("cells", {
      ...layout.settings,
      ...hooks,
      evaluate: formulas.evaluate,
      givenSlots,
      paintScratch: space.allocate((9 + givenSlots + Math.max(5, storage.storedSlots)) * ROW),
      survey: this.surveyRecord,
      rateRow: space.allocate(ROW),
    });
    if (partition.ranks.count > 1) this.halo = new Halo(space, layout, this.slots);
  }

  /** Fills a fresh state from the case's regions, as cell means by a Gauss rule of `points` points per axis. */
  paint(state: Ptr, points = 1): Survey {
    const rules = AXES.map((_, axis) => gaussLegendre(axis < this.layout.dimensions ? points : 1));
    const [x, y, z] = rules.map(({ points, weights }) => points.map((at, n) => ({ at, weight: weights[n] })));
    const { start } = this.flow.time;
    for (const c of z) {
      for (const b of y) {
        for (const a of x) {
          this.kernel.call.paintCells(
            state,
            this.initialPalette,
            start,
            a.at,
            b.at,
            c.at,
            a.weight * b.weight * c.weight,
          );
        }
      }
    }
    const survey = this.survey(state);
    if (survey.bad) refuseState(this.flow, this.positionOf(survey.bad));
    for (const held of this.heldSides) {
      const { bad } = this.paintSide(state, held, start);
      if (bad) refuseState(this.flow, this.positionOf(bad), held);
    }
    return survey;
  }

  /** Adds to each cell the initial state at an offset from its centre, counted in cells. */
  addPoint(state: Ptr, [dx, dy = 0, dz = 0]: number[]): void {
    this.kernel.call.paintCells(state, this.initialPalette, this.flow.time.start, dx, dy, dz, 1);
  }

  /** For a method that fills its own ghost cells: paints the prescribed sides of an axis, at an offset from the centres. */
  holdSides(state: Ptr, axis: number, time: number, offsets: number[]): void {
    for (const held of this.heldSides)
      if (held.axis === axis) this.throwAnySideFault(this.holdSide(state, held, time, offsets).fault);
  }

  survey(state: Ptr): Survey {
    return this.surveyed(() => this.kernel.call.surveyState(state));
  }

  /** The cell to blame for a failed step: an unphysical one, or else the fastest. */
  worst(state: Ptr): number[] {
    const { bad, fastest } = this.survey(state);
    return bad ?? fastest;
  }

  /** Collective. Where in the whole grid the signal rate is largest. */
  fastest(state: Ptr): { cell: number[]; position: number[] } {
    const { partition } = this.layout;
    const { ranks } = partition;
    const { rate, fastest } = this.survey(state);
    const [owner] = ranks.largest([rate === ranks.largest([rate])[0] ? ranks.rank : 0]);
    return share(ranks, { cell: partition.inGrid(fastest), position: this.positionOf(fastest) }, owner);
  }

  /** Collective. */
  fillGhosts(state: Ptr, time: number): void {
    const { cells, dimensions, ghosts, storage } = this.layout;
    // A rank whose side goes wrong must still take part in the exchanges.
    let fault: FlowError | undefined;
    for (let axis = 0; axis < dimensions; axis++) {
      if ((2 * ghosts * cellCount(this.layout)) / cells[axis] > PARALLEL_GHOSTS) {
        this.space.parallel(this.kernel.fn("fillGhosts"), storage.storedSlots, state, axis);
      } else for (const slot of this.slots) this.kernel.call.fillGhosts(slot, state, axis);
      this.halo?.exchangeCells(state, axis);
      for (const held of this.heldSides) if (held.axis === axis) fault ??= this.holdSide(state, held, time).fault;
    }
    this.throwAnySideFault(fault);
  }

  /** Collective. Fills only the ghost cells that other ranks own; those in corners may be stale. */
  fillBorders(state: Ptr): void {
    for (let axis = 0; axis < this.layout.dimensions; axis++) this.halo?.exchangeCells(state, axis);
  }

  /**
   * Collective. Gives the first ghost cells the flags of the cells that they stand for, so that both copies of a face
   * agree. Returns the borders beyond which another rank has set any.
   */
  shareFlags(): Side[] {
    AXES.forEach((_, axis) => {
      if (isPeriodic(this.flow, axis) && !this.halo?.isCut(axis)) this.kernel.call.wrapFlags(axis);
    });
    return this.halo?.exchangeFlags() ?? [];
  }

  /** Collective. The largest signal rate of the states on this box's prescribed sides, which may far exceed any in the domain. */
  boundaryRate(state: Ptr, time: number): number {
    const sides = this.heldSides.map((held) => this.holdSide(state, held, time));
    this.throwAnySideFault(sides.find(({ fault }) => fault)?.fault);
    return Math.max(0, ...sides.map(({ rate }) => rate));
  }

  field(state: Ptr, name: string): Float64Array {
    const { layout } = this;
    const [nx] = layout.cells;
    const values = new Float64Array(cellCount(layout));
    const row = this.space.doubles(this.fieldBlock + layout.storage.fields[name] * ROW, TILE);
    layout.forEachRow((offset, packed) => {
      for (let start = 0; start < nx; start += TILE) {
        const count = Math.min(TILE, nx - start);
        this.space.call(this.hooks.decode, state + offset + start, layout.fieldStride, this.fieldBlock, count);
        values.set(row.subarray(0, count), packed + start);
      }
    });
    return values;
  }

  /** Every field of one cell. */
  pointAt(state: Ptr, cell: number[]): Point {
    const { layout, space } = this;
    const offset = cell.reduce((sum, index, axis) => sum + index * layout.strides[axis], 0);
    space.call(this.hooks.decode, state + offset, layout.fieldStride, this.fieldBlock, 1);
    const fields = Object.entries(layout.storage.fields);
    return Object.fromEntries(fields.map(([name, slot]) => [name, space.doubles(this.fieldBlock + slot * ROW, 1)[0]]));
  }

  /** Collective. */
  totals(state: Ptr): Record<string, number> {
    const { storage, partition } = this.layout;
    const amount = (slot: number): number => this.kernel.call.integrate(state, slot);
    const own = Object.keys(storage.totals).map((name) => [name, totalOf(storage, name, amount)]);
    return sumByName(partition.ranks, Object.fromEntries(own));
  }

  /** The stored fields without ghost cells, for a checkpoint. */
  save(state: Ptr): Record<string, Float64Array> {
    return Object.fromEntries(this.slots.map((slot) => [`cells${slot}`, this.layout.read(state, slot)]));
  }

  restore(state: Ptr, saved: Record<string, Float64Array>): void {
    for (const slot of this.slots) this.layout.write(state, slot, saved[`cells${slot}`]);
  }

  positionOf(cell: number[]): number[] {
    return this.layout.partition.first.map((first, axis) => coordinate(this.flow.grid, axis, first + cell[axis] + 0.5));
  }

  /** The error for an unphysical cell of a state. */
  failure(state: Ptr, cell: number[], time: number, advice: string): FlowError {
    const fault = describeFault(this.flow, this.pointAt(state, cell));
    const place = { cell: this.layout.partition.inGrid(cell), position: this.positionOf(cell) };
    return new FlowError({ ...fault, ...place, time, advice });
  }

  private holdSide(state: Ptr, held: HeldSide, time: number, offsets?: number[]): { rate: number; fault?: FlowError } {
    const { rate, bad } = this.paintSide(state, held, time, offsets);
    if (!bad) return { rate };
    const advice = `Check the formulas of boundaries.${AXES[held.axis]} at that time.`;
    return { rate, fault: this.failure(state, bad, time, advice) };
  }

  private throwAnySideFault(fault?: FlowError): void {
    if (this.holdsSides) agree(this.layout.partition.ranks, fault);
  }

  private paintSide(
    state: Ptr,
    { palette, axis, side }: HeldSide,
    time: number,
    [dx = 0, dy = 0]: number[] = [],
  ): Survey {
    return this.surveyed(() => this.kernel.call.paintSide(state, palette, time, axis, side === 1, dx, dy));
  }

  private surveyed(work: () => void): Survey {
    const record = this.space.doubles(this.surveyRecord, SURVEY_SIZE).fill(0);
    work();
    const cellAt = (at: number): number[] => Array.from(record.subarray(at, at + this.layout.dimensions));
    return {
      rate: record[FASTEST_RATE],
      fastest: cellAt(FASTEST_CELL),
      bad: record[FOUND_BAD] ? cellAt(BAD_CELL) : undefined,
    };
  }
}
