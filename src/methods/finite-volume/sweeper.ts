import { AXES, CAREFUL, PREDICTION, STAGE_SIZE } from "../../../assembly/methods/cells/stage-record";
import * as record from "../../../assembly/methods/finite-volume/records";
import type * as Sweep from "../../../assembly/modules/finite-volume";
import { type Kernel, type Ptr, ROW, type Settings, UNUSED, type Workspace } from "../../../bindings";
import { hasGravity } from "../../case/conditions";
import type { CellGrid } from "../cells/cell-grid";
import { parityTable } from "../cells/storage";
import { Tiling } from "../cells/tiles";
import { materialsOf, vacuumPressure } from "../eos";
import { integrators } from "../integrators";
import { reconstructions } from "../reconstructions";
import { type StagePlan, writeStage } from "../stages";
import type { FiniteVolumeCase, Hooks, Shape } from "./types";

export interface StageResult {
  /** False if the target has an unphysical cell. */
  physical: boolean;
  rate: number;
  /** This and `inflow` are of this rank's box; the others are of the whole grid. */
  fallbackFaces: number;
  /** By conserved slot, the net flux into the domain. A view, valid until the next stage. */
  inflow: Float64Array;
}

/** What a sweep finds on all ranks together. */
interface Findings {
  rate: number;
  suspects: boolean;
  failures: boolean;
}

function leavesSlopesToPredictor(flow: FiniteVolumeCase, shape: Shape): boolean {
  const { reconstruction, integrator, variables } = flow.scheme;
  const plain = reconstruction === "mc" && variables === "primitive" && !shape.mapsVariables && !hasGravity(flow);
  return Boolean(plain && shape.takesSlopes && integrators[integrator].predictor);
}

/** The settings of assembly/methods/finite-volume/edges.ts and signal-rate.ts, which models need too. */
export function edgeSettings(flow: FiniteVolumeCase, shape: Shape): Settings {
  return {
    primitiveSlots: shape.primitiveSlots,
    fluxSlots: shape.fluxSlots,
    // All three velocity rows exist, so that a kernel may read the unused ones as zero.
    blockSize: Math.max(5, shape.primitiveSlots, shape.fluxSlots) * ROW,
    hasSources: Boolean(shape.hasSources) || flow.grid.geometry !== "cartesian",
    derivesDensity: Boolean(shape.derivesDensity),
    ownSlopes: leavesSlopesToPredictor(flow, shape),
    splitAxes: flow.scheme.splitting === "strang",
  };
}

/** Runs stages over all tiles, and sweeps again with low-order fluxes around cells that came out unphysical. */
export class Sweeper {
  private readonly kernel: Kernel<typeof Sweep>;
  private readonly tiling: Tiling;
  private readonly stage: Ptr;
  private readonly redoList: Ptr;
  private readonly results: Ptr;
  private readonly resultSize: number;
  private views!: { stage: Float64Array; results: Float64Array; total: Float64Array; inflow: Float64Array };

