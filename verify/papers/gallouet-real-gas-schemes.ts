import type { Solver } from "../../src/solver";
import { largestDifference } from "../extremes";
import type { Paper } from "../paper";
import { defaultConverges } from "../real-gas/default-scheme";
import { rateChecks } from "../real-gas/rates";
import { departure, gentleStart, ORDERS, published } from "../real-gas/schemes";
import { absolute, atLeast, atMost, holds, range, relative, type Row } from "../rows";
import { caseWith, failureOf, type Overrides, runCase } from "../support";

const TAU = "vfroe-tau-u-p";
const FLUXES = ["rusanov", "vfroe", TAU, "pvrs", "vffc", "energy-relaxation"];
const CASES = "1-1 1-2 1-3 1-4 1-5 1-6 1-7 1-8 2-3 3-1 3-2 3-3 3-4 3-5 3-6 3-7 3-8 4-1 4-2"
  .split(" ")
  .map((number) => `gallouet-${number}`);

async function starStates(solver: Solver): Promise<Row[]> {
  const stars = { "gallouet-3-1": [3173235779.39, 817.2258346], "gallouet-4-1": [24395352.9287, 44.26310429] };
  const rows: Row[] = [];
  for (const [id, values] of Object.entries(stars)) {
    const star = solver.exact(caseWith(id))?.fan?.star;
    (["p", "u"] as const).forEach((name, k) => {
      const measured = star?.[name] ?? NaN;
      rows.push(
        relative({ what: `${id} star ${name}`, origin: "exact", expected: values[k], measured, tolerance: 1e-9 }),
      );
    });
  }
  return rows;
}

async function sodErrors(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [flux, order, expected] of [
    [TAU, 1, 3.72e-3],
    [TAU, 2, 1.12e-3],
    ["rusanov", 1, 6.01e-3],
  ] as const) {
    const { errors } = await runCase(solver, "gallouet-1-1", { ...published(flux, order, 0.5), "grid.cells": 1000 });
    const what = `${flux}, order ${order}, mean error of rho`;
    rows.push(relative({ what, origin: "prototype", expected, measured: errors.rho.L1, tolerance: 0.03 }));
  }
  return rows;
}

async function movingContacts(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [id, u, p] of [
    ["gallouet-1-6", 100, 1e5],
    ["gallouet-3-6", 1000, 1e8],
  ] as const) {
    for (const flux of FLUXES) {
      let measured = 0;
      for (const order of ORDERS) {
        const { fields } = await runCase(solver, id, published(flux, order));
        measured = Math.max(measured, departure(fields.u, u), departure(fields.p, p));
      }
      rows.push(atMost({ what: `${id}, ${flux}, change of u and p`, origin: "exact", measured, limit: 1e-12 }));
    }
  }
  return rows;
}

/** The largest relative change of rho, u or p since the start. */
async function changeOf(solver: Solver, id: string, overrides: Overrides, names = ["rho", "u", "p"]): Promise<number> {
  const start = await runCase(solver, id, overrides, { steps: 0 });
  const end = await runCase(solver, id, overrides);
  const ratios = names.map((name) => end.fields[name].map((value, n) => value / start.fields[name][n]));
  return Math.max(...ratios.map((ratio) => largestDifference(ratio, 1)));
}

async function restingContacts(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const flux of [TAU, "pvrs"]) {
    const overrides = { ...published(flux, 1), "initial.0.u": 0, "initial.1.u": 0 };
    const measured = await changeOf(solver, "gallouet-4-2", overrides, ["rho", "p"]);
    rows.push(atMost({ what: `${flux}, van der Waals, change of rho and p`, origin: "exact", measured, limit: 1e-12 }));
  }
  return rows;
}

async function vanDerWaalsContact(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [cells, mean, peak] of [
    [100, 0.011, 0.05],
    [400, 0.0052, 0.036],
    [1600, 0.0025, 0.026],
  ]) {
    const { p } = (await runCase(solver, "gallouet-4-2", { ...published(TAU, 1), "grid.cells": cells })).errors;
    const figure = { origin: "prototype", tolerance: 0.2 } as const;
    rows.push(relative({ ...figure, what: `${cells} cells, mean error of p`, expected: mean, measured: p.L1 / 1e5 }));
    rows.push(relative({ ...figure, what: `${cells} cells, peak error of p`, expected: peak, measured: p.Linf / 1e5 }));
  }
  return rows;
}

/** How many cells are more than a hundredth of the jump away from both of its sides. */
async function cellsInShock(solver: Solver, id: string, flux: string): Promise<number> {
  const { rho } = (await runCase(solver, id, published(flux, 1))).fields;
  const shares = rho.map((value) => (value - rho[0]) / (rho[rho.length - 1] - rho[0]));
  return shares.filter((share) => share > 0.01 && share < 0.99).length;
}

