import type { Solver } from "../../src/solver";
import { largestDifference } from "../extremes";
import type { Paper } from "../paper";
import { defaultConverges } from "../real-gas/default-scheme";
import { departure, least, ORDERS, published, RATE_FIELDS, ratesBetween } from "../real-gas/schemes";
import { shallowWaterChecks } from "../real-gas/shallow-water";
import { absolute, atLeast, atMost, holds, knownMiss, relative, type Row } from "../rows";
import { caseWith, type Outcome, runCase } from "../support";

const FLUX = "vfroe-s-u-p";
const FIRST_ORDER = published(FLUX, 1, 0.45);
const TURBULENT = published("vfroe-k", 1, 0.45);
const GAMMA = 1.4;
const CASES = "dry dam-break vacuum shock-over-vacuum double-shock-100 sod double-rarefaction double-shock-300 k-sod"
  .split(" ")
  .map((name) => `gallouet-sym-${name}`);

async function vacuum(solver: Solver, cells: number): Promise<Row[]> {
  const overrides = { ...FIRST_ORDER, "grid.cells": cells };
  const { fields, drift, initialTotals } = await runCase(solver, "gallouet-sym-vacuum", overrides);
  const [rho, p] = [least(fields.rho), least(fields.p)];
  const pressure = atMost({ what: "least p", origin: "published", expected: 1e-11, measured: p, limit: 1e-8 });
  const reason = "the minima rise with the number of steps, and the paper gives no end time; it is met on 3200 cells";
  return [
    holds({ what: "rho and p stay above 0", origin: "published", measured: rho > 0 && p > 0 }),
    atMost({ what: "least rho", origin: "published", expected: 1e-14, measured: rho, limit: 1e-12 }),
    cells > 3200 ? knownMiss(pressure, reason) : pressure,
    ...["mass", "energy"].map((name) => {
      const measured = Math.abs(drift[name] / initialTotals[name]);
      return atMost({ what: `drift of ${name}`, origin: "exact", measured, limit: 1e-12 });
    }),
  ];
}

async function shockOverVacuum(solver: Solver): Promise<Row[]> {
  const id = "gallouet-sym-shock-over-vacuum";
  const exact = solver.exact(caseWith(id))!;
  const { fields, steps, errors, x, time } = await runCase(solver, id, FIRST_ORDER);
  const momenta = Array.from(x, (position) => exact.at([position], time)).map(({ rho, u }) => rho * u);
  const miss = momenta.reduce((sum, value, n) => sum + Math.abs(fields.rho[n] * fields.u[n] - value), 0);
  const { p, u } = exact.fan!.star!;
  return [
    relative({ what: "star p", origin: "exact", expected: 0.3843654061, measured: p, tolerance: 1e-9 }),
    relative({ what: "star u", origin: "exact", expected: 1555.744901, measured: u, tolerance: 1e-9 }),
    relative({ what: "steps", origin: "prototype", expected: 4070, measured: steps, tolerance: 0.05 }),
    atLeast({
      what: "least rho over the right one",
      origin: "published",
      measured: least(fields.rho) / 1.25e-7,
      limit: 1 - 1e-12,
    }),
    atLeast({
      what: "least p over the right one",
      origin: "published",
      measured: least(fields.p) / 1e-2,
      limit: 1 - 1e-12,
    }),
    atMost({ what: "mean error of rho", origin: "exact", measured: errors.rho.L1, limit: 2e-3 }),
    atMost({
      what: "relative L1 error of rho u",
      origin: "exact",
      measured: miss / momenta.reduce((a, b) => a + b),
      limit: 0.03,
    }),
  ];
}

/** One step at CFL 0.5, on cells of unit width, of a uniform flow that leaves a wall at Mach number `mach`. */
function leaveWall(solver: Solver, mach: number, physics: object, state: object, flux: string): Promise<Outcome> {
  const flow = {
    ...physics,
    grid: { cells: [4], upper: [4] },
    initial: [{ ...state, u: mach }],
    boundaries: { x: ["wall", "outflow"] },
    time: { end: 100 },
  };
  return runCase(solver, flow, published(flux, 1, 0.5), { steps: 1 });
}

/** Section 7. The sound speed is 1. */
async function walls(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  const p = 1 / GAMMA;
  for (const M of [0.1, 0.5, 0.71, 0.72, 2, 10]) {
    const { fields, time } = await leaveWall(solver, M, { eos: { type: "ideal", gamma: GAMMA } }, { rho: 1, p }, FLUX);
    const g = 8 + 4 * (3 - GAMMA) * M + (4 - 5 * GAMMA + 3 * GAMMA ** 2) * M ** 2 + 2 * GAMMA * (GAMMA - 1) * M ** 3;
    const product = (GAMMA * M < 1 ? g : 2 * M ** 2 + 8 * M + 7 + 1 / GAMMA) / (8 * (1 + M) ** 2);
    const wallPressure = (fields.rho[0] * fields.u[0] - M) / time + M * M + p;
    const water = { model: "shallow-water", eos: { type: "shallow-water", g: 1 } };
    const lake = await leaveWall(solver, M, water, { rho: 1 }, "vfroe-c-u");
    const row = (what: string, expected: number, measured: number): Row =>
      absolute({ what: `Mach ${M}, ${what}`, origin: "exact", expected, measured, tolerance: 1e-13 });
    rows.push(
      row("pressure on the wall", p * Math.max(0, 1 - GAMMA * M), wallPressure),
      row("rho p after one step", product, (fields.rho[0] * fields.p[0]) / p),
      row("depth after one step", 1 - lake.time * M, lake.fields.rho[0]),
    );
  }
  return rows;
}

