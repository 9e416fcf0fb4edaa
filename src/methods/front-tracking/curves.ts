import { isPeriodic } from "../../case/conditions";
import type { Case } from "../../case/types";
import { type Chain, physicalPlace, type Place, wrapped } from "./trace";

/** The parts of a chain that lie in the domain, cut at periodic sides and brought back. */
function piecesOf(flow: Case, { points }: Chain): number[][][] {
  const { cells } = flow.grid;
  const pieces: number[][][] = [];
  let previous: number[] | undefined;
  for (const point of points as Place[]) {
    const place = wrapped(flow, point);
    const periods = place.map((at, axis) => Math.round((point[axis] - at) / cells[axis]));
    const inside = place.every((at, axis) => isPeriodic(flow, axis) || (at >= -0.5 && at <= cells[axis] - 0.5));
    if (inside && !previous?.every((count, axis) => count === periods[axis])) pieces.push([]);
    if (inside) pieces.at(-1)!.push(physicalPlace(flow, place));
    previous = inside ? periods : undefined;
  }
  return pieces;
}

/** Points in 1D, from the left, and lines in 2D. A closed line ends where it starts. */
export function curvesOf(flow: Case, chains: Chain[]): number[][][] {
  const curves = chains.flatMap((chain) => piecesOf(flow, chain));
  return flow.grid.cells.length === 1
    ? curves.sort(([[a]], [[b]]) => a - b)
    : curves.filter(({ length }) => length > 1);
}
