import { integrators } from "../../methods/integrators";

/** One classical Runge-Kutta step of an autonomous system of ordinary differential equations. */
export function rungeKuttaStep(rate: (y: number[]) => number[], start: number[], length: number): number[] {
  const changes: number[][] = [];
  let y = start;
  for (const { blend, step } of integrators.rk4.stages) {
    const change = rate(y).map((slope, n) =>
      blend.reduce((sum, weight, k) => sum + weight * changes[k][n], step * length * slope),
    );
    changes.push(change);
    y = start.map((value, n) => value + change[n]);
  }
  return y;
}
