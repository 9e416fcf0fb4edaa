import { gaussRule } from "../../src/methods/kinetic/rules";
import type { Solver } from "../../src/solver";
import { highest, largestDifference, lowest } from "../extremes";
import type { Paper } from "../paper";
import { absolute, atLeast, boundsFrom, holds, relative, type Row } from "../rows";
import { type Outcome, type Overrides, runCase } from "../support";

const SIDE = 101;
const EOS = { type: "ideal", gamma: 5 / 3, R: 1 };
const RULES: Record<string, Overrides> = {
  gauss: { "scheme.quadrature": "gauss" },
  trapezoid: { "scheme.intervals": 50 },
  "monte-carlo": { "scheme.samples": 500 },
};

/** rho, u and T on the line y = 0.5, from x = 0.5 in steps of 0.05. */
const SQUARE_LINES = {
  gauss: {
    rho: [2.14046, 2.04459, 1.95428, 1.6937, 1.362, 1.36012, 1.02339, 1.00002],
    u: [0, 0.34173, 0.48278, 0.48873, 0.46574, 0.44471, 0.03416, 2e-5],
    T: [0.64829, 0.63207, 0.63672, 0.82068, 1.15543, 1.23639, 1.01836, 1.00001],
  },
  trapezoid: {
    rho: [2.13825, 2.04555, 1.97031, 1.68958, 1.35677, 1.35383, 1.0294, 1.00004],
    u: [0, 0.33731, 0.4772, 0.48661, 0.46661, 0.43979, 0.04316, 6e-5],
    T: [0.64683, 0.63162, 0.63481, 0.83086, 1.16637, 1.236, 1.02367, 1.00003],
  },
};
/** One exact flight from a jump in density of 4 to 1, at x / tau from -2 to 2. */
const FREE_FLIGHT = {
  rho: [3.9317496041555, 3.5240342382056, 2.5, 1.4759657617944, 1.0682503958445],
  u: [0.041196138067484, 0.20598896732827, 0.47873073648172, 0.49182182429145, 0.15162446947797],
  T: [0.97197020069112, 0.91719319267026, 0.92360562731589, 1.0833110391474, 1.0934196530705],
};
const EDGE_STAR = { p: 1.9051443110043, u: 0.53396191219906, rhoLeft: 2.5631895479749, rhoRight: 1.4598419259547 };
const EDGE_SAMPLES = [
  { xi: -1.591, rho: 4, p: 4 },
  { xi: -0.93502, rho: 3.2285028689259, p: 2.7987362110712 },
  { xi: -0.022542, rho: EDGE_STAR.rhoLeft, p: EDGE_STAR.p },
  { xi: 1.1146, rho: EDGE_STAR.rhoRight, p: EDGE_STAR.p },
  { xi: 1.9951, rho: 1, p: 1 },
];

const bound = boundsFrom("prototype");

function lineRows({ fields }: Outcome, rule: keyof typeof SQUARE_LINES, tolerance: number): Row[] {
  return Object.entries(SQUARE_LINES[rule]).flatMap(([name, line]) => {
    const measured = line.map((_, n) => fields[name][50 * SIDE + 50 + 5 * n]);
    return [
      absolute({
        what: `${name} at the centre`,
        origin: "prototype",
        expected: line[0],
        measured: measured[0],
        tolerance,
      }),
      bound(`${name} on y = 0.5, largest difference`, largestDifference(measured, line), tolerance),
    ];
  });
}

function rangeRows({ fields }: Outcome, ranges: Record<string, number[]>): Row[] {
  return Object.entries(ranges).flatMap(([name, ends]) =>
    [lowest, highest].map((end, k) =>
      absolute({
        what: `${k ? "highest" : "lowest"} ${name}`,
        origin: "prototype",
        expected: ends[k],
        measured: end(fields[name]),
        tolerance: 1e-3,
      }),
    ),
  );
}

function driftRows({ diagnostics }: Outcome): Row[] {
  return [
    bound("drift of mass", Math.abs(diagnostics.massDrift), 1e-3),
    bound("drift of energy", Math.abs(diagnostics.energyDrift), 3e-3),
  ];
}

function positive(what: string, { fields }: Outcome): Row {
  return holds({
    what: `${what}: rho and T stay positive`,
    origin: "exact",
    measured: lowest(fields.rho) > 0 && lowest(fields.T) > 0,
  });
}

async function agreementRows(solver: Solver, run: Outcome): Promise<Row[]> {
  const gauss = await runCase(solver, "dreyer-square", RULES.gauss);
  return Object.entries({ rho: 0.06, u: 0.04, v: 0.04, T: 0.05 }).map(([name, limit]) =>
    bound(`${name}, largest difference from Gauss`, largestDifference(run.fields[name], gauss.fields[name]), limit),
  );
}

