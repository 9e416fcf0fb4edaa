import type { Geometry, Grid } from "./types";

/** Where a method's values sit: a tensor product of intervals, one list per axis. */
export interface Mesh {
  geometry: Geometry;
  cells: number[];
  /** The position of each value. */
  centres: Float64Array[];
  /** The bounds of the interval that each value stands for. */
  edges: Float64Array[];
  /** For values that are means of high order: the Gauss points per axis that give an exact solution's means as well. */
  sampling?: number;
}

export function cellCount({ cells }: { cells: number[] }): number {
  return cells.reduce((product, count) => product * count, 1);
}

export function spacing(grid: Grid, axis: number): number {
  return (grid.upper[axis] - grid.lower[axis]) / grid.cells[axis];
}

/**
 * The position `index` cells from the lower end; a cell's centre is at its index plus a half.
 * Both ends enter alike, so that a domain symmetric about zero has mirrored coordinates to the bit.
 */
export function coordinate(grid: Grid, axis: number, index: number): number {
  const cells = grid.cells[axis];
  return (grid.lower[axis] * (cells - index) + grid.upper[axis] * index) / cells;
}

/** The mesh of a grid, or of a box of its cells. */
export function meshOf(grid: Grid, { first, cells }: { first?: number[]; cells: number[] } = grid): Mesh {
  const points = (extra: number, shift: number): Float64Array[] =>
    cells.map((count, axis) =>
      Float64Array.from({ length: count + extra }, (_, n) => coordinate(grid, axis, (first?.[axis] ?? 0) + n + shift)),
    );
  return { geometry: grid.geometry, cells, centres: points(0, 0.5), edges: points(1, 0) };
}

/** The power of the radius in the area of a face. */
export function radialPower(geometry: Geometry): number {
  return { cartesian: 0, cylindrical: 1, axisymmetric: 1, spherical: 2 }[geometry];
}

/** Area of the face at `x`, per unit of the other axes: 1, the whole circle or the whole sphere. */
export function faceArea(geometry: Geometry, x: number): number {
  return [1, 2 * Math.PI * x, 4 * Math.PI * x * x][radialPower(geometry)];
}

/** Mean of `faceArea` between two positions; times their distance, it is the volume between them. */
export function meanArea(geometry: Geometry, low: number, high: number): number {
  return [1, Math.PI * (low + high), (4 / 3) * Math.PI * (low * low + low * high + high * high)][radialPower(geometry)];
}

/** Per axis, each interval's factor in a cell's volume. */
export function volumeFactors({ geometry, edges }: Mesh): Float64Array[] {
  return edges.map((edge, axis) =>
    edge.slice(1).map((high, k) => (high - edge[k]) * (axis === 0 ? meanArea(geometry, edge[k], high) : 1)),
  );
}
