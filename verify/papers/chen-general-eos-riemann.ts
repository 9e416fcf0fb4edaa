import type { Eos, Solver } from "../../src/index";
import { largestDifference, largestOf } from "../extremes";
import type { Paper } from "../paper";
import { fanErrors, HYDROGEN_POINTS, referenceEntries } from "../references";
import { atLeast, boundsFrom, holds, type Origin, range, relative, type Row } from "../rows";
import { type Outcome, type Overrides, runCase, runLadder } from "../support";

const FULL = { type: "hydrogen" };
const REGIONS = { type: "hydrogen", form: "six-region" };
const RANGES = { rho: [1e-15, 1e-10], p: [10 ** -5.38, 10 ** 2.62] };
const TABLE = { type: "tabulated", from: FULL, ranges: RANGES };
/** With the paper's second table, for p(rho, e). */
const TWO_TABLES = { ...TABLE, ranges: { ...RANGES, e: [10 ** 9.79, 10 ** 13.33] } };
const GAS_CONSTANT = 1.380649e-16 / (1.3 * 1.6605390666e-24);
const PAPER = {
  scheme: { flux: "hllc-pressure", reconstruction: "constant", cfl: 0.7, fallback: false, shockFix: false },
};

/** The L1 errors of an independent HLLC run on 100 and 200 cells, and Table 4's seconds for a perfect gas, table and formulas. */
const TUBES: Record<string, { errors: number[]; seconds: number[] }> = {
  "chen-2": { errors: [1.36e-15, 9.4e-16], seconds: [0.225, 17.29, 5.472] },
  "chen-3": { errors: [1.37e-15, 1.14e-15], seconds: [2.546, 88.49, 53.35] },
  "chen-4": { errors: [4.8e-13, 3.1e-13], seconds: [0.175, 23.18, 10.22] },
  "chen-5": { errors: [8.5e-16, 6.3e-16], seconds: [2.186, 61.75, 28.46] },
};

const bound = boundsFrom("exact");

/** The fields of cells that hold the given states. A cell keeps its energy, so T and p come back from that. */
async function fieldsOf(solver: Solver, eos: Eos, cells: number[], initial: object): Promise<Outcome["fields"]> {
  const flow = { eos, grid: { cells, lower: cells.map(() => 0), upper: cells }, initial, time: { end: 1 } };
  const simulation = await solver.simulate(flow as Parameters<Solver["simulate"]>[0]);
  const fields = Object.fromEntries(simulation.fieldNames.map((name) => [name, simulation.field(name)]));
  simulation.dispose();
  return fields;
}

function relativeErrors(actual: ArrayLike<number>, expected: ArrayLike<number>): number[] {
  return Array.from(actual, (value, k) => Math.abs(value / expected[k] - 1));
}

const [FIRST_DRAW, SECOND_DRAW] = [0.7548776662, 0.569840291].map((step) => `(${step} * x - floor(${step} * x))`);
/** Quasi-random states over the paper's table, and over the temperatures at which the gas reacts. */
const WHOLE_TABLE = { rho: `10^(-15 + 5 * ${FIRST_DRAW})`, p: `10^(-5.38 + 8 * ${SECOND_DRAW})` };
const SCATTER = { rho: WHOLE_TABLE.rho, T: `10^(2.05 + 2.3 * ${SECOND_DRAW})` };

