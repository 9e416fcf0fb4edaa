import { STAGE_SIZE } from "../../../assembly/methods/cells/stage-record";
import * as record from "../../../assembly/methods/finite-difference/records";
import type * as Sweep from "../../../assembly/modules/finite-difference";
import { type Kernel, type KernelFunction, type Ptr, ROW, type Workspace } from "../../../bindings";
import { hasGravity } from "../../case/conditions";
import type { Layout } from "../cells/layout";
import { Tiling } from "../cells/tiles";
import { type StagePlan, writeStage } from "../stages";
import { type DifferenceCase, splittings, upwindings } from "./scheme";

export interface StageResult {
  /** False if the target has an unphysical real node. */
  physical: boolean;
  rate: number;
  fallbackFaces: number;
  /** Of the faces of real nodes: all, and those that took WENO. */
  faces: number;
  wenoFaces: number;
}

/** Room for the fluxes through every face. */
export function allocateFluxes(layout: Layout): Ptr {
  return layout.allocateState(layout.dimensions * record.FLUX_SLOTS);
}

/** Advances one fluid by a stage: everywhere, or where the field `roles` gives a node a role. */
export class Sweeper {
  readonly tiling: Tiling;
  /** Those of the last stage. */
  readonly fluxes: Ptr;
  private readonly kernel: Kernel<typeof Sweep>;
  private readonly stage: Ptr;
  private readonly results: Ptr;
  private readonly leastSpeeds: Ptr;
  private readonly inflowRecord: Ptr;

  constructor(
    private readonly space: Workspace,
    private readonly flow: DifferenceCase,
    private readonly layout: Layout,
    finish: KernelFunction,
    { roles, fluxes = allocateFluxes(layout) }: { roles?: Ptr; fluxes?: Ptr } = {},
  ) {
    const { scheme, gravity = [] } = flow;
    const tiling = (this.tiling = new Tiling(layout.cells, layout.dimensions, space.threads));
    this.fluxes = fluxes;
    this.stage = space.allocate(STAGE_SIZE);
    this.results = space.allocate((tiling.count + 1) * record.RESULT_SIZE);
    this.leastSpeeds = space.allocate(3);
    this.inflowRecord = space.allocate(5);
    this.kernel = space.link<typeof Sweep>("finite-difference", {
      ...layout.settings,
      finish,
      splitAxes: false,
      reconstruction: upwindings[scheme.reconstruction].kind,
      switchFloor: scheme.switchFloor ?? record.NOISE_SHARE,
      ownSpeeds: splittings[scheme.flux].ownSpeeds,
      leastSpeeds: this.leastSpeeds,
      hasGravity: hasGravity(flow),
      gravity: space.table(gravity),
      masked: roles !== undefined,
      roles: roles ?? 0,
      fluxes,
      stage: this.stage,
      wholeBoxes: tiling.place(space),
      sweptBoxes: tiling.place(space),
      tileResults: this.results,
      nodeRing: space.perThread(6 * record.NODE_BLOCK),
      waveScratch: space.perThread(record.WAVE_SCRATCH),
      faceScratch: space.perThread(2 * ROW),
      rates: space.perThread(ROW),
    });
  }

  /** Call after the roles have changed, and their ghost cells have been filled. */
  fitToRoles(): void {
    this.space.parallel(this.kernel.fn("fitTile"), this.tiling.count);
  }

  /** The largest signal rate of the nodes that are swept. */
  rateOf(state: Ptr): number {
    return this.overTiles("measureTile", state)[record.RATE];
  }

  /** The source must have its ghost cells. */
  run(plan: StagePlan): StageResult {
    const { space, kernel, tiling } = this;
    const { flux, fallback } = this.flow.scheme;
    writeStage(space.doubles(this.stage, STAGE_SIZE), plan);
    if (splittings[flux].global) {
      const speeds = this.overTiles("measureTile", plan.source).subarray(record.SPEEDS, record.SPEEDS + 3);
      space.doubles(this.leastSpeeds, 3).set(speeds);
    }
    space.parallel(kernel.fn("fluxTile"), tiling.count, plan.source);

    let total = this.overTiles("updateTile");
    let fallbackFaces = 0;
    if (total[record.SUSPECTS] > 0) {
      // Each round troubles more nodes, so this ends.
      while (fallback && total[record.SUSPECTS] > 0 && total[record.FAILURES] === 0) {
        for (let tile = 0; tile < tiling.count; tile++)
          if (this.resultOf(tile)[record.SUSPECTS] > 0) fallbackFaces += kernel.call.lowerSuspects(tile, plan.source);
        total = this.overTiles("updateTile");
      }
      space.bytes(this.layout.flags.at, this.layout.flags.count).fill(0);
    }
    return {
      physical: total[record.SUSPECTS] + total[record.FAILURES] === 0,
      rate: total[record.RATE],
      fallbackFaces,
      faces: 2 * this.layout.dimensions * total[record.NODES],
      wenoFaces: total[record.WENO_FACES],
    };
  }

  /** By conserved slot, the net flux of the last stage into real nodes; or all that `fluxes` bring into the domain. */
  inflow(fluxes?: Ptr): Float64Array {
    this.kernel.call.measureInflow(fluxes ?? this.fluxes, this.inflowRecord, fluxes === undefined);
    return this.space.doubles(this.inflowRecord, this.layout.storage.conservedSlots);
  }

  private overTiles(name: string, ...args: number[]): Float64Array {
    this.space.parallel(this.kernel.fn(name), this.tiling.count, ...args);
    this.kernel.call.gatherResults(this.tiling.count);
    return this.resultOf(this.tiling.count);
  }

  private resultOf(tile: number): Float64Array {
    return this.space.doubles(this.results + tile * record.RESULT_SIZE, record.RESULT_SIZE);
  }
}
