import { createSolver } from "../../src/index";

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

/** NaN if either holds a NaN, so that every comparison with the result fails. */
export function largestDifference(a, b) {
  if (typeof b !== "number" && a.length !== b.length) return NaN;
  let largest = 0;
  for (let n = 0; n < a.length; n++) largest = Math.max(largest, Math.abs(a[n] - (typeof b === "number" ? b : b[n])));
  return largest;
}

export function largest(values) {
  return largestDifference(values, 0);
}

export function smallest(values) {
  return values.reduce((least, value) => Math.min(least, value), Infinity);
}
