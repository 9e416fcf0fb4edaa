import { driftSince } from "../../src/analysis/state";
import type { Solver } from "../../src/solver";
import { accuracyRows, asymmetry, ghostFluid, starRows, type Tube } from "../interfaces";
import type { Paper } from "../paper";
import { absolute, atLeast, atMost, holds, type Row } from "../rows";
import { caseWith, failureOf, type Overrides, runCase } from "../support";

const PLAIN = { ghosts: "original", cfl: 0.4 };
const [PARTIAL, FULL] = [{ conservation: "partial" }, { conservation: "full" }];
const WIDER = { ...PARTIAL, largestPayment: 0.1 };

const TUBES: Record<string, Tube & { variant: { conservation: string } }> = {
  "liu-gfm-sod": { star: [29380.74, 300.3105, 0.7102], errors: [0.59, 1.6, 0.55], x0: 0.5, variant: PARTIAL },
  "liu-gfm-air-helium-weak": {
    star: [126614.7, 159.2552, 0.5309],
    errors: [0.21, 2.0, 0.34],
    x0: 0.5,
    impact: 1.006244e-3,
    variant: FULL,
  },
  "liu-gfm-air-helium-strong": {
    star: [596363.6, 1467.478, 0.7442],
    errors: [0.55, 0.69, 0.69],
    x0: 0.5,
    impact: 3.335598e-4,
    variant: FULL,
  },
  "liu-gfm-gas-water-1": { star: [5.424459e8, 253.5127, 0.5406], errors: [0.18, 1.6, 0.59], x0: 0.5, variant: PARTIAL },
  "liu-gfm-gas-water-2": { star: [4.483812e9, 986.9752, 0.6579], errors: [0.72, 3.3, 3.4], x0: 0.5, variant: PARTIAL },
  "liu-gfm-strong-impact": {
    star: [2.519132e7, 4562.089, 0.8168],
    errors: [4.5, 1.3, 1.6],
    x0: 0.4,
    impact: 8.643893e-6,
    variant: WIDER,
  },
  "liu-gfm-no-reflection": { star: [100.0001, 9.434996, 0.6717], errors: [2.3, 1.2, 1.2], x0: 0.2, variant: WIDER },
};

/** Each total's largest drift over a run, relative to its largest size; and the largest asymmetry of the end. */
async function largestDrifts(
  solver: Solver,
  id: string,
  overrides: Overrides,
  every = 1,
): Promise<Record<string, number>> {
  const simulation = await solver.simulate(caseWith(id, overrides));
  const start = simulation.totals();
  const [drifts, sizes]: Record<string, number>[] = [{}, {}];
  const onStep = (): void => {
    if (simulation.steps % every !== 0) return;
    const totals = simulation.totals();
    for (const [name, drift] of Object.entries(driftSince(start, simulation))) {
      drifts[name] = Math.max(drifts[name] ?? 0, Math.abs(drift));
      sizes[name] = Math.max(sizes[name] ?? 0, Math.abs(totals[name]), Math.abs(simulation.inflow()[name]));
    }
  };
  await simulation.run({ onStep });
  const { cells } = simulation.mesh;
  const shares = Object.fromEntries(Object.entries(drifts).map(([name, drift]) => [name, drift / sizes[name]]));
  if (cells.length > 1) shares.asymmetry = asymmetry(simulation.field("rho"), cells);
  simulation.dispose();
  return shares;
}

async function tubeRows(solver: Solver, id: string): Promise<Row[]> {
  const tube = TUBES[id];
  const modified = ghostFluid({ ...PLAIN, ...tube.variant });
  const drifts = await largestDrifts(solver, id, modified);
  const plain = await largestDrifts(solver, id, ghostFluid(PLAIN));
  const kept = ["mass", "momentumX", ...(tube.variant === FULL ? ["energy"] : [])];
  return [
    ...starRows(solver, id, tube),
    ...accuracyRows(solver, await runCase(solver, id, modified), tube, 1.5),
    ...kept.map((name) =>
      atMost({ what: `${id} drift of ${name}`, origin: "published", measured: drifts[name], limit: 1e-12 }),
    ),
    atLeast({ what: `${id} drift of mass without the ledger`, origin: "published", measured: plain.mass, limit: 1e-5 }),
  ];
}