function gaussMoments(): Row[] {
  const moment = (power: number): number => (power === 0 ? 1 : power % 2 ? 0 : (power - 1) * moment(power - 2));
  return [1, 2, 3].map((dimensions) => {
    const rule = gaussRule(dimensions);
    const monomials = Array.from({ length: 8 ** dimensions }, (_, n) =>
      [...n.toString(8).padStart(dimensions, "0")].map(Number),
    );
    const errors = monomials
      .filter((powers) => powers.reduce((a, b) => a + b) <= 7)
      .map((powers) =>
        rule.reduce(
          (sum, { z, weight }) => sum + z.reduce((term, at, axis) => term * at ** powers[axis], weight),
          -powers.reduce((product, power) => product * moment(power), 1),
        ),
      );
    return bound(`${dimensions}D, largest error up to degree 7`, largestDifference(errors, 0), 1e-13, "exact");
  });
}

async function uniformState(solver: Solver): Promise<Row[]> {
  const state = { rho: 1.3, u: 0.7, v: -0.4, w: 0.2, T: 0.8 };
  const limits = { gauss: 1e-14, trapezoid: 1e-6, "monte-carlo": 1e-12 };
  const rows: Row[] = [];
  for (const cells of [[5], [5, 4], [4, 3, 2]]) {
    for (const [quadrature, limit] of Object.entries(limits)) {
      const flow = {
        eos: EOS,
        grid: { cells },
        initial: [state],
        scheme: { method: "kinetic", quadrature },
        time: { end: 1 },
      };
      const { fields } = await runCase(solver, flow, quadrature === "trapezoid" ? RULES.trapezoid : {}, { steps: 1 });
      const changes = Object.entries(state).map(([name, value]) => largestDifference(fields[name], value));
      rows.push(bound(`${cells.length}D, ${quadrature}, largest change`, Math.max(...changes), limit, "exact"));
    }
  }
  return rows;
}

async function squareByGauss(solver: Solver): Promise<Row[]> {
  const run = await runCase(solver, "dreyer-square", RULES.gauss);
  const { rho, u, v } = run.fields;
  const swapped = (field: Float64Array): Float64Array =>
    field.map((_, n) => field[(n % SIDE) * SIDE + Math.floor(n / SIDE)]);
  const symmetric = (what: string, ...differences: number[]): Row =>
    bound(what, Math.max(...differences), 1e-12, "exact");
  return [
    ...rangeRows(run, { u: [-0.49001, 0.49001], T: [0.60724, 1.23811] }),
    ...lineRows(run, "gauss", 1e-3),
    symmetric("asymmetry under x <-> y", largestDifference(swapped(rho), rho), largestDifference(swapped(u), v)),
    symmetric(
      "asymmetry under a half turn",
      largestDifference(rho.toReversed(), rho),
      largestDifference(
        u.toReversed(),
        u.map((value) => -value),
      ),
    ),
    ...driftRows(run),
    positive("Gauss", run),
  ];
}

async function freeFlight(solver: Solver): Promise<Row[]> {
  const errors: number[] = [];
  for (const perFlight of [10, 40]) {
    // Nodes lie at whole x / tau, and the one on the jump holds the mean.
    const { fields } = await runCase(solver, {
      eos: EOS,
      grid: { cells: [6 * perFlight + 1], lower: [-3 - 0.5 / perFlight], upper: [3 + 0.5 / perFlight] },
      initial: [{ rho: "abs(x) < dx / 2 ? 2.5 : x < 0 ? 4 : 1", T: 1 }],
      scheme: { method: "kinetic", intervals: 40 * perFlight },
      time: { end: 1, step: 1 },
    });
    const ratios = Object.entries(FREE_FLIGHT).flatMap(([name, line]) =>
      line.map((value, n) => fields[name][(n + 1) * perFlight] / value),
    );
    errors.push(largestDifference(ratios, 1));
  }
  return [
    bound("largest relative error, tau = 10 h", errors[0], 0.01, "exact"),
    atLeast({ what: "its fall at tau = 40 h", origin: "exact", measured: errors[0] / errors[1], limit: 4 }),
  ];
}

