import { observedOrders } from "../../src/analysis/convergence";
import type { Solver } from "../../src/solver";
import { largestDifference } from "../extremes";
import type { Check, Paper } from "../paper";
import * as recovery from "../recovery-checks";
import { absolute, atLeast, atMost, type Row } from "../rows";
import { type Outcome, runCase } from "../support";

const SAMPLES = 1e6;

function driftRow(what: string, { drift, initialTotals }: Outcome, names: string[], limit: number): Row {
  // Totals that start near zero are held to the energy, which bounds the momentum.
  const shares = names.map(
    (name) => Math.abs(drift[name]) / (name === "mass" ? initialTotals.mass : initialTotals.energy),
  );
  return atMost({ what, origin: "exact", measured: Math.max(...shares), limit });
}

async function alfvenRows(solver: Solver, id: string, ladder: number[]): Promise<Row[]> {
  const runs: Outcome[] = [];
  for (const cells of ladder) runs.push(await runCase(solver, id, { "grid.cells": cells }));
  const finest = runs.at(-1)!;
  const orders = ["v", "w", "By", "Bz", "rho", "p"].map((name) => {
    const measured = observedOrders(
      ladder,
      runs.map(({ errors }) => errors[name].L1),
    ).at(-1)!;
    return atLeast({
      what: `order of ${name}, to ${ladder.at(-1)} cells`,
      origin: "exact",
      expected: 2,
      measured,
      limit: 1.8,
    });
  });
  return [...orders, driftRow("largest drift of U", finest, Object.keys(finest.totals), 1e-12)];
}

async function tubeRows(solver: Solver, cells: number): Promise<Row[]> {
  const rows: Row[] = [];
  for (const id of [1, 2, 3, 4, 5].map((n) => `balsara-mhd-${n}`)) {
    // Run on until the waves have left, so that the boundary fluxes are not those of the initial states.
    for (const end of [undefined, 1.5]) {
      const run = await runCase(solver, id, { "grid.cells": cells, "time.end": end });
      rows.push(driftRow(`${id}: drift of mass and energy at t = ${run.time}`, run, ["mass", "energy"], 1e-11));
    }
  }
  return rows;
}

/** A run stops at the first cell that it cannot recover, so one that ends has recovered them all. */
function arrivalRows(run: Outcome, end: number): Row[] {
  const least = run.fields.p.reduce((a, b) => Math.min(a, b));
  return [
    absolute({ what: "time reached", origin: "published", expected: end, measured: run.time, tolerance: 0 }),
    atLeast({ what: "least pressure", origin: "exact", measured: least, limit: Number.MIN_VALUE }),
    driftRow("drift of mass", run, ["mass"], 1e-12),
  ];
}

async function blastRows(solver: Solver, n: number): Promise<Row[]> {
  const run = await runCase(solver, "cai-blast", { "grid.cells": [n, n] });
  const { rho } = run.fields;
  const mirrors = {
    x: (k: number) => k - (k % n) + (n - 1 - (k % n)),
    y: (k: number) => n * (n - 1 - Math.floor(k / n)) + (k % n),
  };
  const asymmetries = Object.entries(mirrors).map(([axis, image]) => {
    const measured = largestDifference(
      rho,
      rho.map((_, k) => rho[image(k)]),
    );
    return atMost({ what: `asymmetry of rho in ${axis}`, origin: "exact", measured, limit: 0 });
  });
  return [...arrivalRows(run, 4), ...asymmetries];
}

async function jetRows(solver: Solver, cells: number[]): Promise<Row[]> {
  return arrivalRows(await runCase(solver, "cai-jet", { "grid.cells": cells }), 30);
}

const randomSets: Check[] = ([1, 2] as const).flatMap((set) =>
  ["ideal", "mathews", "ryu-chattopadhyay"].map((type) => ({
    name: `random set ${set}, ${type}, a million states`,
    run: async (solver: Solver) => recovery.randomSetRows(solver, set, type, SAMPLES),
  })),
);

export default {
  citation:
    "C. Cai, J. Qiu and K. Wu, Provably convergent and robust Newton-Raphson method: a new dawn in primitive variable recovery for relativistic MHD (2024)",
  options: ["model: srmhd", "powell: everywhere"],
  notes: [
    "The last root in Psi (2.2) covers the whole product, and (2.12) is taken in forms that do not cancel at low beta.",
    "The iteration stops at a step of 1e-14 xi. The paper's absolute 1e-14 stops too early on small states.",
    "The 2D Alfven wave needs a minus sign on v1, without which div B is not zero.",
    "In the random sets the ideal gas draws a new gamma for every 50 states, not for each.",
    "The rival methods are our reconstructions, so only their ranking is checked. Those in two unknowns start 10 % off in rho, p and the four-velocity; 10 % in the three-velocity makes them fail on 96 to 98 % of set 2.",
    "Finite volumes of second order stand in for the DG scheme that the paper cites. The data of the blast and the jet are partly our choice; their case files say which.",
    "The five tubes are from Balsara (2001), not from this paper.",
  ],
  picture: { case: "cai-blast", overrides: { "grid.cells": [160, 160] } },
  checks: [
    { name: "reference states", quick: true, run: async (solver) => recovery.referenceRows(solver) },
    { name: "inadmissible states", quick: true, run: async (solver) => recovery.refusalRows(solver) },
    { name: "starts and bracket", quick: true, run: async (solver) => recovery.startRows(solver) },
    { name: "quadratic convergence", quick: true, run: async (solver) => recovery.orderRows(solver) },
    { name: "scaling", quick: true, run: async (solver) => recovery.scalingRows(solver) },
    { name: "figure 7", quick: true, run: async (solver) => recovery.figure7Rows(solver) },
    ...randomSets,
    { name: "rival methods", run: async (solver) => recovery.rivalRows(solver, 2e5) },
    { name: "Alfven wave in 1D", quick: true, run: (solver) => alfvenRows(solver, "cai-alfven-1d", [320, 640]) },
    { name: "Alfven wave in 2D", quick: true, run: (solver) => alfvenRows(solver, "cai-alfven-2d", [50, 100]) },
    { name: "Balsara's tubes on 100 cells", quick: true, run: (solver) => tubeRows(solver, 100) },
    { name: "Balsara's tubes on 1600 cells", run: (solver) => tubeRows(solver, 1600) },
    { name: "blast on 48 x 48 cells", quick: true, run: (solver) => blastRows(solver, 48) },
    { name: "blast on 200 x 200 cells", run: (solver) => blastRows(solver, 200) },
    { name: "jet on 20 x 50 cells", quick: true, run: (solver) => jetRows(solver, [20, 50]) },
    { name: "jet on 100 x 250 cells", run: (solver) => jetRows(solver, [100, 250]) },
  ],
} satisfies Paper;
