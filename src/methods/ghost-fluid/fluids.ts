// Each material as a single fluid, which knows nothing of the others.
import type { Ptr, Workspace } from "../../../bindings";
import { describePosition, InputError } from "../../case/errors";
import { initialSampler } from "../../case/initial";
import { coordinate } from "../../case/mesh";
import { parseCaseFormula } from "../../case/position";
import { AXES, type Boundary, type Case } from "../../case/types";
import { CellGrid } from "../cells/cell-grid";
import { Layout } from "../cells/layout";
import { materialsOf } from "../eos";
import { GHOST_NODES, linkNodes, nodeStorage } from "../finite-difference/nodes";
import { allocateFluxes, Sweeper } from "../finite-difference/sweeper";
import type { Band } from "./level-sets";
import type { GhostFluidCase } from "./scheme";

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

/** The case as one material sees it: a side that prescribes another material is as it is where that state does not hold. */
function seenBy(flow: Case, name?: string): Case {
  if (name === undefined) return flow;
  const seen = (side: Boundary): Boundary =>
    typeof side === "object" && side.material !== name ? (side.otherwise ?? "outflow") : side;
  const boundaries = Object.entries(flow.boundaries).map(([axis, sides]) => [axis, sides.map(seen)]);
  return { ...flow, materials: { [name]: flow.materials![name] }, boundaries: Object.fromEntries(boundaries) };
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

/** No interface is born at a side, so a prescribed state must be of the material that lies beside it at the start. */
export function checkPrescribedMaterials(flow: Case): void {
  const { grid } = flow;
  const sampler = initialSampler(flow);
  grid.cells.forEach((count, axis) =>
    flow.boundaries[AXES[axis]]!.forEach((side, end) => {
      if (typeof side !== "object" || side.material === undefined) return;
      const where = parseCaseFormula(side.where ?? 1, flow, { time: true });
      const indices = grid.cells.map((cells, n) => (n === axis ? [end * (count - 1)] : [...Array(cells).keys()]));
      const nodes = indices.reduce<number[][]>(
        (list, own) => list.flatMap((node) => own.map((n) => [...node, n])),
        [[]],
      );
      for (const node of nodes) {
        const position = node.map((index, n) => coordinate(grid, n, index + 0.5));
        const at = [...AXES.map((_, n) => position[n] ?? 0), flow.time.start];
        const beside = flow.initial[sampler.regionAt(at)].material;
        const outside = at.with(axis, coordinate(grid, axis, end === 0 ? -0.5 : count + 0.5));
        if (beside === side.material || where.evaluate(outside) === 0) continue;
        throw new InputError(
          `ghost-fluid cannot let ${side.material} in beside ${beside} at ${describePosition(position)}; ` +
            `start with a few cells of ${side.material} there, or use finite-volume`,
          ["boundaries", AXES[axis], end],
        );
      }
    }),
  );
}
