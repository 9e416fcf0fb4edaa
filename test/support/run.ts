import { createSolver } from "../../src/index";
import { largestDifference } from "../../verify/extremes";

export { largestDifference };

/** Runs a case and returns everything about its end. `steps` stops it early; `set` holds overrides. */
export async function solve(source, { backend = "simd", threads = 1, steps = undefined, set = [] } = {}) {
  const solver = await createSolver({ backend, threads });
  try {
    const sim = await solver.simulate(source, set);
    const before = sim.totals();
    await sim.run({ steps });
    return { ...outcomeOf(sim), before, errors: solver.errors(sim) };
  } finally {
    await solver.dispose();
  }
}

export function outcomeOf(sim) {
  return {
    case: sim.case,
    mesh: sim.mesh,
    time: sim.time,
    steps: sim.steps,
    backend: sim.backend,
    threads: sim.threads,
    fields: Object.fromEntries(sim.fieldNames.map((name) => [name, sim.field(name)])),
    totals: sim.totals(),
    inflow: sim.inflow(),
    diagnostics: sim.diagnostics(),
    warnings: sim.warnings(),
  };
}

export function largest(values) {
  return largestDifference(values, 0);
}

export function smallest(values) {
  return values.reduce((least, value) => Math.min(least, value), Infinity);
}
