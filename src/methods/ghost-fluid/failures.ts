import { PARTED, UNSOLVED } from "../../../assembly/methods/ghost-fluid/records";
import { FlowError } from "../../case/errors";
import type { CellGrid } from "../cells/cell-grid";
import type { GhostFault } from "./coupling";
import type { GhostFluidScheme } from "./scheme";

/** `names` are the fluid that has no ghost, and the one that is real at that node. */
export function ghostFailure(
  { kind, cell: offset }: GhostFault,
  [fluid, owner]: (string | undefined)[],
  { grid, scheme, time }: { grid: CellGrid; scheme: GhostFluidScheme; time: number },
): FlowError {
  const cell = grid.layout.cellAt(offset);
  const robust = scheme.ghosts === "mgfm" && scheme.interfaceSolver === "exact";
  const otherwise = "Try scheme.ghosts: mgfm with scheme.interfaceSolver: exact.";
  const [problem, advice] =
    kind === PARTED
      ? [
          `the pressure p between ${fluid} and ${owner} falls to that of a vacuum, so they part`,
          "A sharp interface cannot open a cavity: put a thin layer of gas between them, or use finite-volume.",
        ]
      : kind === UNSOLVED
        ? [
            `no pressure p keeps ${fluid} and ${owner} in contact`,
            "Check that both equations of state cover such states and are convex there.",
          ]
        : [`the ghost state of ${fluid} has a pressure p that its EOS does not admit`, "Try a finer grid."];
  const position = grid.positionOf(cell);
  return new FlowError({ problem, variable: "p", cell, position, time, advice: robust ? advice : otherwise });
}