async function steadyShocks(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const id of ["gallouet-1-5", "gallouet-3-5"]) {
    for (const flux of [TAU, "pvrs", "vffc"]) {
      const measured = await changeOf(solver, id, published(flux, 1));
      rows.push(atMost({ what: `${id}, ${flux}, change`, origin: "published", measured, limit: 1e-12 }));
    }
    const measured = await cellsInShock(solver, id, "rusanov");
    rows.push(atLeast({ what: `${id}, rusanov, cells in the shock`, origin: "published", measured, limit: 3 }));
  }
  const meanGamma = { ...published(TAU, 1), "scheme.faceSoundSpeed": "mean-gamma" };
  return [
    ...rows,
    range({
      what: "gallouet-3-5, mean-gamma, change of p",
      origin: "prototype",
      expected: 3e-3,
      measured: await changeOf(solver, "gallouet-3-5", meanGamma, ["p"]),
      low: 1.5e-3,
      high: 6e-3,
    }),
    absolute({
      what: "gallouet-1-5, energy-relaxation, cells in the shock",
      origin: "published",
      expected: 2,
      measured: await cellsInShock(solver, "gallouet-1-5", "energy-relaxation"),
      tolerance: 0,
    }),
  ];
}

async function sonicPoint(solver: Solver): Promise<Row[]> {
  const step = async (flux: string, entropyFix?: boolean, cells = 1000) => {
    const overrides = { ...gentleStart(flux, 1, cells), "scheme.entropyFix": entropyFix, "grid.cells": cells };
    const { rho } = (await runCase(solver, "gallouet-1-2", overrides)).fields;
    const fix = entropyFix === undefined ? "" : entropyFix ? " with the fix" : " without the fix";
    const what = `${flux}${fix}, ${cells} cells, step of rho at x = 0`;
    return { what, origin: "prototype", measured: Math.abs(rho[cells / 2 - 1] - rho[cells / 2]) } as const;
  };
  const rows = [atMost({ ...(await step("rusanov")), limit: 0.01 })];
  for (const flux of [TAU, "pvrs", "vffc"]) rows.push(atMost({ ...(await step(flux, true)), limit: 0.01 }));
  for (const flux of [TAU, "pvrs"]) {
    for (const cells of [1000, 2000]) rows.push(atLeast({ ...(await step(flux, false, cells)), limit: 0.4 }));
  }
  return [...rows, relative({ ...(await step("vffc", false)), expected: 0.04, tolerance: 0.25 })];
}

async function failures(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  const add = async (id: string, flux: string, order: number, expected: boolean): Promise<void> => {
    const error = await failureOf(solver, id, published(flux, order));
    const what = `${id}, ${flux}, order ${order}, ${expected ? "stops, and says where and when" : "finishes"}`;
    const measured = expected ? /in cell \(\d+\) at x = .*, t = /.test(error?.message ?? "") : error === undefined;
    rows.push(holds({ what, origin: "published", measured }));
  };
  for (const id of ["gallouet-1-3", "gallouet-1-8"]) for (const order of ORDERS) await add(id, "vffc", order, true);
  for (const id of ["gallouet-1-7", "gallouet-1-8"]) await add(id, "energy-relaxation", 1, true);
  await add("gallouet-1-8", "energy-relaxation", 2, false);
  for (const id of CASES) await add(id, "rusanov", 1, false);
  return rows;
}

export default {
  citation:
    "T. Gallouët, J.-M. Hérard and N. Seguin, Some recent finite volume schemes to compute Euler equations using real gas EOS, Int. J. Numer. Meth. Fluids 39 (2002) 1073-1138",
  options: [
    ...FLUXES.map((flux) => `flux: ${flux}`),
    "entropyFix: true",
    "faceSoundSpeed: mean-gamma",
    "faceSpeeds: true",
    "initialCfl: 0.1",
  ],
  notes: [
    "The paper gives no domain. Case 3.8 is printed with the wrong sign of the left velocity, and case 3.2 with ten times its end time.",
    "The published rates are those between the two finest grids, 3000 and 10000 cells.",
    "The sonic fix is skipped where both acoustic speeds pass through zero, and vffc takes the fixed vfroe flux at a sonic face.",
    "Energy relaxation takes 1.01 times the least stable exponent at each face; the paper gives none.",
    "We do not reproduce that second-order vfroe-tau-u-p runs case 3.7, that any second-order flux runs 3.8, that first-order vfroe runs 1.7, or that vfroe keeps the shock of 1.5 exactly. The default scheme runs them all.",
  ],
  picture: { case: "gallouet-4-1", overrides: { "scheme.flux": TAU } },
  checks: [
    { name: "exact star states", quick: true, run: starStates },
    { name: "errors on Sod's tube", quick: true, run: sodErrors },
    { name: "moving contacts", quick: true, run: movingContacts },
    { name: "contacts at rest", quick: true, run: restingContacts },
    { name: "a van der Waals contact loses its equilibrium, yet converges", quick: true, run: vanDerWaalsContact },
    { name: "shocks at rest", run: steadyShocks },
    { name: "the sonic point", run: sonicPoint },
    { name: "published failures", quick: true, run: failures },
    {
      name: "the default scheme converges on the hard cases",
      quick: true,
      run: (solver) =>
        defaultConverges(
          solver,
          ["1-7", "1-8", "3-5", "3-7", "3-8", "4-2"].map((n) => `gallouet-${n}`),
        ),
    },
    {
      name: "the default scheme converges on every case",
      run: (solver) => defaultConverges(solver, CASES, [200, 1600]),
    },
    ...rateChecks,
  ],
} satisfies Paper;
