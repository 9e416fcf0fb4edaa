import type { Simulation } from "../methods/simulation";

/** A copy of every field. */
export function fieldsOf(simulation: Simulation): Record<string, Float64Array> {
  return Object.fromEntries(simulation.fieldNames.map((name) => [name, simulation.field(name)]));
}

/**
 * How far each total has moved from its value at the start of the run, net of what has flowed in.
 * Where the method keeps account of inflow, a total that it leaves out has a source, such as gravity, and no drift.
 */
export function driftSince(initial: Record<string, number>, simulation: Simulation): Record<string, number> {
  const inflow = simulation.inflow();
  const totals = Object.entries(simulation.totals()).filter(([name]) => name in inflow || !simulation.booksInflow);
  return Object.fromEntries(totals.map(([name, total]) => [name, total - initial[name] - (inflow[name] ?? 0)]));
}
