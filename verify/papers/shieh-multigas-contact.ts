import type { Solver } from "../../src/solver";
import { highest, largestDifference, lowest } from "../extremes";
import { balanceRow, between, disturbance, faceFlux, lastCrossing, TOTALS } from "../mixtures";
import type { Paper } from "../paper";
import { absolute, atLeast, atMost, each, range, relative, type Row } from "../rows";
import { type Outcome, type Overrides, runCase } from "../support";

const COMMON = { flux: "ausmdv", reconstruction: "minmod", integrator: "ssp-rk2", cfl: 0.8, fallback: false };
const ONE_TEMPERATURE = { scheme: { formulation: "conservative", ...COMMON } };
const ALL_TOTALS = [...TOTALS, "mass.air", "mass.helium"];

function speciesEnergy(gradient: string): Overrides {
  return { scheme: { formulation: "species-energy", gradient, ...COMMON } };
}

/** States are rho, u, p and gamma. */
const FACES = [
  { left: [1, 0.3, 1, 1.4], right: [0.5, -0.1, 0.95, 1.667], flux: [0.2024512277395, 1.295485887364, 0.7176896023365] },
  { left: [1, 0, 1, 1.4], right: [0.8, 0, 0.2, 1.667], flux: [0.3786291061184, 0.6, 1.325201871414] },
  { left: [1, -2, 1, 1.4], right: [0.8, -0.5, 0.7, 1.4], flux: [-0.4736408437897, 0.795467878531, -1.50973018958] },
];

function faceValues(solver: Solver): Promise<Row[]> {
  return each([...FACES.entries()], async ([n, face]) => {
    const names = ["left", "right"] as const;
    const materials = Object.fromEntries(names.map((name) => [name, { type: "ideal", gamma: face[name][3] }]));
    const sides = names.map((name) => ({ material: name, rho: face[name][0], u: face[name][1], p: face[name][2] }));
    const flux = await faceFlux(solver, materials, sides, speciesEnergy("central").scheme as object);
    return TOTALS.map((total, k) =>
      absolute({
        what: `face ${n + 1}: ${total}`,
        origin: "prototype",
        expected: face.flux[k],
        measured: flux[total],
        tolerance: 1e-11,
      }),
    );
  });
}

function cleanContact(solver: Solver): Promise<Row[]> {
  return each(["central", "one-sided"], async (gradient) => {
    const run = await runCase(solver, "shieh-contact", speciesEnergy(gradient));
    const measured = lastCrossing(run, "rho", 0.75);
    return [
      atMost({
        what: `${gradient}: p and u`,
        origin: "exact",
        measured: disturbance(run, { p: 1, u: 1 }),
        limit: 1e-12,
      }),
      absolute({ what: `${gradient}: contact`, origin: "exact", expected: 0.75, measured, tolerance: 0.02 }),
      balanceRow(gradient, run, ALL_TOTALS),
    ];
  });
}

/** The pressure error of largest size at one temperature, with its sign. */
async function peakError(solver: Solver, change: Overrides = {}): Promise<number> {
  const { p } = (await runCase(solver, "shieh-contact", { ...ONE_TEMPERATURE, ...change })).fields;
  return highest(p) - 1 > 1 - lowest(p) ? highest(p) - 1 : lowest(p) - 1;
}

async function disturbedContact(solver: Solver): Promise<Row[]> {
  const run = await runCase(solver, "shieh-contact", ONE_TEMPERATURE);
  const peak = disturbance(run, { p: 1 });
  const firstOrder = await peakError(solver, { "scheme.reconstruction": "constant" });
  const peakRow = (expected: number, from: number, to: number): Row => {
    const size = largestDifference(between(run, "p", from, to), 1);
    const measured = run.x[run.fields.p.findIndex((p) => Math.abs(p - 1) === size)];
    return absolute({ what: "place of a peak", origin: "exact", expected, measured, tolerance: 0.05 });
  };
  return [
    range({ what: "second order", origin: "published", expected: 0.03, measured: peak, low: 0.025, high: 0.04 }),
    atLeast({
      what: "first order",
      origin: "prototype",
      expected: 0.0407,
      measured: Math.abs(firstOrder),
      limit: peak,
    }),
    peakRow(0.158, 0, 0.5),
    peakRow(1.663, 1, 2),
    balanceRow("second order", run, ALL_TOTALS),
  ];
}

async function refinement(solver: Solver): Promise<Row[]> {
  const coarse = await peakError(solver);
  const fall = coarse / (await peakError(solver, { "grid.cells": 2000 }));
  return [
    range({
      what: "fall from 200 to 2000 cells",
      origin: "published",
      expected: 2,
      measured: fall,
      low: 1.5,
      high: 2.5,
    }),
    ...(await each([0.08, 0.008], async (cfl) => {
      const measured = (await peakError(solver, { "scheme.cfl": cfl })) / coarse;
      return relative({ what: `CFL ${cfl} over 0.8`, origin: "published", expected: 1, measured, tolerance: 0.1 });
    })),
  ];
}

