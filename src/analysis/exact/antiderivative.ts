import { bisectRight } from "d3-array";
import { gaussLegendre } from "../../methods/quadrature";

const TOLERANCE = 1e-10;
const MOST_HALVINGS = 44;
/** Noise in a function must not split its panels for ever. */
const MOST_PIECES = 4096;

/**
 * The integral from 0 of a function that may jump. Panels of a width are tabulated as they are needed, and halved where
 * Gauss's rule disagrees with Simpson's, which sees their ends.
 */
export function antiderivative(f: (x: number) => number, panel: number): (x: number) => number {
  const { points, weights } = gaussLegendre(4);
  const mean = (low: number, high: number): number =>
    points.reduce((sum, point, n) => sum + weights[n] * f(low + (0.5 + point) * (high - low)), 0);
  const edges = [0];
  const sums = [0];

  const tabulate = (end: number): void => {
    const most = edges.length + MOST_PIECES;
    const extend = (low: number, high: number, halvings: number): void => {
      const middle = (low + high) / 2;
      const values = [low, middle, high].map((x) => f(x));
      const gauss = mean(low, high);
      const misfit = Math.abs(gauss - (values[0] + 4 * values[1] + values[2]) / 6);
      const allowed = TOLERANCE * Math.max(...values.map(Math.abs));
      if (misfit > allowed && halvings < MOST_HALVINGS && edges.length < most) {
        extend(low, middle, halvings + 1);
        extend(middle, high, halvings + 1);
      } else {
        edges.push(high);
        sums.push(sums.at(-1)! + (high - low) * gauss);
      }
    };
    extend(edges.at(-1)!, end, 0);
  };

  return (x) => {
    while (edges.at(-1)! < x) tabulate(edges.at(-1)! + panel);
    const n = bisectRight(edges, x) - 1;
    return sums[n] + (x - edges[n]) * mean(edges[n], x);
  };
}
