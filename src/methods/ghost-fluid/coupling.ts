import * as record from "../../../assembly/methods/ghost-fluid/records";
import { FAN_ROWS } from "../../../assembly/riemann/fan-rows";
import { type Kernel, type Ptr, ROW, type Settings, UNUSED, type Workspace } from "../../../bindings";
import type { Layout } from "../cells/layout";
import { isBarotropic, isStiffened, materialsOf, placeEos } from "../eos";
import type { NodeHooks } from "../finite-difference/nodes";
import { linkGeneralSolver } from "../riemann/general/link";
import type { LevelSets } from "./level-sets";
import { type GhostFluidCase, ghostRules, interfaceSolvers } from "./scheme";

/** A node at which a fluid has no ghost state; `kind` is a fault of records.ts. */
export interface GhostFault {
  kind: number;
  fluid: number;
  cell: number;
}

/**
 * What a strong shock does to a monatomic gas. The papers have no limit; but as a shock leaves the interface into cold gas,
 * the fix then gives its pressure the cold entropy, and makes mass without bound.
 */
const LARGEST_COMPRESSION = 4;

function solverSettings(space: Workspace, flow: GhostFluidCase): Settings {
  const { ghosts, interfaceSolver, levelSetVelocity, riemannNodes } = flow.scheme;
  const { state } = ghostRules[ghosts];
  const { kernel } = interfaceSolvers[interfaceSolver];
  const usesGeneralSolver = !kernel && !materialsOf(flow).every(isStiffened);
  return {
    solveFans: space.link(kernel ? "interface" : "riemann", {}).fn(kernel ?? "solveFans"),
    solveGeneralFans: usesGeneralSolver ? linkGeneralSolver(space).settings.solveGeneralFans : UNUSED,
    usesGeneralSolver,
    bridgesGaps: !kernel && flow.scheme.fallback,
    solvesProblem: state !== record.EXTENDED_STATE || levelSetVelocity !== "fluid" || riemannNodes === "second",
    slides: levelSetVelocity !== "normal",
    keepsStarDensities: !kernel && state === record.STAR_STATE,
  };
}

/** Gives each fluid its ghost states, and the level sets their velocity. */
export class Coupling {
  /** Problems whose fluids parted slowly, since the caller last set this to 0. */
  bridged = 0;
  private readonly kernels: Kernel[];
  private readonly sources: Ptr;
  private readonly faulted: Ptr;

  constructor(
    private readonly space: Workspace,
    private readonly flow: GhostFluidCase,
    private readonly layout: Layout,
    private readonly levelSets: LevelSets,
    hooks: NodeHooks,
  ) {
    const materials = materialsOf(flow);
    const rule = ghostRules[flow.scheme.ghosts];
    this.sources = space.allocate(materials.length);
    this.faulted = space.allocate(1);
    const fixes = materials.map((eos) => Number(flow.scheme.isobaricFix && !isBarotropic(eos)));
    const shared = {
      ...hooks,
      ...solverSettings(space, flow),
      sources: this.sources,
      faulted: this.faulted,
      near: layout.allocateState(5),
      materialEos: space.intTable(materials.map((eos) => placeEos(space, eos))),
      fixesEntropy: space.intTable(fixes),
      largestCompression: flow.scheme.fallback ? LARGEST_COMPRESSION : Infinity,
      ghostState: rule.state,
      usesSecondNodes: flow.scheme.riemannNodes === "second",
      firstLocalLayer: rule.firstLocalLayer ?? record.LAYERS,
      copiesRealFluid: rule.copiesRealFluid ?? false,
      blocks: space.perThread(5 * record.GIVEN_SLOTS * ROW),
      fans: space.perThread(FAN_ROWS * ROW),
    };
    this.kernels = levelSets.bands.map(({ settings }) => space.link("ghost-states", { ...settings, ...shared }));
  }

  /** Writes ghosts into the fluids' `states`. Unless it `solves`, they are those that were last found. */
  fillGhosts(states: Ptr[], solves: boolean): GhostFault | undefined {
    const { levelSets } = this;
    this.space.doubles(this.sources, states.length).set(states);
    if (solves) {
      this.overFronts("sampleFront");
      this.overFronts("solveFront");
      const fault = this.takeFault();
      if (fault) return fault;
    }
    levelSets.bands.forEach((band, fluid) => {
      const over = (name: string, first: number, last: number): void =>
        levelSets.overEntries(
          this.kernels[fluid],
          name,
          levelSets.layerEnd(band, first - 1),
          levelSets.layerEnd(band, last),
        );
      for (let layer = 2; solves && layer <= record.LAYERS; layer++) over("extendLayer", layer, layer);
      if (this.flow.scheme.levelSetVelocity === "fluid") over("driftWithFluid", 1, record.LAYERS);
      over("writeGhosts", 1, record.GHOST_LAYERS);
    });
    return this.takeFault();
  }

  private overFronts(name: string): void {
    const { bands } = this.levelSets;
    bands.forEach(({ ownerEnds }, fluid) => {
      const ends = this.space.ints(ownerEnds, bands.length + 1);
      for (let owner = 0; owner < bands.length; owner++)
        this.levelSets.overEntries(this.kernels[fluid], name, ends[owner], ends[owner + 1], owner);
    });
  }

  /** The first fault that kernels have noted. All are cleared. */
  private takeFault(): GhostFault | undefined {
    const faulted = this.space.doubles(this.faulted, 1);
    if (faulted[0] === 0) return undefined;
    faulted[0] = 0;
    const faults = this.levelSets.bands.flatMap((band, fluid) => {
      const row = (n: number): Float64Array =>
        this.space.doubles(band.rows + n * this.layout.fieldStride, this.levelSets.layerEnd(band, record.LAYERS));
      const kinds = row(record.FAULT);
      this.bridged += kinds.filter((kind) => kind === record.BRIDGED).length;
      const entry = kinds.findIndex((kind) => kind !== 0 && kind !== record.BRIDGED);
      const found = entry < 0 ? [] : [{ kind: kinds[entry], fluid, cell: row(record.CELL)[entry] }];
      kinds.fill(0);
      return found;
    });
    return faults[0];
  }
}
