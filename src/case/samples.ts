// A field given by its values at a tensor product of positions. assembly/formula/samples.ts looks it up alike.
import { coordinate, spacing } from "./mesh";
import type { Grid, Samples } from "./types";

/** Along a `stepwise` axis, each value holds from its position up to the next. */
interface LookupAxis {
  positions: Float64Array;
  stepwise: boolean;
}

export interface Lookup {
  axes: LookupAxis[];
  values: Float64Array;
}

/** Positions this share of a cell from its centre still stand for the cell, since files round them. */
const ROUNDING = 0.02;

/**
 * The lower edges of the cells whose centres these are, if they are the grid's own, or uneven parts of them such as
 * spectral volumes have.
 */
function cellEdges(centres: Float64Array, grid: Grid, axis: number): Float64Array | undefined {
  const parts = centres.length / grid.cells[axis];
  if (!Number.isInteger(parts)) return undefined;
  const slack = (ROUNDING * spacing(grid, axis)) / parts;
  const edges = new Float64Array(centres.length);
  for (let cell = 0, n = 0; cell < grid.cells[axis]; cell++) {
    let edge = coordinate(grid, axis, cell);
    for (let part = 0; part < parts; part++, n++) {
      if (!(centres[n] > edge)) return undefined;
      edges[n] = edge;
      edge = 2 * centres[n] - edge;
    }
    if (Math.abs(edge - coordinate(grid, axis, cell + 1)) > 2 * slack) return undefined;
  }
  const isEven = (edge: number, n: number): boolean => Math.abs(edge - coordinate(grid, axis, n / parts)) <= slack;
  return parts > 1 && edges.every(isEven) ? undefined : edges;
}

/** Values of a grid's own cells are constant over them, so that any rule for cell means gives them back. */
export function lookupOf({ axes, values, interpolation }: Samples, grid: Grid): Lookup {
  const prepare = (positions: Float64Array, axis: number): LookupAxis => {
    if (interpolation === "linear") return { positions, stepwise: false };
    const midpoints = (): Float64Array => positions.map((x, n) => (x + (positions[n - 1] ?? x)) / 2);
    const edges = cellEdges(positions, grid, axis) ?? (interpolation === "nearest" ? midpoints() : undefined);
    return { positions: edges ?? positions, stepwise: edges !== undefined };
  };
  return { axes: axes.map(prepare), values };
}

/** Beyond the ends, the outermost values hold. `block` counts among the blocks of the axes up to `axis`. */
export function lookUp(lookup: Lookup, point: ArrayLike<number>, axis = lookup.axes.length - 1, block = 0): number {
  if (axis < 0) return lookup.values[block];
  const { positions, stepwise } = lookup.axes[axis];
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
  if (stepwise || before === 0) return at(low);
  const [a, b] = [at(low), at(high)];
  return a === b ? a : (after * a + before * b) / (before + after);
}