async function planarEdge(solver: Solver): Promise<Row[]> {
  const fan = solver.riemann({ left: { rho: 4, u: 0, p: 4, eos: EOS }, right: { rho: 1, u: 0, p: 1, eos: EOS } });
  const exact = (what: string, expected: number, measured: number): Row =>
    relative({ what, origin: "exact", expected, measured, tolerance: 1e-9 });
  const rows = Object.entries(EDGE_STAR).map(([key, value]) =>
    exact(`star ${key}`, value, fan.star![key as keyof typeof EDGE_STAR]),
  );
  rows.push(exact("shock speed", 1.6951477068402, fan.speeds.rightHead));
  for (const [rule, overrides] of Object.entries(RULES)) {
    const run = await runCase(
      solver,
      "dreyer-planar-edge",
      rule === "monte-carlo" ? { "scheme.samples": 2000 } : overrides,
    );
    const ratios = EDGE_SAMPLES.flatMap(({ xi, ...values }) =>
      Object.entries(values).map(([name, value]) => run.fields[name][Math.floor(400 * (0.5 + 0.2 * xi))] / value),
    );
    rows.push(
      bound(`${rule}: rho and p, largest relative error`, largestDifference(ratios, 1), 0.015, "exact"),
      positive(rule, run),
    );
  }
  return rows;
}

async function seeds(solver: Solver): Promise<Row[]> {
  const density = async (seed: number): Promise<Float64Array> =>
    (await runCase(solver, "dreyer-square", { "grid.cells": [21, 21], "scheme.seed": seed }, { steps: 2 })).fields.rho;
  const [first, again, other] = [await density(7), await density(7), await density(8)];
  return [
    holds({ what: "one seed gives one field", origin: "exact", measured: largestDifference(first, again) === 0 }),
    holds({ what: "another seed gives another", origin: "exact", measured: largestDifference(first, other) > 0 }),
  ];
}

async function cube(solver: Solver): Promise<Row[]> {
  const run = await runCase(solver, "dreyer-cube", { "scheme.samples": 200, "time.step": 0.1 / 15 });
  const reference = await runCase(solver, "dreyer-cube", { "scheme.method": "finite-volume" });
  const rows = Object.entries({ rho: 1, u: 0, T: 1 }).map(([field, far]) => {
    const sum = (term: (value: number, n: number) => number): number =>
      reference.fields[field].reduce((total, value, n) => total + Math.abs(term(value, n)), 0);
    const share = sum((value, n) => value - run.fields[field][n]) / sum((value) => value - far);
    return bound(`${field}: L1 difference over the L1 size of the disturbance`, share, 0.35);
  });
  return [...rows, bound("drift of mass", Math.abs(run.diagnostics.massDrift), 1e-3), positive("Monte Carlo", run)];
}

export default {
  citation:
    "W. Dreyer, M. Kunik, K. Sabelfeld, N. Simonov and K. Wilmanski, Iterative procedure for multidimensional Euler equations (1998)",
  options: ["method: kinetic", "quadrature: trapezoid", "quadrature: gauss", "quadrature: monte-carlo"],
  notes: [
    "The paper prints only colour scales. Values on the grid come from an independent prototype.",
    "The entropy (1.4) needs the power -2/3 of the density, not -3/2.",
    "Paired samples alone change the temperature of uniform gas, so by default they are drawn afresh each step and given unit covariance.",
    "The three quadratures are compared with 500 samples; the paper takes 10000.",
    "The 1D form, the tetrahedra, the 3D Gauss rule and the cube's data are ours. The cube is 11 nodes wide and the method is first order, so it differs from second-order finite volumes by a good part of the disturbance.",
  ],
  picture: { case: "dreyer-two-discs", overrides: RULES.gauss },
  checks: [
    { name: "Gauss rules on monomials", quick: true, run: async () => gaussMoments() },
    { name: "a uniform moving state", quick: true, run: uniformState },
    { name: "square, Gauss", quick: true, run: squareByGauss },
    {
      name: "square, trapezoid",
      async run(solver) {
        const run = await runCase(solver, "dreyer-square", RULES.trapezoid);
        return [
          ...lineRows(run, "trapezoid", 2e-3),
          ...(await agreementRows(solver, run)),
          ...driftRows(run),
          positive("trapezoid", run),
        ];
      },
    },
    {
      name: "square, Monte Carlo",
      async run(solver) {
        const run = await runCase(solver, "dreyer-square", RULES["monte-carlo"]);
        return [...(await agreementRows(solver, run)), positive("Monte Carlo", run)];
      },
    },
    {
      name: "two discs, Gauss",
      quick: true,
      run: async (solver) =>
        rangeRows(await runCase(solver, "dreyer-two-discs", RULES.gauss), {
          rho: [1, 2.22456],
          u: [-0.43502, 0.43502],
          T: [0.44029, 1.3052],
        }),
    },
    { name: "one free flight from a jump", quick: true, run: freeFlight },
    { name: "planar edge", run: planarEdge },
    { name: "Monte Carlo seeds", quick: true, run: seeds },
    { name: "cube by Monte Carlo, against finite volumes", run: cube },
  ],
} satisfies Paper;
