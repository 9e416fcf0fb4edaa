// Running cases for the checks. Overrides are a case's keys by path, as in { "grid.cells": 200, "scheme.flux": "roe" }.
import { observedOrders } from "../src/analysis/convergence";
import { type ErrorNorms, measureErrors } from "../src/analysis/errors";
import { driftSince, fieldsOf } from "../src/analysis/state";
import { FlowError } from "../src/case/errors";
import type { Mesh } from "../src/case/mesh";
import type { Case } from "../src/case/types";
import { loadCase } from "../src/methods/read-case";
import type { RunOptions } from "../src/methods/simulation";
import type { Solver } from "../src/solver";

/** A value replaces what is at its path; null removes it. */
export type Overrides = Record<string, unknown>;

/** A finished run, whose memory has been freed. */
export interface Outcome {
  case: Case;
  mesh: Mesh;
  /** The cell centres along x. */
  x: Float64Array;
  time: number;
  steps: number;
  fields: Record<string, Float64Array>;
  initialTotals: Record<string, number>;
  totals: Record<string, number>;
  /** The change in each total, net of inflow. */
  drift: Record<string, number>;
  diagnostics: Record<string, number>;
  curves: number[][][];
  warnings: string[];
  /** Against the exact solution, worked out on first use; throws if the case has none. */
  readonly errors: Record<string, ErrorNorms>;
}

export function caseWith(idOrCase: string | object, overrides: Overrides = {}): Case {
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
  return loadCase(
    idOrCase,
    given.map(([path, value]) => `${path}=${JSON.stringify(value)}`),
  );
}

export async function runCase(
  solver: Solver,
  idOrCase: string | object,
  overrides?: Overrides,
  options?: RunOptions,
): Promise<Outcome> {
  const flow = caseWith(idOrCase, overrides);
  const simulation = await solver.simulate(flow);
  try {
    const initialTotals = simulation.totals();
    await simulation.run(options);
    const { mesh, time, steps, fieldNames } = simulation;
    const fields = fieldsOf(simulation);
    let errors: Outcome["errors"] | undefined;
    return {
      case: flow,
      mesh,
      x: mesh.centres[0],
      time,
      steps,
      fields,
      initialTotals,
      totals: simulation.totals(),
      drift: driftSince(initialTotals, simulation),
      diagnostics: simulation.diagnostics(),
      curves: simulation.curves(),
      warnings: simulation.warnings(),
      get errors() {
        if (errors) return errors;
        const exact = solver.exact(flow);
        if (!exact) throw new Error(`${flow.name} has no exact solution`);
        return (errors = measureErrors({ mesh, time, fieldNames, field: (name) => fields[name] }, exact));
      },
    };
  } finally {
    simulation.dispose();
  }
}

/** How a run fails, or undefined if it finishes. */
export async function failureOf(
  solver: Solver,
  idOrCase: string | object,
  overrides?: Overrides,
): Promise<FlowError | undefined> {
  try {
    await runCase(solver, idOrCase, overrides);
    return undefined;
  } catch (error) {
    if (error instanceof FlowError) return error;
    throw error;
  }
}

/** The error on each of `cells` along x, and the order from each grid to the next. */
export async function runLadder(
  solver: Solver,
  idOrCase: string | object,
  cells: number[],
  overrides: Overrides = {},
  errorOf = (outcome: Outcome): number => outcome.errors.rho.L1,
): Promise<{ errors: number[]; orders: number[] }> {
  const errors: number[] = [];
  for (const count of cells)
    errors.push(errorOf(await runCase(solver, idOrCase, { ...overrides, "grid.cells": count })));
  return { errors, orders: observedOrders(cells, errors) };
}