async function eosRows(solver: Solver): Promise<Row[]> {
  const expected = (name: string): number[] => HYDROGEN_POINTS.map((point) => point[name]);
  const states = (given: string): Record<string, number>[] =>
    HYDROGEN_POINTS.map(({ rho, [given]: value }) => {
      const state = { rho, [given]: value };
      return solver.riemann({ eos: FULL, left: state, right: state }).at(0);
    });
  const [byT, byP] = [states("T"), states("p")];
  const regions = HYDROGEN_POINTS.map(({ rho, T }, k) => ({ where: `x > ${k}`, rho, T }));
  const cells = await fieldsOf(solver, FULL, [regions.length], regions);
  const worst = (name: string, values: ArrayLike<number>): number => largestOf(relativeErrors(values, expected(name)));
  const shares = ["chiH2", "chiH", "chiHp"].map((name) => largestDifference(cells[name], expected(name)));
  const [full, rough] = [
    await fieldsOf(solver, FULL, [4000], SCATTER),
    await fieldsOf(solver, REGIONS, [4000], SCATTER),
  ];
  return [
    ...["p", "e", "Gamma"].map((name) =>
      bound(
        `${name} from T`,
        worst(
          name,
          byT.map((state) => state[name]),
        ),
        1e-10,
      ),
    ),
    bound(
      "T from p",
      worst(
        "T",
        byP.map(({ T }) => T),
      ),
      1e-10,
    ),
    bound("T from e", worst("T", cells.T), 1e-10),
    bound("shares of H2, H and H+", largestOf(shares), 1e-10),
    ...["p", "e", "Gamma"].map((name) =>
      bound(`six-region ${name}, 4000 states`, largestOf(relativeErrors(rough[name], full[name])), 1e-3, "prototype"),
    ),
  ];
}

/** Eqs. 9 and 10 hold where e rises with p and falls with rho. */
async function monotonicityRows(solver: Solver): Promise<Row[]> {
  const nodes = { rho: "10^(-15 + (x - 0.5) / 100)", p: "10^(-5.38 + (y - 0.5) * 8 / 700)" };
  const { e } = await fieldsOf(solver, FULL, [501, 701], nodes);
  return [
    holds({
      what: "e rises with p at every node",
      origin: "published",
      measured: e.every((v, k) => k < 501 || v > e[k - 501]),
    }),
    holds({
      what: "e falls with rho at every node",
      origin: "published",
      measured: e.every((v, k) => k % 501 === 0 || v < e[k - 1]),
    }),
  ];
}

async function tableRows(solver: Solver): Promise<Row[]> {
  const [exact, table] = [
    await fieldsOf(solver, FULL, [4000], WHOLE_TABLE),
    await fieldsOf(solver, TABLE, [4000], WHOLE_TABLE),
  ];
  const rows = ["e", "T", "Gamma", "mu"].flatMap((name) => {
    const errors = relativeErrors(table[name], exact[name]).sort((a, b) => a - b);
    return [
      bound(`${name}, worst`, largestOf(errors), 1.5e-2, "prototype"),
      bound(`${name}, median`, errors[errors.length / 2], 5e-5, "prototype"),
    ];
  });
  const [given, back] = [
    await fieldsOf(solver, TABLE, [4000], SCATTER),
    await fieldsOf(solver, TWO_TABLES, [4000], SCATTER),
  ];
  return [
    ...rows,
    bound("p through both tables, worst", largestOf(relativeErrors(back.p, given.p)), 1.5e-2, "prototype"),
  ];
}

function exactRows(solver: Solver, eos: Eos, limits: number[], origin: Origin): Row[] {
  return referenceEntries(/^chen-[2-5]$/).flatMap((entry) => {
    const [left, right] = [entry.left, entry.right].map((state) => ({ ...state, eos }));
    const errors = fanErrors(solver.riemann({ left, right, options: { iteration: "bisection" } }), entry);
    return [
      bound(`${entry.id} star state`, errors.star, limits[0], origin),
      bound(`${entry.id} samples`, errors.samples, limits[1], origin),
    ];
  });
}

async function perfectGasRows(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const entry of referenceEntries(/^chen-\d-gamma/)) {
    const errors = fanErrors(solver.exact(entry.id)!.fan!, entry);
    rows.push(bound(`${entry.id} exact solution`, Math.max(errors.star, errors.samples), 1e-8));
    if (entry.id.startsWith("chen-1")) continue;
    const table = await runCase(solver, entry.id, PAPER);
    const perfect = await runCase(solver, entry.id, { ...PAPER, eos: { ...entry.left.eos, R: GAS_CONSTANT } });
    const differences = ["rho", "p"].flatMap((name) => relativeErrors(table.fields[name], perfect.fields[name]));
    rows.push(bound(`${entry.id} HLLC`, largestOf(differences), 1e-10));
  }
  return rows;
}

function falls(errors: number[]): boolean {
  return errors.every((error, k) => k === 0 || error < errors[k - 1]);
}