  constructor(
    private readonly space: Workspace,
    private readonly flow: FiniteVolumeCase,
    private readonly grid: CellGrid,
    shape: Shape,
    hooks: Hooks,
  ) {
    const { cells, dimensions, ghosts, settings } = grid.layout;
    const { scheme } = flow;
    const tiling = (this.tiling = new Tiling(cells, dimensions, space.threads));
    this.stage = space.allocate(STAGE_SIZE);
    this.redoList = space.allocate(tiling.count / 2);
    // Whole cache lines, so that threads on neighbouring tiles do not fight over them.
    this.resultSize = 8 * Math.ceil((record.INFLOW + shape.conservedSlots) / 8);
    this.results = space.allocate((tiling.count + 1) * this.resultSize);
    const tileBoxes = tiling.place(space);
    space.whenOpen(() => {
      const results = space.doubles(this.results, (tiling.count + 1) * this.resultSize);
      const total = results.subarray(tiling.count * this.resultSize);
      const inflow = total.subarray(record.INFLOW, record.INFLOW + shape.conservedSlots);
      this.views = { stage: space.doubles(this.stage, STAGE_SIZE), results, total, inflow };
    });

    const edges = edgeSettings(flow, shape);
    const block = edges.blockSize as number;
    const lag = [0, 1, tiling.size[1] + 2 * ghosts][dimensions - 1];
    const stateRingSize = 2 * (ghosts - 1) * lag + 1;
    const edgeRingSize = (edges.hasSources ? lag : Math.min(lag, 1)) + 1;
    const faceRecordSize = ROW + (dimensions === 3 ? 4 : dimensions) * block;
    const reconstruction = space.link("reconstruction", {});
    this.kernel = space.link<typeof Sweep>("finite-volume", {
      ...settings,
      ...edges,
      ...{ addSources: UNUSED, findBasis: UNUSED, toWaves: UNUSED, fromWaves: UNUSED },
      ...hooks,
      reconstruct: reconstruction.fn(reconstructions[scheme.reconstruction].kernel),
      reconstructMinmod: reconstruction.fn(reconstructions.minmod.kernel),
      firstMinmodSlot: shape.firstMinmodSlot ?? shape.primitiveSlots,
      hasFluxSources: Boolean(shape.hasFluxSources),
      characteristic: shape.mapsVariables ?? scheme.variables === "characteristic",
      shockFix: scheme.shockFix && dimensions > 1,
      vacuumPressure: Math.max(...materialsOf(flow).map(vacuumPressure)),
      storesEnergy: flow.model === "euler" && shape.totals.energy === 1,
      hasGravity: hasGravity(flow),
      gravity: space.table(flow.gravity ?? []),
      hoopRow: (shape.hoopSlot ?? 1) * ROW,
      primitiveParity: space.table(parityTable(shape.primitiveSlots, shape.oddPrimitives)),
      stage: this.stage,
      redoList: this.redoList,
      tileBoxes,
      tileResults: this.results,
      resultSize: this.resultSize,
      stateRingSize,
      stateRing: space.perThread(stateRingSize * block),
      edgeRingSize,
      edgeRing: space.perThread(edgeRingSize * (2 * dimensions + 1) * block),
      faceRecordSize,
      faceRingSize: lag + 1,
      faceRing: space.perThread((lag + 1) * faceRecordSize),
      waveScratch: space.perThread(7 * block),
      fluxScratch: space.perThread(block),
      rates: space.perThread(ROW),
      rowRecord: space.perThread(record.ROW_RECORD_SIZE),
    });
  }

  /** Bit d of `axes` is set if axis d is swept. The edges are first advanced by the time `prediction`. */
  run(plan: StagePlan, axes: number, prediction: number): StageResult {
    const { stage, total, inflow } = this.views;
    writeStage(stage, plan);
    stage[PREDICTION] = prediction;
    stage[AXES] = axes;

    this.grid.fillGhosts(plan.source, plan.time);
    let found = this.sweep(this.tiling.count);
    if (found.suspects) {
      // Each round troubles more cells, so this ends.
      stage[CAREFUL] = 1;
      while (this.flow.scheme.fallback && found.suspects && !found.failures) found = this.redo();
      const { at, count } = this.grid.layout.flags;
      this.space.bytes(at, count).fill(0);
    }
    const physical = !found.suspects && !found.failures;
    return { physical, rate: found.rate, fallbackFaces: total[record.FALLBACK_FACES], inflow };
  }

  private sweep(tiles: number): Findings {
    this.space.parallel(this.kernel.fn("sweepTile"), tiles);
    this.kernel.call.gatherResults(this.tiling.count);
    const { total } = this.views;
    const own = [total[record.RATE], total[record.SUSPECTS], total[record.FAILURES]];
    const [rate, suspects, failures] = this.grid.layout.partition.ranks.largest(own);
    return { rate, suspects: suspects > 0, failures: failures > 0 };
  }

  private redo(): Findings {
    const again = new Set<number>();
    for (let tile = 0; tile < this.tiling.count; tile++) {
      if (this.views.results[tile * this.resultSize + record.SUSPECTS] === 0) continue;
      this.kernel.call.confirmSuspects(tile);
      for (const near of this.tiling.withNeighbours(tile)) again.add(near);
    }
    for (const { axis, side } of this.grid.shareFlags())
      for (const tile of this.tiling.onSide(axis, side)) again.add(tile);
    this.space.ints(this.redoList, again.size).set([...again]);
    return this.sweep(again.size);
  }
}
