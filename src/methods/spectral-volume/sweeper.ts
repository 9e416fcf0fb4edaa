import { range } from "d3-array";
import { CAREFUL, STAGE_SIZE } from "../../../assembly/methods/cells/stage-record";
import * as record from "../../../assembly/methods/spectral-volume/records";
import type * as Sweep from "../../../assembly/modules/spectral-volume";
import { type Kernel, type Ptr, ROW, type Settings, type Workspace } from "../../../bindings";
import { hasGravity } from "../../case/conditions";
import { spacing } from "../../case/mesh";
import { AXES } from "../../case/types";
import type { Layout } from "../cells/layout";
import { hasLiquid } from "../finite-volume/mixture/fluxes";
import type { StageResult } from "../finite-volume/sweeper";
import type { Hooks, Shape } from "../finite-volume/types";
import { gaussLegendre } from "../quadrature";
import { type StagePlan, writeStage } from "../stages";
import { equations } from "./equations";
import type { SpectralCase } from "./scheme";
import type { ControlVolumes } from "./volumes";

/** In 2D a strip keeps many lines, which should stay in the second-level cache. */
const LONGEST_STRIP_2D = 62;

/** The strips along an axis, each of an even length but the last of its row. */
function stripsOf({ cells, strides, dimensions }: Layout, axis: number): { count: number; at(n: number): number[] } {
  const pieces = Math.ceil(cells[axis] / (dimensions > 1 ? LONGEST_STRIP_2D : record.LONGEST_STRIP));
  const length = 2 * Math.ceil(cells[axis] / pieces / 2);
  const perRow = Math.ceil(cells[axis] / length);
  return {
    count: perRow * cells[1 - axis],
    at(n) {
      const start = (n % perRow) * length;
      const end = Math.min(start + length, cells[axis]);
      const first = start * strides[axis] + Math.floor(n / perRow) * strides[1 - axis];
      return [axis, first, end - start, Number(start === 0), Number(end === cells[axis])];
    },
  };
}

/** Runs stages over all strips, and again with first-order fluxes around control volumes that came out unphysical. */
export class SpectralSweeper {
  readonly kernel: Kernel<typeof Sweep>;
  /** The number of strips along each axis. */
  private readonly counts: number[];
  private readonly troubled: Ptr;
  private readonly resultSize: number;
  private readonly inflow: Float64Array;
  private views!: { stage: Float64Array; results: Float64Array };

  constructor(
    private readonly space: Workspace,
    private readonly flow: SpectralCase,
    private readonly volumes: ControlVolumes,
    shape: Shape,
    links: Settings & Hooks,
  ) {
    const { scheme } = flow;
    const { subdivision, parts } = volumes;
    const { layout } = volumes.grid;
    const { order } = scheme;
    const axes = range(layout.dimensions).map((axis) => stripsOf(layout, axis));
    this.counts = axes.map(({ count }) => count);
    const total = this.counts[0] + (this.counts[1] ?? 0);
    this.troubled = layout.allocateState(parts.length);
    this.resultSize = record.INFLOW + shape.conservedSlots;
    this.inflow = new Float64Array(shape.conservedSlots);
    const stage = space.allocate(STAGE_SIZE);
    const results = space.allocate(total * this.resultSize);
    const strips = space.allocate((total * record.STRIP_INTS) / 2);
    space.whenOpen(() => {
      const table = space.ints(strips, total * record.STRIP_INTS);
      axes
        .flatMap(({ count, at }) => range(count).map(at))
        .forEach((strip, n) => table.set(strip, n * record.STRIP_INTS));
      this.views = {
        stage: space.doubles(stage, STAGE_SIZE),
        results: space.doubles(results, total * this.resultSize),
      };
    });

    const facePoints = layout.dimensions > 1 ? Math.ceil(order / 2) : 1;
    const rule = gaussLegendre(facePoints);
    const materials = Object.keys(flow.materials ?? {}).length;
    const { advects, fluxes } = equations[scheme.formulation];
    const { keepsContact } = fluxes[scheme.flux];
    const blocks = record.BLOCK_LISTS * (order + 2) + parts.length * facePoints;
    this.kernel = space.link<typeof Sweep>("spectral-volume", {
      ...links,
      order,
      facePoints,
      partStride: volumes.partStride,
      advected: advects ? materials - 1 : 0,
      densityParts: shape.derivesDensity ? materials : 0,
      guardsEdges: scheme.fallback,
      guardsInterfaces: materials > 1 && hasLiquid(flow) && keepsContact && scheme.limiter !== "none",
      gasRow: shape.primitiveSlots * ROW,
      tvbConstant: space.table([scheme.limiter === "none" ? Infinity : (scheme.tvbConstant ?? 0)]),
      volumeTable: space.table(subdivision.volumeTable()),
      faceTable: space.table(subdivision.interpolationTable(subdivision.faces)),
      gaussTable: space.table(subdivision.interpolationTable(subdivision.gaussPoints(facePoints))),
      gaussOffsets: space.table(rule.points.map((at) => 2 * at)),
      gaussWeights: space.table(rule.weights),
      hasGravity: hasGravity(flow),
      gravity: space.table(AXES.map((_, axis) => flow.gravity?.[axis] ?? 0)),
      scratch: space.perThread(blocks * (links.blockSize as number)),
      troubled: this.troubled,
      stage,
      strips,
      results,
    });
  }