async function eulerRates(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [name, order, expected, tolerance] of [
    ["sod", 1, [0.659, 0.86, 0.794], 0.03],
    ["double-shock-300", 1, [1, 0.96, 1.01], 0.15],
    ["double-rarefaction", 1, [0.65, 0.55, 0.73], 0.03],
    ["double-rarefaction", 2, [0.96, 0.51, 0.97], 0.03],
  ] as const) {
    const rates = await ratesBetween(solver, `gallouet-sym-${name}`, [1000, 3000], () => published(FLUX, order, 0.45));
    rates.forEach((measured, k) => {
      const what = `${name}, order ${order}, ${RATE_FIELDS[k]}`;
      rows.push(absolute({ what, origin: "prototype", expected: expected[k], measured, tolerance }));
    });
  }
  return rows;
}

async function contacts(solver: Solver): Promise<Row[]> {
  const turbulent = [
    { rho: 0.125, u: 100, p: 8e4, K: 3.3e4 },
    { where: "x < 0", rho: 1, u: 100, p: 1e5, K: 3e3 },
  ];
  const rows: Row[] = [];
  for (const [id, flux, u, name, p, initial] of [
    ["gallouet-1-6", FLUX, 100, "p", 1e5, undefined],
    ["gallouet-3-6", FLUX, 1000, "p", 1e8, undefined],
    ["gallouet-sym-k-sod", "vfroe-k", 100, "pTotal", 1.02e5, turbulent],
  ] as const) {
    for (const order of ORDERS) {
      const { fields } = await runCase(solver, id, { ...published(flux, order, 0.45), initial });
      const measured = Math.max(departure(fields.u, u), departure(fields[name], p));
      rows.push(
        atMost({ what: `${id}, order ${order}, change of u and ${name}`, origin: "exact", measured, limit: 1e-12 }),
      );
    }
  }
  return rows;
}

async function turbulentSod(solver: Solver): Promise<Row[]> {
  const id = "gallouet-sym-k-sod";
  const { star } = solver.exact(caseWith(id))!.fan!;
  const { x, fields } = await runCase(solver, id, TURBULENT);
  const at = (name: string, position: number): number => fields[name][x.findIndex((centre) => centre > position)];
  const row = (what: string, expected: number, measured: number, tolerance: number): Row =>
    relative({ what, origin: "exact", expected, measured, tolerance });
  // The middles of the two plateaus.
  const [left, right] = [0.8, 2.55];
  const [total, u] = [30999.39255, 288.4556217];

  const calm = { "initial.0.K": 0, "initial.1.K": 0 };
  const withoutK = await runCase(solver, id, { ...TURBULENT, ...calm });
  const euler = await runCase(solver, "gallouet-sym-sod", { ...FIRST_ORDER, "grid.cells": 200 });
  const measured = largestDifference(withoutK.fields.rho, euler.fields.rho);
  return [
    row("star total pressure", total, star!.p, 1e-9),
    row("star u", u, star!.u, 1e-9),
    ...[left, right].flatMap((position) => [
      row(`total pressure at x = ${position}`, total, at("pTotal", position), 0.002),
      row(`u at x = ${position}`, u, at("u", position), 0.002),
    ]),
    row("p left of the contact", 30982.87, at("p", left), 0.01),
    row("p right of the contact", 28545.17, at("p", right), 0.01),
    row("K left of the contact", 24.79, at("K", 0.4), 0.01),
    row("K right of the contact", 3681, at("K", right), 0.08),
    atMost({ what: `with K = 0, difference of rho from ${FLUX}`, origin: "exact", measured, limit: 1e-12 }),
  ];
}

export default {
  citation:
    "T. Gallouët, J.-M. Hérard and N. Seguin, On the use of symmetrizing variables for vacuums, Calcolo 40 (2003) 163-194",
  options: [`flux: ${FLUX}`, "flux: vfroe-c-u", "flux: vfroe-k"],
  notes: [
    "The paper gives no domains or end times, nor the data of the dam break or the shape of the bump.",
    "Where the middle pressure stops at the vacuum's we leave the velocity alone, and the middle wave speed of shallow water stops at 0.",
    "The prefactor of g(M) in section 7.2 is printed four times too large.",
    "The paper does not discretise K div u. We take the mean of the two faces' K. No scheme here converges to the exact K behind a shock, as is the way of non-conservative products: it stays a few per cent low.",
    "The bottom is balanced by hydrostatic reconstruction, not by the scheme that the paper cites.",
  ],
  picture: { case: "gallouet-sym-shock-over-vacuum", overrides: FIRST_ORDER },
  checks: [
    ...[3200, 12800].map((cells) => ({
      name: `a vacuum opens on ${cells} cells`,
      run: (solver: Solver) => vacuum(solver, cells),
    })),
    { name: "a shock over vacuum", run: shockOverVacuum },
    { name: "one step at a wall", quick: true, run: walls },
    { name: "L1 rates for the Euler equations", run: eulerRates },
    { name: "moving contacts", quick: true, run: contacts },
    { name: "turbulent Sod", quick: true, run: turbulentSod },
    ...shallowWaterChecks,
    {
      name: "the default scheme converges on every case",
      quick: true,
      run: (solver) => defaultConverges(solver, CASES),
    },
  ],
} satisfies Paper;
