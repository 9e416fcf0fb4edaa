// One run of a study, kept in memory and not written out.
import { errorAgainstFiner } from "../../analysis/convergence";
import { type ErrorNorms, measureErrors } from "../../analysis/errors";
import type { ExactSolution } from "../../analysis/exact";
import { fieldsOf } from "../../analysis/state";
import { InputError } from "../../case/errors";
import type { Mesh } from "../../case/mesh";
import { unknownWord } from "../../case/nearest";
import type { Case } from "../../case/types";
import { leadingField } from "../../io/report/fields";
import type { Solver } from "../../solver";
import { advance } from "./advance";

export interface Finished {
  mesh: Mesh;
  fields: Record<string, Float64Array>;
  curves: number[][][];
  steps: number;
  seconds: number;
  errors?: Record<string, ErrorNorms>;
  diagnostics: Record<string, number>;
  warnings: string[];
  failure?: undefined;
}

export type Trial = Finished | { failure: string };

export async function runTrial(solver: Solver, flow: Case, label: string, exact?: ExactSolution): Promise<Trial> {
  const simulation = await solver.simulate(flow);
  try {
    const failure = await advance(simulation, label);
    if (failure) return { failure: failure.message };
    return {
      mesh: simulation.mesh,
      fields: fieldsOf(simulation),
      curves: simulation.curves(),
      steps: simulation.steps,
      seconds: simulation.seconds,
      errors: exact && measureErrors(simulation, exact),
      diagnostics: simulation.diagnostics(),
      warnings: simulation.warnings(),
    };
  } finally {
    simulation.dispose();
  }
}

/** Sets up a study's largest run and drops it, so that what is refused is refused first. Returns the field to show. */
export async function checkStudy(solver: Solver, flow: Case, exact?: ExactSolution, field?: string): Promise<string> {
  const simulation = await solver.simulate(flow);
  simulation.dispose();
  const measured = simulation.fieldNames.filter((name) => exact?.fields.includes(name) ?? true);
  if (field === undefined || measured.includes(field)) return field ?? leadingField(measured);
  throw new InputError(`--field: ${unknownWord("field", field, measured)}`);
}

export function errorsAgainstFiner({ mesh, fields }: Finished, finer: Finished): Record<string, ErrorNorms> {
  const shared = Object.keys(fields).filter((name) => name in finer.fields);
  return Object.fromEntries(
    shared.map((name) => [name, errorAgainstFiner(fields[name], mesh, finer.fields[name], finer.mesh)]),
  );
}

/** The overrides that put `count` cells along the axis with the most. Other axes and a fixed step keep in proportion. */
export function resolution({ grid, time }: Case, count: number): string[] {
  const factor = count / Math.max(...grid.cells);
  const flat = (cells: number): boolean => cells === 1 && grid.cells.length > 1;
  const cells = grid.cells.map((cells) => (flat(cells) ? 1 : Math.max(1, Math.round(cells * factor))));
  return [`grid.cells=[${cells.join(", ")}]`, ...(time.step === undefined ? [] : [`time.step=${time.step / factor}`])];
}
