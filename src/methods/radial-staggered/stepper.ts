import * as rows from "../../../assembly/methods/radial-staggered/rows";
import type * as Staggered from "../../../assembly/modules/radial-staggered";
import { type Kernel, MARGIN, type Ptr, Workspace } from "../../../bindings";
import { FlowError, InputError, short } from "../../case/errors";
import { coordinate, faceArea, type Mesh, meshOf, spacing } from "../../case/mesh";
import { CellGrid } from "../cells/cell-grid";
import { Layout } from "../cells/layout";
import { resolveScheme } from "../finite-volume/scheme";
import { formulationRelativisticBarotropic as formulation } from "../finite-volume/srhd";
import { edgeSettings } from "../finite-volume/sweeper";
import type { Resources, Stepper } from "../types";
import { RADIATION, type StaggeredCase } from "./scheme";
import { Trapezoid } from "./trapezoid";

const ENTROPY_FIELDS: Record<string, number> = { entropy: rows.ENTROPY, entropyFlux: rows.ENTROPY_FLUX };
/** The rows of a level, each with the slot in which finite volumes store it. */
const STORED = [
  [rows.A, 1],
  [rows.B, 2],
];

/** A step is two of the paper's: from the cell centres to the nodes, and back. Output covers the case's grid alone. */
export class StaggeredStepper implements Stepper {
  mesh!: Mesh;
  readonly threads = 1;
  readonly fieldNames: string[];
  private readonly space: Workspace;
  private readonly trapezoid: Trapezoid;
  private readonly cells: number;
  /** The whole trapezoid as finite volumes store it, to read the case's states and to give the usual fields. */
  private readonly grid: CellGrid;
  private readonly stored: Ptr;
  private readonly kernel: Kernel<typeof Staggered>;
  private readonly stride: number;
  /** The present level of cells, then room for the next. */
  private readonly levels: Ptr[];
  private readonly at: Record<"nodes" | "nodeCurvature" | "cellCurvature" | "description" | "measures", Ptr>;
  private heap!: Float64Array;
  private book = {
    width: 0,
    time: 0,
    /** When light from a copied outermost cell reaches the grid. */
    exactUntil: Infinity,
    initialEnergy: 0,
    initialEntropy: 0,
    energyInflow: 0,
    entropyInflow: 0,
  };
  private origin = { originPressure: 0, lowestOriginPressure: Infinity, peakOriginPressure: 0, peakOriginTime: 0 };

  constructor(
    private readonly flow: StaggeredCase,
    { runtime }: Resources,
  ) {
    const space = (this.space = new Workspace(runtime));
    this.trapezoid = new Trapezoid(flow);
    [this.cells] = flow.grid.cells;
    const width = (this.book.width = this.trapezoid.initialWidth);
    const grid = { ...flow.grid, cells: [width], upper: [coordinate(flow.grid, 0, width)] };
    const extended = { ...flow, grid, eos: RADIATION, scheme: { method: "finite-volume" } };
    const fluid = { ...extended, scheme: resolveScheme(extended) };
    const shape = formulation.shape(fluid);
    const layout = new Layout(space, fluid, shape, 1);
    const hooks = formulation.link(space, fluid, { ...layout.settings, ...edgeSettings(fluid, shape) });
    this.grid = new CellGrid(space, fluid, layout, hooks);
    this.stored = layout.allocateState();
    this.fieldNames = [...Object.keys(shape.fields), ...Object.keys(ENTROPY_FIELDS)];

    this.stride = 8 * Math.ceil(width / 8) + 2 * MARGIN;
    const allocate = (count: number): Ptr => space.allocate(count * this.stride) + MARGIN;
    this.levels = [allocate(rows.LEVEL_ROWS), allocate(rows.LEVEL_ROWS)];
    this.at = {
      nodes: allocate(rows.LEVEL_ROWS),
      nodeCurvature: allocate(1),
      cellCurvature: allocate(1),
      description: allocate(rows.DESCRIPTION_ROWS),
      measures: space.allocate(rows.MEASURES),
    };
    this.kernel = space.link<typeof Staggered>("radial-staggered", {
      levelStride: this.stride,
      description: this.at.description,
      volumes: layout.settings.volumes,
    });
  }

  async start(): Promise<void> {
    await this.space.start();
    this.fill();
  }

  field(name: string): Float64Array {
    if (name in ENTROPY_FIELDS) {
      this.kernel.call.describe(this.levels[0], this.cells);
      return this.row(this.at.description, ENTROPY_FIELDS[name], this.cells).slice();
    }
    for (const [row, slot] of STORED) this.storedRow(slot).set(this.row(this.levels[0], row, this.cells));
    this.grid.survey(this.stored);
    return this.grid.field(this.stored, name).slice(0, this.cells);
  }

  totals(): Record<string, number> {
    const measures = this.measure();
    return { energy: measures[rows.TOTAL_ENERGY], entropy: measures[rows.TOTAL_ENTROPY] };
  }

  inflow(): Record<string, number> {
    return { energy: this.book.energyInflow };
  }

  diagnostics(): Record<string, number> {
    const { initialEnergy, initialEntropy, energyInflow, entropyInflow } = this.book;
    const measures = this.measure();
    return {
      ...this.origin,
      energyDrift: (measures[rows.TOTAL_ENERGY] - initialEnergy - energyInflow) / initialEnergy,
      entropyProduced: measures[rows.TOTAL_ENTROPY] - initialEntropy - entropyInflow,
      steepestFall: measures[rows.STEEPEST_FALL],
      steepestFallRadius: coordinate(this.flow.grid, 0, measures[rows.STEEPEST_NODE]),
      steepestRise: measures[rows.STEEPEST_RISE],
    };
  }