async function ladderRows(solver: Solver, eos: Eos): Promise<Row[]> {
  const rows: Row[] = [];
  const orders: Record<string, number> = {};
  for (const [id, tube] of Object.entries(TUBES)) {
    const { errors } = await runLadder(solver, id, [100, 200, 400, 800], { ...PAPER, eos });
    orders[id] = Math.log2(errors[0] / errors[3]) / 3;
    rows.push(
      ...tube.errors.map((expected, k) =>
        relative({
          what: `${id} L1, ${100 * (k + 1)} cells`,
          origin: "prototype",
          expected,
          measured: errors[k],
          tolerance: 0.3,
        }),
      ),
      holds({ what: `${id} L1 falls at every doubling`, origin: "published", measured: falls(errors) }),
      range({ what: `${id} order, 100 to 800 cells`, origin: "published", measured: orders[id], low: 0, high: 1 }),
    );
  }
  const slowest = orders["chen-3"] === Math.min(...Object.values(orders));
  return [...rows, holds({ what: "chen-3 converges slowest", origin: "published", measured: slowest })];
}

function asymmetry(values: Float64Array, partner: (cell: number) => number): number {
  return largestOf(
    relativeErrors(
      values,
      values.map((_, cell) => values[partner(cell)]),
    ),
  );
}

async function balanceRows(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const id of Object.keys(TUBES)) {
    const { fields, drift, totals, initialTotals } = await runCase(solver, id, PAPER);
    const [mass, energy] = ["mass", "energy"].map((name) => Math.max(totals[name], initialTotals[name]));
    const drifts = [drift.mass / mass, drift.energy / energy, drift.momentumX / Math.sqrt(mass * energy)];
    const positive = [fields.rho, fields.p].every((field) => field.every((value) => value > 0));
    rows.push(
      holds({ what: `${id} stays positive`, origin: "exact", measured: positive }),
      bound(`${id} drift`, largestOf(drifts), 1e-12),
    );
    if (id === "chen-4")
      rows.push(
        bound(
          "chen-4 asymmetry",
          asymmetry(fields.rho, (cell) => 99 - cell),
          1e-10,
        ),
      );
  }
  return rows;
}

/** The paper finds that the choice matters little. */
async function variantRows(solver: Solver): Promise<Row[]> {
  const errorWith = async (overrides: Overrides): Promise<number> =>
    (await runCase(solver, "chen-3", { ...PAPER, ...overrides })).errors.rho.L1;
  const expected = await errorWith({});
  const rows: Row[] = [];
  const rules = ["min", "max", "mean", "upwind", "downwind"].map((rule) => ["waveGamma", rule]);
  for (const [key, value] of [...rules, ["flux", "hllc-roe"]]) {
    const measured = await errorWith({ [`scheme.${key}`]: value });
    rows.push(
      relative({ what: `chen-3 L1, ${key} ${value}`, origin: "published", expected, measured, tolerance: 0.1 }),
    );
  }
  return rows;
}

async function godunovRows(solver: Solver): Promise<Row[]> {
  const { errors } = await runLadder(solver, "chen-2", [50, 100, 200], { ...PAPER, "scheme.flux": "godunov" });
  return [holds({ what: "chen-2 L1 falls at every doubling", origin: "exact", measured: falls(errors) })];
}

async function defaultRows(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const id of Object.keys(TUBES)) {
    const { errors } = await runLadder(solver, id, [100, 800]);
    rows.push(
      atLeast({
        what: `${id} order, 100 to 800 cells`,
        origin: "exact",
        measured: Math.log2(errors[0] / errors[1]) / 3,
        limit: 0.4,
      }),
    );
  }
  return rows;
}

/** Processor time per step, since each gas takes its own number of them. */
async function costRows(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [id, { seconds }] of Object.entries(TUBES)) {
    const costs: number[] = [];
    for (const eos of [{ type: "ideal", gamma: 1.667, R: GAS_CONSTANT }, TABLE, FULL]) {
      const overrides = Object.entries({ ...PAPER, eos, "grid.cells": 800 });
      const simulation = await solver.simulate(
        id,
        overrides.map(([key, value]) => `${key}=${JSON.stringify(value)}`),
      );
      await simulation.run({ steps: 100 });
      const start = process.cpuUsage();
      await simulation.run();
      costs.push(process.cpuUsage(start).user / (simulation.steps - 100));
      simulation.dispose();
    }
    ["table", "formulas"].forEach((form, k) =>
      rows.push(bound(`${id} cost of the ${form}`, costs[k + 1] / costs[0], seconds[k + 1] / seconds[0], "published")),
    );
  }
  return rows;
}

