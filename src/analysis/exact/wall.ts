import { AXES, type Case, type Region } from "../../case/types";
import { VELOCITY_NAMES } from "../../methods/cells/storage";
import { uniformState } from "./regions";
import { exactRiemann } from "./riemann";
import type { ExactSolutionFinder } from "./types";

/** A uniform stream that runs into one wall, or away from it, is half of a Riemann problem with its mirror image. */
export const exactWall: ExactSolutionFinder = (runtime, flow) => {
  const state = uniformState(flow);
  // A magnetic field has a mirror image of its own.
  if (!state || "Bx" in state || "By" in state || "Bz" in state) return undefined;
  const axis = AXES.findIndex((name, n) => flow.boundaries[name]?.includes("wall") && state[VELOCITY_NAMES[n]]);
  if (axis < 0) return undefined;
  const [name, velocity] = [AXES[axis], VELOCITY_NAMES[axis]];
  const sides = flow.boundaries[name]!;
  const end = sides.indexOf("wall");
  const open = sides[1 - end];
  if (open === "wall") return undefined;

  const bounds = [[...flow.grid.lower], [...flow.grid.upper]];
  const wall = bounds[end][axis];
  bounds[end][axis] = 2 * wall - bounds[1 - end][axis];
  const image: Region = {
    ...flow.initial.at(-1),
    where: `${name} ${end === 0 ? "<" : ">"} ${wall}`,
    [velocity]: -Number(state[velocity]),
  };
  const doubled: Case = {
    ...flow,
    grid: { ...flow.grid, lower: bounds[0], upper: bounds[1] },
    initial: [...flow.initial, image],
    boundaries: { ...flow.boundaries, [name]: end === 0 ? ["outflow", open] : [open, "outflow"] },
  };
  const solution = exactRiemann(runtime, doubled);
  return solution && { ...solution, name: "wall", fan: undefined };
};
