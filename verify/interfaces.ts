// What the checks of sharp interfaces share.
import { parseCaseFormula } from "../src/case/position";
import type { Fan, RiemannState } from "../src/methods/riemann";
import type { Solver } from "../src/solver";
import { absolute, atMost, relative, type Row } from "./rows";
import { caseWith, type Outcome, type Overrides, runCase } from "./support";

/** A tube's figures: its exact p*, u* and contact, and a prototype's errors of rho, u and p in percent. */
export interface Tube {
  star: [p: number, u: number, contact: number];
  errors: number[];
  /** Where the interface starts, and when a shock that starts further left reaches it. */
  x0: number;
  impact?: number;
}

const VARIABLES = ["rho", "u", "p"] as const;

export function ghostFluid(choices: object): Overrides {
  return { scheme: { method: "ghost-fluid", ...choices } };
}

/** The Riemann problem between a tube's leftmost and rightmost states. */
export function fanOf(solver: Solver, id: string): Fan & { sides: RiemannState[] } {
  const { initial, materials } = caseWith(id);
  const sides = [initial.at(-1)!, initial[0]].map(({ rho, u = 0, p, material }) => ({
    rho: Number(rho),
    u: parseCaseFormula(u, caseWith(id)).evaluate([]),
    p: Number(p),
    eos: materials![material!],
  }));
  return Object.assign(solver.riemann({ left: sides[0], right: sides[1] }), { sides });
}

/** For rho, u and p: the sum of |error| over the sum of |exact|, in percent. */
export function percentErrors(solver: Solver, run: Outcome, { x0, impact = 0 }: Tube): number[] {
  const fan = fanOf(solver, run.case.name);
  const exact = Array.from(run.x, (x) => fan.at((x - x0) / (run.time - impact)));
  const sum = (values: number[]): number => values.reduce((total, value) => total + Math.abs(value), 0);
  return VARIABLES.map(
    (name) =>
      (100 * sum(exact.map((state, i) => run.fields[name][i] - state[name]))) / sum(exact.map((state) => state[name])),
  );
}

export function starRows(solver: Solver, id: string, { star: [p, u] }: Tube): Row[] {
  const { star } = fanOf(solver, id);
  return [
    relative({ what: `${id} p*`, origin: "exact", expected: p, measured: star?.p ?? NaN, tolerance: 1e-6 }),
    relative({ what: `${id} u*`, origin: "exact", expected: u, measured: star?.u ?? NaN, tolerance: 1e-6 }),
  ];
}

/** Errors within 1.5 times the prototype's, and the interface within `cells` of its place. */
export function accuracyRows(solver: Solver, run: Outcome, tube: Tube, cells: number): Row[] {
  const id = run.case.name;
  const errors = percentErrors(solver, run, tube).map((measured, n) => {
    const expected = tube.errors[n];
    return atMost({
      what: `${id} L1 % of ${VARIABLES[n]}`,
      origin: "prototype",
      expected,
      measured,
      limit: 1.5 * expected,
    });
  });
  const place = { expected: tube.star[2], measured: run.diagnostics.interface, tolerance: cells / run.x.length };
  return [...errors, absolute({ what: `${id} interface`, origin: "exact", ...place })];
}

export async function tubeRows(
  solver: Solver,
  tubes: Record<string, Tube>,
  choices: object,
  cells: number,
): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [id, tube] of Object.entries(tubes))
    rows.push(...accuracyRows(solver, await runCase(solver, id, ghostFluid(choices)), tube, cells));
  return rows;
}

/** The largest difference between a field and its mirror image in y, relative to the field. */
export function asymmetry(values: Float64Array, [nx, ny]: number[]): number {
  const mirrored = (n: number): number => values[(ny - 1 - Math.floor(n / nx)) * nx + (n % nx)];
  return values.reduce((most, value, n) => Math.max(most, Math.abs(1 - mirrored(n) / value)), 0);
}
