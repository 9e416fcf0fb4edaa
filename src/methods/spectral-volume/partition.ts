// How a spectral volume is cut into control volumes, and the weights of its polynomial. It spans [-1/2, 1/2].
import { range, sum } from "d3-array";
import { coordinate, type Mesh } from "../../case/mesh";
import type { Grid } from "../../case/types";
import { gaussLegendre } from "../quadrature";

/** `cuts` gives the faces inside, ascending and symmetric to the bit. */
export const partitions: Record<string, { about: string; cuts(order: number): number[] }> = {
  "gauss-lobatto": {
    about: "at Chebyshev's extrema (Wang 2002); without a limiter, weakly unstable from order 3 on",
    cuts: (order) =>
      range(1, order).map(
        (n) => (Math.sign(2 * n - order) * Math.sin((Math.PI * Math.abs(n - order / 2)) / order)) / 2,
      ),
  },
  "gauss-legendre": {
    about: "at the roots of a Legendre polynomial; stable, but its narrower ends take shorter steps",
    cuts: (order) => gaussLegendre(order - 1).points,
  },
};

export class Subdivision {
  readonly faces: number[];
  readonly centres: number[];
  readonly widths: number[];

  constructor(
    partition: string,
    readonly order: number,
  ) {
    const faces = (this.faces = [-0.5, ...partitions[partition].cuts(order), 0.5]);
    this.centres = range(order).map((n) => (faces[n] + faces[n + 1]) / 2);
    this.widths = range(order).map((n) => faces[n + 1] - faces[n]);
  }

  /** The records of assembly/methods/spectral-volume/records.ts. The neighbours at the ends are as wide as the ends. */
  volumeTable(): number[] {
    const { widths } = this;
    return widths.flatMap((h, n) => [h, h / (h + (widths[n - 1] ?? h)), h / (h + (widths[n + 1] ?? h))]);
  }

  /** The points of a Gauss rule in every control volume. */
  gaussPoints(count: number): number[] {
    const { points } = gaussLegendre(count);
    return this.centres.flatMap((centre, n) => points.map((at) => centre + at * this.widths[n]));
  }

  /** The table of polynomial.ts, for ascending points that lie symmetrically. */
  interpolationTable(points: number[]): number[] {
    const last = this.order - 1;
    return points.slice(0, Math.ceil(points.length / 2)).flatMap((x) => {
      const weights = this.weightsAt(x);
      return range(Math.ceil(this.order / 2)).flatMap((n) => [
        (weights[n] + weights[last - n]) / (2 * n === last ? 4 : 2),
        x === 0 ? 0 : (weights[n] - weights[last - n]) / 2,
      ]);
    });
  }

  meshOf(grid: Grid): Mesh {
    // As in `coordinate`, both ends of the domain enter alike, for mirrored bits.
    const along = (axis: number, offsets: number[]): number[] => {
      const size = (grid.upper[axis] - grid.lower[axis]) / grid.cells[axis];
      return range(grid.cells[axis]).flatMap((cell) =>
        offsets.map((at) =>
          at === -0.5 ? coordinate(grid, axis, cell) : coordinate(grid, axis, cell + 0.5) + at * size,
        ),
      );
    };
    return {
      geometry: grid.geometry,
      sampling: Math.ceil((this.order + 1) / 2),
      cells: grid.cells.map((count) => count * this.order),
      centres: grid.cells.map((_, axis) => Float64Array.from(along(axis, this.centres))),
      edges: grid.upper.map((end, axis) => Float64Array.from([...along(axis, this.faces.slice(0, -1)), end])),
    };
  }

  /**
   * The weight of each mean in the polynomial at x. That is the slope of the one that interpolates the running integral
   * at the faces, so Lagrange's form gives it, with no system to solve.
   */
  private weightsAt(x: number): number[] {
    const { faces } = this;
    const slopes = faces.map((own) => {
      const others = faces.filter((face) => face !== own);
      const term = (left: number): number =>
        others.reduce((product, face) => (product * (face === left ? 1 : x - face)) / (own - face), 1);
      return sum(others, term);
    });
    return this.widths.map((width, n) => width * sum(slopes.slice(n + 1)));
  }
}
