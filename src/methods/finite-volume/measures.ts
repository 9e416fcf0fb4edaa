import type { KernelFunction, Ptr, Workspace } from "../../../bindings";
import type { CellGrid } from "../cells/cell-grid";
import type { Measures } from "./types";

/** Reads a formulation's own diagnostics from a state, if it has any. That is collective. */
export function linkMeasures(
  space: Workspace,
  grid: CellGrid,
  measures?: Measures,
  measure?: KernelFunction,
): (state: Ptr) => Record<string, number> {
  if (!measures || !measure) return () => ({});
  const { maxima, sums, derive } = measures;
  const { ranks, cuts, first, cells } = grid.layout.partition;
  const inner = cuts.flatMap((along, axis) => [first[axis] > 0, first[axis] + cells[axis] < along.at(-1)!]);
  const borders = inner.reduce((bits, isInner, n) => bits | (Number(isInner) << n), 0);
  const out = space.allocate(maxima + sums);
  return (state) => {
    grid.fillBorders(state);
    space.call(measure, state, out, borders);
    const values = Array.from(space.doubles(out, maxima + sums));
    return derive(ranks.largest(values.slice(0, maxima)), ranks.sum(values.slice(maxima)));
  };
}