async function blastRows(solver: Solver): Promise<Row[]> {
  const { fields, x } = await runCase(solver, "chen-blast-2d", { ...PAPER, "scheme.splitting": "strang" });
  const n = x.length;
  const ray = (name: string): number[] => Array.from(fields[name].subarray((n * n) / 2 + n / 2, (n * n) / 2 + n));
  const shell = ray("rho").findLastIndex((rho, k, all) => rho > 1.01e-15 && rho > all[k - 1]);
  const [column, line] = [(cell: number): number => cell % n, (cell: number): number => Math.floor(cell / n)];
  return [
    bound(
      "asymmetry in x",
      asymmetry(fields.rho, (cell) => line(cell) * n + n - 1 - column(cell)),
      1e-10,
    ),
    bound(
      "asymmetry in y",
      asymmetry(fields.rho, (cell) => (n - 1 - line(cell)) * n + column(cell)),
      1e-10,
    ),
    atLeast({
      what: "radius of the outermost peak of density, cm",
      origin: "published",
      measured: x[n / 2 + shell],
      limit: 4e4,
    }),
    atLeast({
      what: "its density over the ambient",
      origin: "published",
      measured: ray("rho")[shell] / 1e-15,
      limit: 4,
    }),
    bound("central density over its start, after the fan", ray("rho")[0] / 1e-13, 0.5, "published"),
    atLeast({ what: "share of atomic H at the centre", origin: "published", measured: ray("chiH")[0], limit: 0.01 }),
  ];
}

export default {
  citation:
    "Z. Chen, M. S. B. Coleman, E. G. Blackman, A. Frank, Solving the Riemann Problem for Realistic Astrophysical Fluids (2019)",
  options: [
    "flux: hllc-pressure",
    "waveGamma: each",
    "flux: hllc-roe",
    "flux: godunov",
    "reconstruction: constant",
    "splitting: strang",
  ],
  notes: [
    "The paper lists no physical constants and prints no solution, so the exact values were computed independently.",
    "Eq. 107 has its square on the wrong factor, and eq. 133 lacks 1 / kT.",
    "The brackets (22)-(25) can miss the root, so they are widened. The stop tests (34)-(35) are absolute; ours are relative.",
    "Where the estimated wave speeds cross, as at the first jump of chen-3 and chen-5, the face takes those of hllc.",
    "A table finds p(rho, e) by inverting itself, unless a range of e asks for the paper's second table.",
    "The tables' median errors are over their whole range. Among reacting states alone, that of e is about 1e-4.",
    "The blast's figure has no numbers, so the bounds on its shell and centre are our reading of the text.",
  ],
  picture: { case: "chen-blast-2d", overrides: { "grid.cells": [100, 100] } },
  checks: [
    { name: "hydrogen", quick: true, run: eosRows },
    { name: "monotonicity", run: monotonicityRows },
    { name: "tables of hydrogen", run: tableRows },
    { name: "exact solutions", run: async (solver) => exactRows(solver, FULL, [1e-8, 1e-7], "exact") },
    { name: "exact solutions in a table", run: async (solver) => exactRows(solver, TABLE, [1e-2, 1e-2], "prototype") },
    { name: "a perfect gas as a table", quick: true, run: perfectGasRows },
    { name: "HLLC errors", run: (solver) => ladderRows(solver, FULL) },
    { name: "HLLC errors with a table", run: (solver) => ladderRows(solver, TABLE) },
    { name: "positivity, balance and symmetry", quick: true, run: balanceRows },
    { name: "wave speeds", run: variantRows },
    { name: "Godunov's scheme", run: godunovRows },
    { name: "the default scheme converges", run: defaultRows },
    { name: "cost against a perfect gas", run: costRows },
    { name: "blast in 2D", run: blastRows },
  ],
} satisfies Paper;