/** The ledger's total holds by construction; what counts is that the field differs from it only in the interface's cell. */
async function releaseRows(solver: Solver): Promise<Row[]> {
  const simulation = await solver.simulate(caseWith("liu-gfm-sod", ghostFluid({ ...PLAIN, ...PARTIAL })));
  let [owing, elsewhere] = [0, 0];
  const onStep = (): void => {
    const ledger = simulation.save().arrays.ledger0;
    const cell = Math.floor(200 * simulation.diagnostics().interface);
    const debts = simulation.field("rho").map((rho, i) => Math.abs(rho - ledger[i]));
    owing = Math.max(owing, debts[cell]);
    elsewhere = Math.max(elsewhere, ...debts.with(cell, 0));
  };
  await simulation.run({ onStep });
  simulation.dispose();
  return [
    atMost({ what: "largest debt of any other cell", origin: "exact", measured: elsewhere, limit: 0 }),
    holds({ what: "the interface's cell has one", origin: "exact", measured: owing > 0 }),
  ];
}

async function strongShockRows(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [id, expected] of [
    ["liu-gfm-strong-impact", 3.1],
    ["liu-gfm-no-reflection", 0.6],
  ] as const) {
    const failure = await failureOf(solver, id, ghostFluid({ ...PLAIN, ...PARTIAL }));
    const { diagnostics, totals, fields, x } = await runCase(solver, id, ghostFluid({ ...PLAIN, ...WIDER }));
    const unpaid = Math.abs((100 * diagnostics.unpaidMass) / totals.mass);
    rows.push(
      holds({ what: `${id}: paying at once stops the run`, origin: "prototype", measured: failure !== undefined }),
      atMost({ what: `${id}: unpaid mass, %`, origin: "prototype", expected, measured: unpaid, limit: 1.5 * expected }),
    );
    if (id !== "liu-gfm-no-reflection") continue;
    const shock = x[fields.p.findLastIndex((p) => p > 50)] + 0.5 / 200;
    rows.push(
      absolute({ what: `${id}: shock`, origin: "exact", expected: 0.7246, measured: shock, tolerance: 2 / 200 }),
    );
  }
  return rows;
}

/** The paper's CFL number of 0.3 is for each axis. */
async function bubbleRows(solver: Solver, cells: number[], withPlain: boolean): Promise<Row[]> {
  const driftsOf = (variant: object) =>
    largestDrifts(
      solver,
      "liu-gfm-helium-bubble",
      { "grid.cells": cells, ...ghostFluid({ ...PLAIN, cfl: 0.6, ...variant }) },
      10,
    );
  const modified = await driftsOf(WIDER);
  const rows = [
    atMost({ what: "drift of mass", origin: "published", measured: modified.mass, limit: 1e-10 }),
    atMost({ what: "asymmetry about y = 0", origin: "exact", measured: modified.asymmetry, limit: 0 }),
  ];
  if (withPlain)
    rows.push(
      atLeast({
        what: "drift without the ledger",
        origin: "published",
        measured: (await driftsOf({})).mass,
        limit: 1e-5,
      }),
    );
  return rows;
}

export default {
  citation:
    "W. Liu, L. Yuan and C.-W. Shu, A conservative modification to the ghost fluid method for compressible multiphase flows (2011)",
  options: [
    "method: ghost-fluid",
    "ghosts: original",
    "conservation: partial",
    "conservation: full",
    "largestPayment: 0.1",
  ],
  notes: [
    "The paper has no tables, and no EOS for water; ours is the stiffened gas of Zhao, Chen and Qiu. Example 4.5 runs to the printed time, at which its shock has left the tube.",
    "Each fluid's fluxes are summed over the stages and blended once per step. The partial variant keeps a cell's pressure, not its energy.",
    "Totals count the ledger in the cells that hold the interface. Only they are conserved, not each material's mass.",
    "For examples 4.6 and 4.7 the paper also corrects cells upstream, without saying how. We limit each payment, and pass the rest on with the interface.",
    "The paper gives 2D one paragraph. We weight a face by each fluid's part of it. With the original ghosts the bubble of example 4.8 needs limited payments too, at least on cells of 2 mm; with the default ghosts it does not.",
  ],
  picture: { case: "liu-gfm-helium-bubble", overrides: { "grid.cells": [320, 80], "scheme.conservation": "partial" } },
  checks: [
    ...Object.keys(TUBES).map((id, n) => ({
      name: id,
      quick: n % 2 === 0,
      run: (solver: Solver) => tubeRows(solver, id),
    })),
    { name: "release", quick: true, run: releaseRows },
    { name: "strong shocks", run: strongShockRows },
    { name: "helium bubble on a coarse grid", run: (solver) => bubbleRows(solver, [160, 40], true) },
    { name: "helium bubble on the paper's grid", run: (solver) => bubbleRows(solver, [640, 160], false) },
  ],
} satisfies Paper;
