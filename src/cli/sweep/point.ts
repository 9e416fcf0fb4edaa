// Runs one point of a sweep, wherever that may be, and reduces it to named numbers.
import { extent } from "d3-array";
import { blowUpCriteria } from "../../analysis/blow-up";
import { measureErrors } from "../../analysis/errors";
import type { ExactSolution } from "../../analysis/exact";
import { driftSince } from "../../analysis/state";
import { InputError } from "../../case/errors";
import type { Simulation } from "../../methods/simulation";
import type { Solver } from "../../solver";
import { advance } from "../run/advance";
import { exactAtEnd } from "../run/yardstick";
import type { SweepPoint } from "./grid";

/** Plain JSON. A point that failed has no measures. */
export interface Outcome {
  measures: Record<string, number>;
  warnings: string[];
  failure?: string;
}

export const failed = (failure: string): Outcome => ({ measures: {}, warnings: [], failure });

function measuresOf(simulation: Simulation, start: Record<string, number>, exact?: ExactSolution): Outcome["measures"] {
  const measures: Outcome["measures"] = { steps: simulation.steps, seconds: simulation.seconds };
  const add = (prefix: string, values: object): void => {
    for (const [name, value] of Object.entries(values)) measures[prefix + name] = Number(value);
  };
  for (const [name, norms] of Object.entries(exact ? measureErrors(simulation, exact) : {}))
    add(`error.${name}.`, norms);
  add("", simulation.diagnostics());
  for (const name of simulation.fieldNames) {
    const [least = NaN, most = NaN] = extent(simulation.field(name));
    add("", { [`min.${name}`]: least, [`max.${name}`]: most });
  }
  add("blowUp.", blowUpCriteria(simulation.case) ?? {});
  add("total.", simulation.totals());
  add("drift.", driftSince(start, simulation));
  return measures;
}

/** With `steps`, stops after that many, which is enough to learn the names of the measures. */
export async function runPoint(solver: Solver, { flow, refusal }: SweepPoint, steps?: number): Promise<Outcome> {
  if (!flow) return failed(refusal!);
  let simulation: Simulation | undefined;
  try {
    simulation = await solver.simulate(flow);
    const { exact, warnings } = exactAtEnd(solver, flow);
    const start = simulation.totals();
    const failure = await advance(simulation, undefined, { steps });
    if (failure) return failed(failure.message);
    return { measures: measuresOf(simulation, start, exact), warnings: [...simulation.warnings(), ...warnings] };
  } catch (error) {
    if (error instanceof InputError) return failed(error.message);
    throw error;
  } finally {
    simulation?.dispose();
  }
}
