// A field given by its values at a tensor product of positions. assembly/formula/samples.ts looks it up alike.
import { coordinate, spacing } from "./mesh";
import type { Grid, Samples } from "./types";

export interface Lookup {
  axes: { positions: Float64Array; nearest: boolean }[];
  values: Float64Array;
}

/** Positions this share of a cell from its centre still stand for the cell, since files round them. */
const ROUNDING = 0.02;

function areCentres(positions: Float64Array, grid: Grid, axis: number): boolean {
  const slack = ROUNDING * spacing(grid, axis);
  const isCentre = (at: number, n: number): boolean => Math.abs(at - coordinate(grid, axis, n + 0.5)) <= slack;
  return positions.length === grid.cells[axis] && positions.every(isCentre);
}

/** Values at a grid's own centres are constant over their cells, so that any rule for cell means gives them back. */
export function lookupOf({ axes, values, interpolation }: Samples, grid: Grid): Lookup {
  const nearest = (axis: number): boolean =>
    interpolation ? interpolation === "nearest" : areCentres(axes[axis], grid, axis);
  return { axes: axes.map((positions, axis) => ({ positions, nearest: nearest(axis) })), values };
}

/** Beyond the ends, the outermost values hold. `block` counts among the blocks of the axes up to `axis`. */
export function lookUp(lookup: Lookup, point: ArrayLike<number>, axis = lookup.axes.length - 1, block = 0): number {
  if (axis < 0) return lookup.values[block];
  const { positions, nearest } = lookup.axes[axis];
  const at = (n: number): number => lookUp(lookup, point, axis - 1, block * positions.length + n);
  const x = point[axis];
  let [low, high] = [0, positions.length - 1];
  if (x >= positions[high]) return at(high);
  if (!(x >= positions[low])) return at(low);
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (positions[middle] <= x) low = middle;
    else high = middle;
  }
  const [before, after] = [x - positions[low], positions[high] - x];
  if (nearest || before === 0) return at(before < after ? low : high);
  const [a, b] = [at(low), at(high)];
  return a === b ? a : (after * a + before * b) / (before + after);
}
