// Measures that the papers on gas mixtures share.
import type { Solver } from "../src/solver";
import { highest, largestDifference, lowest } from "./extremes";
import { atMost, relative, type Row } from "./rows";
import { caseWith, type Outcome, type Overrides, runCase } from "./support";

export const TOTALS = ["mass", "momentumX", "energy"];

/** How far values leave a range; 0 if they do not. */
export function excursion(values: ArrayLike<number>, low = 0, high = 1): number {
  return Math.max(low - lowest(values), highest(values) - high, 0);
}

/** The largest excursion of a field from its initial range, over every step of a run. */
export async function excursionDuring(
  solver: Solver,
  id: string,
  overrides: Overrides,
  field: string,
): Promise<number> {
  const simulation = await solver.simulate(caseWith(id, overrides));
  try {
    const start = simulation.field(field);
    const [low, high] = [lowest(start), highest(start)];
    let worst = 0;
    await simulation.run({ onStep: () => (worst = Math.max(worst, excursion(simulation.field(field), low, high))) });
    return worst;
  } finally {
    simulation.dispose();
  }
}

/** The values of a 1D field whose cells lie between two points. */
export function between({ x, fields }: Outcome, field: string, from: number, to: number): number[] {
  return Array.from(fields[field]).filter((_, n) => x[n] > from && x[n] < to);
}

export function valueAt({ x, fields }: Outcome, field: string, position: number): number {
  const distances = x.map((centre) => Math.abs(centre - position));
  return fields[field][distances.indexOf(lowest(distances))];
}

/** Where a 1D field last passes a level. */
export function lastCrossing({ x, fields }: Pick<Outcome, "x" | "fields">, field: string, level: number): number {
  const values = fields[field];
  const n = values.findLastIndex((value, k) => k > 0 && value > level !== values[k - 1] > level);
  return x[n - 1] + ((x[n] - x[n - 1]) * (level - values[n - 1])) / (values[n] - values[n - 1]);
}

/** The largest departure of any of the fields from its uniform value: relative, unless that value is 0. */
export function disturbance({ fields }: Outcome, uniform: Record<string, number>): number {
  const sizes = Object.entries(uniform).map(([name, v]) => largestDifference(fields[name], v) / (Math.abs(v) || 1));
  return highest(sizes);
}

/** The largest relative difference in rho, u and p between two runs. */
export function distanceBetween(a: Outcome, b: Outcome): number {
  const size = (name: string): number => largestDifference(b.fields[name], 0);
  return highest(["rho", "u", "p"].map((name) => largestDifference(a.fields[name], b.fields[name]) / size(name)));
}

export function balanceRow(what: string, { drift, totals, initialTotals }: Outcome, names: string[]): Row {
  const size = (name: string): number => Math.max(Math.abs(totals[name]), Math.abs(initialTotals[name]));
  const measured = highest(names.map((name) => Math.abs(drift[name]) / size(name)));
  return atMost({ what: `${what}: drift of ${names.join(", ")}`, origin: "exact", measured, limit: 1e-12 });
}

/** The fields at a point, against exact values. */
export function plateauRows(
  what: string,
  run: Outcome,
  x: number,
  exact: Record<string, number>,
  tolerance: number,
): Row[] {
  return Object.entries(exact).map(([name, expected]) =>
    relative({ what: `${what}: ${name}`, origin: "exact", expected, measured: valueAt(run, name, x), tolerance }),
  );
}

export interface Side {
  rho: number;
  u: number;
  p: number;
  [key: string]: unknown;
}

/** The flux between two states, by total: what a cell of `left` loses to a boundary that holds `right` in one step. */
export async function faceFlux(
  solver: Solver,
  materials: object,
  [left, right]: Side[],
  scheme: object,
): Promise<Record<string, number>> {
  const step = 1 / 64;
  const { initialTotals: held, totals } = await runCase(solver, {
    materials,
    grid: { cells: [1] },
    initial: [left],
    boundaries: { x: ["outflow", right] },
    scheme: { ...scheme, reconstruction: "constant", integrator: "forward-euler", fallback: false },
    time: { end: step, step },
  });
  const push: Record<string, number> = { momentumX: left.p, energy: left.p * left.u };
  const names = Object.keys(totals);
  return Object.fromEntries(
    names.map((name) => [name, held[name] * left.u + (push[name] ?? 0) - (totals[name] - held[name]) / step]),
  );
}
