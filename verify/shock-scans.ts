// Scans of a radial relativistic pulse for the three kinds of singularity: shocks, light speed and concentrated mass.
import { max, sum } from "d3-array";
import { FlowError } from "../src/case/errors";
import { meanArea } from "../src/case/mesh";
import type { Solver } from "../src/solver";
import type { Check } from "./paper";
import { absolute, boundsFrom, knownMiss } from "./rows";
import { caseWith, type Overrides, runCase } from "./support";

const bound = boundsFrom("published");

const LONGER_DOMAIN = {
  "grid.cells": 640,
  "grid.upper": "20 * sqrt(2)",
  "scheme.traceUntil": 24,
  "time.end": "22 * M / beta",
};

/** A run stops where flow or sound would reach the speed of light. As in the paper, a slow band gets more room. */
async function scanPoint(solver: Solver, id: string, point: Overrides): Promise<Record<string, number>> {
  const simulation = await solver.simulate(caseWith(id, point));
  try {
    let superluminal = 0;
    await simulation.run().catch((error: unknown) => {
      if (!(error instanceof FlowError && /slower than light/.test(error.problem))) throw error;
      superluminal = 1;
    });
    const shock =
      simulation.diagnostics().shock || (await runCase(solver, id, { ...point, ...LONGER_DOMAIN })).diagnostics.shock;
    const {
      geometry,
      edges: [edges],
    } = simulation.mesh;
    const amounts = simulation.field("rho").map((rho, n) => rho * meanArea(geometry, edges[n], edges[n + 1]));
    return { shock, superluminal, share: max(amounts)! / sum(amounts) };
  } finally {
    simulation.dispose();
  }
}

export function scan(name: string, id: string, points: Overrides[], miss?: string): Check {
  return {
    name,
    async run(solver) {
      const runs = [];
      for (const point of points) runs.push(await scanPoint(solver, id, point));
      const superluminal = bound(
        "points that reach the speed of light",
        sum(runs, (run) => run.superluminal),
        0,
      );
      return [
        absolute({
          what: "points with a shock",
          origin: "published",
          measured: sum(runs, (run) => run.shock),
          expected: points.length,
          tolerance: 0,
        }),
        miss ? knownMiss(superluminal, miss) : superluminal,
        bound(
          "no concentration: largest share of the mass in one cell",
          max(runs, (run) => run.share)!,
          0.05,
        ),
      ];
    },
  };
}
