// Each material as a single fluid, which knows nothing of the others.
import type { Ptr, Workspace } from "../../../bindings";
import { CellGrid } from "../cells/cell-grid";
import { Layout } from "../cells/layout";
import { materialsOf } from "../eos";
import { GHOST_NODES, linkNodes, nodeStorage } from "../finite-difference/nodes";
import { allocateFluxes, Sweeper } from "../finite-difference/sweeper";
import type { Band } from "./level-sets";
import type { GhostFluidCase } from "./scheme";
import { seenBy } from "./sides";

export interface Fluid {
  /** Undefined in a case that has only an `eos`. */
  name?: string;
  band: Band;
  grid: CellGrid;
  sweeper: Sweeper;
  /** The step's start with its ghosts, and room for the stages. */
  base: Ptr;
  stages: Ptr[];
}

export function createFluids(space: Workspace, flow: GhostFluidCase, bands: Band[]): Fluid[] {
  const layout = new Layout(space, flow, nodeStorage(flow), GHOST_NODES);
  const fluxes = allocateFluxes(layout);
  return materialsOf(flow).map((eos, n) => {
    const name = Object.keys(flow.materials ?? {})[n];
    const hooks = linkNodes(space, layout, [eos]);
    const [base, ...stages] = [0, 1, 2].map(() => layout.allocateState());
    const sweeper = new Sweeper(space, flow, layout, hooks.finish, { roles: bands[n].roles, fluxes });
    return {
      name,
      band: bands[n],
      grid: new CellGrid(space, seenBy(flow, name), layout, hooks),
      sweeper,
      base,
      stages,
    };
  });
}