async function causes(solver: Solver): Promise<Row[]> {
  const atRatio = (ratio: number): Promise<number> =>
    peakError(solver, { "materials.air.R": 1 / 28, "materials.helium.R": 1 / 4, "initial.0.rho": ratio / 7 });
  const atGamma = async (gamma: number): Promise<number> =>
    Math.abs(await peakError(solver, { "materials.helium.gamma": gamma, "materials.helium.R": 8314.46 / 28.97 }));
  const errors = [
    [0.2, -0.017],
    [0.5, -0.01],
    [2, 0.015],
    [5, 0.043],
  ];
  const growth = (await atGamma(1.667)) / (await atGamma(1.533));
  return [
    atMost({ what: "equal temperatures", origin: "exact", measured: Math.abs(await atRatio(1)), limit: 1e-12 }),
    atMost({ what: "equal gammas", origin: "exact", measured: await atGamma(1.4), limit: 1e-12 }),
    atLeast({ what: "gamma 1.667 over 1.533", origin: "published", measured: growth, limit: 1 }),
    ...(await each(errors, async ([ratio, expected]) =>
      relative({
        what: `temperature ratio ${ratio}`,
        origin: "prototype",
        expected,
        measured: await atRatio(ratio),
        tolerance: 0.25,
      }),
    )),
  ];
}

async function shockTube(solver: Solver): Promise<Row[]> {
  const p = 0.5706990612;
  const central = await runCase(solver, "shieh-shock-tube", speciesEnergy("central"));
  const oneSided = await runCase(solver, "shieh-shock-tube", speciesEnergy("one-sided"));
  const old = await runCase(solver, "shieh-shock-tube", ONE_TEMPERATURE);
  const error = (run: Outcome): number => largestDifference(between(run, "p", 0.5, 0.76), p) / p;
  const undershoot = (what: string, run: Outcome, expected: number): Row =>
    relative({
      what: `${what}: gamma below 1.4`,
      origin: "prototype",
      expected,
      measured: 1.4 - lowest(run.fields.gamma),
      tolerance: 0.25,
    });
  const place = (what: string, expected: number, measured: number): Row =>
    absolute({ what, origin: "published", expected, measured, tolerance: 0.01 });
  return [
    place("contact", 0.65, lastCrossing(central, "fraction.air", 0.5)),
    place("shock", 0.836, lastCrossing(central, "p", (p + 0.2) / 2)),
    atMost({ what: "central: p", origin: "prototype", expected: 5.9e-4, measured: error(central), limit: 2e-3 }),
    atLeast({ what: "one temperature: p", origin: "prototype", expected: 1.3e-2, measured: error(old), limit: 8e-3 }),
    range({
      what: "one-sided: p",
      origin: "prototype",
      expected: 2.1e-3,
      measured: error(oneSided),
      low: error(central),
      high: error(old),
    }),
    undershoot("central", central, 3e-4),
    undershoot("one-sided", oneSided, 2.4e-3),
    balanceRow("central", central, ALL_TOTALS),
    balanceRow("one temperature", old, ALL_TOTALS),
  ];
}

async function phantomPressure(solver: Solver): Promise<Row[]> {
  const { fields } = await runCase(solver, "shieh-single-gas", speciesEnergy("central"));
  const measured = highest(fields["fraction.helium"]);
  return [
    range({
      what: "helium's share of the pressure",
      origin: "prototype",
      expected: 0.074,
      measured,
      low: 0.04,
      high: 0.11,
    }),
  ];
}

export default {
  citation:
    "T.-H. Shieh, M.-R. Li, Numeric treatment of contact discontinuity with multi-gases, J. Comput. Appl. Math. (2009)",
  options: ["formulation: species-energy", "gradient: central or one-sided", "flux: ausmdv"],
  notes: [
    "The paper gives no formula for AUSMDV; ours is that of Wada and Liou.",
    "Eq. 24 has mass fractions where eq. 8, which we follow, has gammas.",
    "The model is wrong at shocks, however fine the grid: the last check shows a pressure of helium where there is none.",
    "The runs at one temperature limit the partial densities and the total pressure, not each partial pressure.",
    "First order means no slopes, with Heun's method. With forward Euler the peak is 3.5 %.",
    "The paper's third grid, 20000 cells, takes minutes and is left out.",
    "Table 2 takes a ratio of molar masses of 7, so its checks use 28 and 4. The CFL number is ours.",
  ],
  picture: { case: "shieh-shock-tube", overrides: speciesEnergy("central") },
  checks: [
    { name: "AUSMDV at three faces", quick: true, run: faceValues },
    { name: "a moving contact with species energies", quick: true, run: cleanContact },
    { name: "its pressure error at one temperature", quick: true, run: disturbedContact },
    { name: "that error on finer grids and with shorter steps", run: refinement },
    { name: "that error against temperature and gamma", quick: true, run: causes },
    { name: "the shock tube", quick: true, run: shockTube },
    { name: "a shock in one gas", quick: true, run: phantomPressure },
  ],
} satisfies Paper;