  warnings(): string[] {
    const { time, exactUntil } = this.book;
    if (time <= exactUntil) return [];
    return [
      `the run outlasted the cells kept beyond the grid, so from t = ${short(exactUntil)} an outflow boundary may disturb it; ` +
        "start again with the later time.end",
    ];
  }

  stableStep(time: number): number {
    return this.trapezoid.stepAt(time);
  }

  advance(time: number, step: number): number {
    const { book, at, flow } = this;
    const { call } = this.kernel;
    const [present, next] = this.levels;
    const dx = spacing(flow.grid, 0);
    const cfl = Math.min(step / dx, 1);
    // More steps than the case foresaw would use the trapezoid up; its outermost cell is then copied.
    const width = book.width > this.trapezoid.neededAt(time + step * (1 + 1e-6)) ? book.width - 1 : book.width;
    call.fillEnds(present, book.width);
    if (!call.marchLevel(present - 1, at.nodes, at.nodeCurvature, width + 1, cfl))
      throw this.failure(at.nodes, 0, time);
    if (!call.marchLevel(at.nodes, next, at.cellCurvature, width, cfl)) throw this.failure(next, 0.5, time);
    this.levels.reverse();

    if (width === book.width) book.exactUntil = Math.min(book.exactUntil, time + (width - this.cells) * dx);
    book.width = width;
    book.time = time + step;
    const rim = at.nodes + this.cells;
    const swept = step * faceArea("spherical", flow.grid.upper[0]);
    book.energyInflow -= swept * this.heap[rim + rows.B * this.stride];
    book.entropyInflow -= swept * this.described(rim, rows.ENTROPY_FLUX);
    this.noteOrigin(at.nodes, time + step / 2);
    return step;
  }

  save(): Record<string, Float64Array> {
    const level = [rows.A, rows.B, rows.C].map((row) => [
      `level${row}`,
      this.row(this.levels[0], row, this.book.width).slice(),
    ]);
    const [book, origin] = [this.book, this.origin].map((record) => Float64Array.from(Object.values(record)));
    return { ...Object.fromEntries(level), book, origin };
  }

  restore(saved: Record<string, Float64Array>): void {
    for (const name of ["book", "origin"] as const)
      Object.keys(this[name]).forEach((key, n) => Object.assign(this[name], { [key]: saved[name][n] }));
    // A run that is resumed with an earlier end has room for fewer cells.
    const width = (this.book.width = Math.min(this.book.width, this.trapezoid.initialWidth));
    for (const row of [rows.A, rows.B, rows.C])
      this.row(this.levels[0], row, width).set(saved[`level${row}`].subarray(0, width));
  }

  dispose(): void {
    this.space.dispose();
  }

  private fill(): void {
    const { flow, book, at } = this;
    const { call } = this.kernel;
    this.heap = this.space.doubles(0, this.space.bytesAllocated / 8);
    try {
      this.grid.paint(this.stored);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const reach = short(coordinate(flow.grid, 0, book.width));
      throw new InputError(
        `${error.message} (radial-staggered reads the initial state out to x = ${reach})`,
        error.path,
      );
    }
    this.mesh = meshOf(flow.grid);
    for (const [row, slot] of STORED) this.row(this.levels[0], row, book.width).set(this.storedRow(slot));
    call.findFluxes(this.levels[0], book.width);
    call.tabulateCurvature(at.nodeCurvature, 0, book.width + 1);
    call.tabulateCurvature(at.cellCurvature, 0.5, book.width);
    const { energy, entropy } = this.totals();
    Object.assign(book, { time: flow.time.start, initialEnergy: energy, initialEntropy: entropy });
    this.noteOrigin(this.levels[0], flow.time.start);
  }

  private row(block: Ptr, row: number, count: number): Float64Array {
    return this.space.doubles(block + row * this.stride, count);
  }

  private storedRow(slot: number): Float64Array {
    const { fieldStride, cells } = this.grid.layout;
    return this.space.doubles(this.stored + slot * fieldStride, cells[0]);
  }

  private described(point: Ptr, row: number): number {
    this.kernel.call.describe(point, 1);
    return this.heap[this.at.description + row * this.stride];
  }

  private measure(): Float64Array {
    this.kernel.call.measure(this.levels[0], this.cells, this.at.measures);
    return this.space.doubles(this.at.measures, rows.MEASURES);
  }

  private noteOrigin(point: Ptr, time: number): void {
    const { origin } = this;
    const p = (origin.originPressure = this.described(point, rows.PRESSURE));
    origin.lowestOriginPressure = Math.min(origin.lowestOriginPressure, p);
    if (p <= origin.peakOriginPressure) return;
    origin.peakOriginPressure = p;
    origin.peakOriginTime = time;
  }

  /** The scheme keeps |b| < a (Theorem 4.6), so only the limits of doubles can break it. */
  private failure(level: Ptr, offset: number, time: number): FlowError {
    const [a, b] = [rows.A, rows.B].map((row) => this.row(level, row, this.book.width + 1));
    const index = a.findIndex((energy, n) => !(Math.abs(b[n]) < energy));
    return new FlowError({
      problem: `the momentum density ${short(b[index])} is not below the energy density ${short(a[index])}`,
      variable: "p",
      cell: [index],
      position: [coordinate(this.flow.grid, 0, index + offset)],
      time,
      advice: "Doubles cannot hold this state: choose units in which rho is nearer 1, or a lower Lorentz factor.",
    });
  }
}