  /** The rate is in spectral volumes per unit time. */
  run(plan: StagePlan): StageResult {
    const { space, volumes, kernel, counts } = this;
    const { fieldStride, dimensions, storage } = volumes.grid.layout;
    const { stage } = this.views;
    for (let axis = 0; axis < dimensions; axis++) {
      kernel.call.fillSides(plan.source, volumes.partStride, storage.storedSlots, axis);
      for (const { offset, centre } of volumes.parts)
        volumes.grid.holdSides(plan.source + offset, axis, plan.time, centre);
    }
    writeStage(stage, plan);
    for (;;) {
      counts.forEach((count, axis) => space.parallel(kernel.fn("sweepStrip"), count, axis * counts[0]));
      space.parallel(kernel.fn("updateStrip"), counts[0]);
      const { suspects, failures, ...found } = this.collect();
      if (suspects === 0 || failures > 0 || !this.flow.scheme.fallback) {
        if (suspects > 0 || stage[CAREFUL] !== 0) this.clearTroubles();
        return { ...found, physical: suspects + failures === 0, inflow: this.inflow };
      }
      stage[CAREFUL] = 1;
      for (let axis = 0; axis < dimensions; axis++) kernel.call.fillSides(this.troubled, fieldStride, 1, axis);
    }
  }

  private clearTroubles(): void {
    const { layout } = this.volumes.grid;
    const corner = layout.offsetOf(this.counts.map(() => 1));
    const last = layout.offsetOf(this.flow.grid.cells) + (this.volumes.parts.length - 1) * layout.fieldStride;
    this.space.doubles(this.troubled - corner, corner + last + 1).fill(0);
  }

  private collect(): { rate: number; suspects: number; failures: number; fallbackFaces: number } {
    const { inflow, resultSize } = this;
    const { results } = this.views;
    const { grid } = this.flow;
    const found = { rate: 0, suspects: 0, failures: 0, fallbackFaces: 0 };
    inflow.fill(0);
    for (let at = 0; at < results.length; at += resultSize) {
      found.rate = Math.max(found.rate, results[at + record.FASTEST]);
      found.suspects += results[at + record.SUSPECTS];
      found.failures += results[at + record.FAILURES];
      found.fallbackFaces += results[at + record.FALLBACK_FACES];
      const side = grid.cells.length > 1 ? spacing(grid, at < this.counts[0] * resultSize ? 1 : 0) : 1;
      for (let slot = 0; slot < inflow.length; slot++) inflow[slot] += side * results[at + record.INFLOW + slot];
    }
    return found;
  }
}
