import { endSlope } from "../../spline";
import type { DataTable } from "./types";

/** The slope at node `k` of the parabola through it and its nearest neighbours. */
function slopeAt(x: number[], k: number, y: (node: number) => number): number {
  const first = Math.max(0, Math.min(k - 1, x.length - 3));
  const nodes = [k, ...[first, first + 1, first + 2].filter((node) => node !== k && node < x.length)];
  return endSlope(
    nodes.map((node) => x[node]),
    nodes.map(y),
  );
}

/**
 * Line by line. Where the table gives no c, it follows from c^2 = (p / rho^2 - de/drho) / (de/dp), with differences in
 * the logarithms that the table interpolates, which are exact for ideal and stiffened gases.
 */
export function soundSpeedsSquared({ rho, p, e, c, pInf }: DataTable): number[] {
  if (c) return c.flat().map((speed) => speed * speed);
  const [logRho, logQ] = [rho.map(Math.log), p.map((value) => Math.log(value + pInf))];
  const warm = e.map((line, i) => line.map((value) => value - pInf / rho[i]));
  const zero = 2 * warm.flat().reduce((least, value) => Math.min(least, value), 0);
  const logE = warm.map((line) => line.map((value) => Math.log(value - zero)));
  return warm.flatMap((line, i) =>
    line.map((value, j) => {
      const flowWork = (p[j] + pInf) / rho[i];
      const byRho = slopeAt(logRho, i, (node) => logE[node][j]);
      return (flowWork * (flowWork / (value - zero) - byRho)) / slopeAt(logQ, j, (node) => logE[i][node]);
    }),
  );
}
