// A program for mpiexec. It runs each job of the JSON file given on all ranks and alone, and prints how they differ.
import { readFileSync } from "node:fs";
import { measureErrors } from "../../src/analysis/errors";
import { overviewOf } from "../../src/analysis/overview";
import { inMpiJob } from "../../src/cli/mpi";
import { createSolver } from "../../src/index";

async function outcome(solver, { flow, steps }) {
  const sim = await solver.simulate(flow);
  const failure = await sim.run({ steps }).catch(({ name, message }) => ({ name, message }));
  const exact = solver.exact(flow);
  const result = {
    boxes: sim.partition.cuts.map((cuts) => cuts.length - 1),
    threads: sim.threads,
    failure,
    clock: [sim.steps, sim.time],
    fields: overviewOf(sim).fields,
    totals: sim.totals(),
    inflow: sim.inflow(),
    diagnostics: sim.diagnostics(),
    errors: exact && measureErrors(sim, exact, solver.ranks).rho,
  };
  sim.dispose();
  return result;
}

const jobs = JSON.parse(readFileSync(process.argv[2], "utf8"));
const alone = await createSolver({ threads: 1 });
const results = await inMpiJob(async (ranks) => {
  const all = [];
  const solvers = await Promise.all([1, 2].map((threads) => createSolver({ threads })));
  for (const solver of solvers) solver.ranks = ranks;
  for (const job of jobs) {
    const { fields, ...split } = await outcome(solvers[(job.threads ?? 1) - 1], job);
    if (ranks.rank !== 0) continue;
    const { fields: expected, ...whole } = await outcome(alone, job);
    const differing = Object.keys(expected).filter((name) =>
      expected[name].some((value, n) => value !== fields[name][n]),
    );
    all.push({ split, whole, differing });
  }
  return all;
});
if (results) console.log(JSON.stringify(results));
