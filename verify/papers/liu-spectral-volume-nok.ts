import { errorAgainstFiner } from "../../src/analysis/convergence";
import { componentOf } from "../../src/methods/composition";
import type { Solver } from "../../src/solver";
import { largestDifference, lowest } from "../extremes";
import { balanceRow, disturbance, faceFlux, lastCrossing, plateauRows, TOTALS } from "../mixtures";
import type { Paper } from "../paper";
import { absolute, atLeast, atMost, each, holds, knownMiss, range, relative, type Row } from "../rows";
import { type Outcome, type Overrides, runCase, runLadder } from "../support";

const PUBLISHED = { formulation: "quasi-conservative", flux: "nok" };
const MUSCL = { scheme: { ...PUBLISHED, reconstruction: "minmod" } };

function scheme(order: number, changes: object = {}): Overrides {
  return {
    scheme: { method: "spectral-volume", ...PUBLISHED, order, limiter: "tvb", integrator: "rk4", cfl: 0.8, ...changes },
  };
}

function falls(what: string, errors: number[]): Row {
  const measured = errors.every((error, n) => n === 0 || error < errors[n - 1]);
  return holds({
    what: `${what} (${errors.map((error) => error.toPrecision(2)).join(", ")})`,
    origin: "published",
    measured,
  });
}

function uniformRow(what: string, run: Outcome, limit = 1e-11): Row {
  return atMost({ what: `${what}: p and u`, origin: "exact", measured: disturbance(run, { p: 1, u: 1 }), limit });
}

const CELLS = [10, 20, 40, 80, 160];
const TABLE_1: Record<number, number[]> = {
  2: [5.27e-3, 1.32e-3, 3.32e-4, 8.33e-5, 2.09e-5],
  3: [3.68e-4, 5.45e-5, 7.25e-6, 9.26e-7, 1.17e-7],
  4: [8.7e-6, 5.4e-7, 3.21e-8, 2.01e-9, 1.25e-10],
  5: [4.9e-7, 1.73e-8, 5.82e-10, 1.86e-11, 5.34e-13],
};

function table1(solver: Solver): Promise<Row[]> {
  return each([2, 3, 4, 5], async (k) => {
    const { errors, orders } = await runLadder(solver, "liu-sv-accuracy", CELLS, scheme(k), (run) => run.errors.rho.L2);
    const entries = TABLE_1[k].map((expected, n) => {
      const figure = { what: `k = ${k}, N = ${CELLS[n]}`, origin: "published", expected, measured: errors[n] } as const;
      return expected < 1e-12
        ? atMost({ ...figure, limit: 2e-12 })
        : range({ ...figure, low: expected / 1.6, high: 1.6 * expected });
    });
    const what = `k = ${k}: order from N = 40 to 80`;
    return [...entries, absolute({ what, origin: "published", expected: k, measured: orders[2], tolerance: 0.15 })];
  });
}

/** `prototype` has the L1 error of the density at some orders. */
async function carried(
  solver: Solver,
  id: string,
  orders: number[],
  prototype: Record<number, number>,
): Promise<Row[]> {
  const errors: number[] = [];
  const rows = await each(orders, async (k) => {
    const run = await runCase(solver, id, scheme(k));
    const measured = run.errors.rho.L1;
    errors.push(measured);
    const what = `k = ${k}: L1 of rho`;
    const error =
      k in prototype
        ? [relative({ what, origin: "prototype", expected: prototype[k], measured, tolerance: 0.05 })]
        : [];
    return [uniformRow(`k = ${k}`, run), balanceRow(`k = ${k}`, run, TOTALS), ...error];
  });
  return [...rows, falls("L1 of rho falls with k", errors)];
}

async function movingInterface(solver: Solver): Promise<Row[]> {
  const id = "liu-sv-interface";
  const position = lastCrossing(await runCase(solver, id, scheme(3)), "fraction.stiff", 0.5);
  const wiggles = disturbance(await runCase(solver, id, scheme(3, { formulation: "conservative" })), { p: 1, u: 1 });
  return [
    ...(await carried(solver, id, [2, 3, 4, 5], { 2: 7.6e-3, 3: 5.2e-3, 5: 3.4e-3 })),
    absolute({ what: "where the interface is", origin: "exact", expected: 0.6, measured: position, tolerance: 2e-3 }),
    uniformRow("MUSCL-NOK", await runCase(solver, id, MUSCL)),
    atLeast({ what: "conservative baseline: p and u", origin: "published", measured: wiggles, limit: 1e-2 }),
  ];
}

async function square(solver: Solver): Promise<Row[]> {
  const rows = await carried(solver, "liu-sv-square", [2, 5, 7, 12], { 2: 6.3e-2, 5: 2.2e-2 });
  const reason = "the tvb limiter spares round-off, which grows at this order; the tvd limiter holds it down";
  return [
    ...rows.map((row) => (row.what === "k = 12: p and u" ? knownMiss(row, reason) : row)),
    uniformRow("k = 12, tvd", await runCase(solver, "liu-sv-square", scheme(12, { limiter: "tvd" }))),
  ];
}

async function longSquare(solver: Solver): Promise<Row[]> {
  const errors: number[] = [];
  const rows = await each([2, 5], async (k) => {
    const run = await runCase(solver, "liu-sv-square-long", scheme(k, { limiter: "tvd" }));
    errors.push(run.errors.rho.L1);
    return uniformRow(`k = ${k}`, run, 1e-8);
  });
  return [...rows, falls("L1 of rho falls with k", errors)];
}

/** A uniform mixture has a uniform gamma and pInf. */
function uniformGas(solver: Solver): Promise<Row[]> {
  const gas = { type: "stiffened", gamma: 1.4, pInf: 0.2 };
  const initial = [
    { material: "gas", rho: 0.125, p: 0.1 },
    { where: "x < 0.5", material: "gas", rho: 1, p: 1 },
  ];
  const mixed = initial.map((state) => ({ ...state, fraction: { stiff: 0.3 }, massFraction: { stiff: 0.3 } }));
  return each([1, 0.75, 0.5], (eta) =>
    each([scheme(3, { eta }), { scheme: { ...MUSCL.scheme, eta } }], async (overrides) => {
      const { case: flow, fields } = await runCase(solver, "liu-sv-interface", {
        ...overrides,
        "materials.gas": gas,
        "materials.stiff.gamma": 2,
        initial: mixed,
      });
      const measured = largestDifference(fields["fraction.stiff"], 0.3);
      return atMost({
        what: `${flow.scheme.method}, eta = ${eta}: the fractions`,
        origin: "exact",
        measured,
        limit: 1e-13,
      });
    }),
  );
}

/** States are (rho, u, p, gamma, pInf), and fluxes those of mass, momentum, energy, G and PI. */
const FACES = [
  {
    sides: [
      [1, 0.3, 1, 1.4, 1],
      [0.125, -0.2, 0.4, 1.9, 0],
    ],
    flux: [0.7558318650042, 1.063329177301, 5.147309178479, 1.250570339486, 2.995477504476],
    velocity: 0.0556999110815,
  },
  {
    sides: [
      [1000, 0, 1e9, 4.4, 6e8],
      [50, 0, 1e5, 1.4, 0],
    ],
    flux: [711057.9605168, 500050000, 1175332578960, -1651.063375813, 581174308286.2],
    velocity: 0,
  },
];

async function faces(solver: Solver): Promise<Row[]> {
  const listed = await each(FACES, async ({ sides, flux, velocity }) => {
    const gases = sides.map(([, , , gamma, pInf]) => ({ type: "stiffened", gamma, pInf }));
    const [left, right] = sides.map(([rho, u, p], n) => ({ material: "ab"[n], rho, u, p }));
    const step = 1e-4;
    const { fields, initialTotals, totals } = await runCase(solver, {
      materials: { a: gases[0], b: gases[1] },
      grid: { cells: [1] },
      initial: [left],
      boundaries: { x: ["outflow", right] },
      scheme: { ...PUBLISHED, reconstruction: "constant", integrator: "forward-euler", fallback: false },
      time: { end: step, step },
    });
    const own = [left.rho * left.u, left.rho * left.u ** 2 + left.p, (initialTotals.energy + left.p) * left.u];
    const [a, b] = gases.map((eos) => componentOf("", eos));
    // The cell shows the flux of G less G times the velocity of the face, and the same for PI.
    const gained = fields["fraction.b"][0] / step;
    const measured = [
      ...TOTALS.map((name, n) => own[n] - (totals[name] - initialTotals[name]) / step),
      ...(["g", "pi"] as const).map((key) => a[key] * velocity - gained * (b[key] - a[key])),
    ];
    return [...TOTALS, "G", "PI"].map((name, n) =>
      relative({
        what: `rho = ${left.rho}: ${name}`,
        origin: "exact",
        expected: flux[n],
        measured: measured[n],
        tolerance: 1e-11,
      }),
    );
  });
  const state = { material: "a", rho: 2, u: -0.7, p: 3 };
  const physical = [-1.4, 3.98, -0.7 * ((3 + 1.5) / 0.5 + 0.49 + 3)];
  const equal = await each([1, 0.5, 0], async (eta) => {
    const materials = { a: { type: "stiffened", gamma: 1.5, pInf: 1 } };
    const flux = await faceFlux(solver, materials, [state, state], { ...PUBLISHED, eta });
    const measured = largestDifference(
      TOTALS.map((name) => flux[name]),
      physical,
    );
    return atMost({
      what: `equal states, eta = ${eta}: from the physical flux`,
      origin: "exact",
      measured,
      limit: 1e-12,
    });
  });
  return [...listed, ...equal];
}

async function gasLiquid(solver: Solver, cells: number, orders: number[]): Promise<Row[]> {
  return each(orders, async (k) => {
    const run = await runCase(solver, "liu-sv-gas-liquid", { ...scheme(k), "grid.cells": cells });
    const what = `k = ${k}, x = 0.42`;
    return [
      ...plateauRows(what, run, 0.42, { rho: 804.4446323, u: 482.6104121 }, 1e-3),
      ...plateauRows(what, run, 0.42, { p: 1.419047721e7 }, 0.03),
      atLeast({ what: `k = ${k}: lowest p`, origin: "exact", measured: lowest(run.fields.p), limit: 0.9e5 }),
      ...[["contact", "fraction.air", 0.5, 0.596522] as const, ["shock", "p", 7e6, 0.616786] as const].map(
        ([wave, field, level, expected]) =>
          absolute({
            what: `k = ${k}: ${wave}`,
            origin: "exact",
            expected,
            measured: lastCrossing(run, field, level),
            tolerance: 3 / cells,
          }),
      ),
    ];
  });
}

async function againstMuscl(solver: Solver): Promise<Row[]> {
  const error = async (overrides: Overrides, cells: number): Promise<number> =>
    (await runCase(solver, "liu-sv-gas-liquid", { ...overrides, "grid.cells": cells })).errors.rho.L1;
  const measured = (await error(scheme(2), 2000)) / (await error(MUSCL, 10000));
  const what = "L1 of rho: k = 2 on 2000 spectral volumes over MUSCL-NOK on 10000 cells";
  return [atMost({ what, origin: "published", expected: 1, measured, limit: 2 })];
}

async function shuOsher(solver: Solver): Promise<Row[]> {
  const run = (k: number, cells: number): Promise<Outcome> =>
    runCase(solver, "liu-sv-shu-osher", { ...scheme(k), "grid.cells": cells });
  const reference = await run(2, 3000);
  const distance = async (k: number, cells: number): Promise<number> => {
    const { fields, mesh } = await run(k, cells);
    return errorAgainstFiner(fields.rho, mesh, reference.fields.rho, reference.mesh).L1;
  };
  const byOrder = [await distance(2, 400), await distance(3, 400), await distance(4, 400), await distance(5, 400)];
  const byCells = [byOrder[0], await distance(2, 600), await distance(2, 1000)];
  return [falls("distance falls with k, at N = 400", byOrder), falls("distance falls with N, at k = 2", byCells)];
}

async function richtmyerMeshkov(solver: Solver): Promise<Row[]> {
  // The incident shock meets the interface at once, so its speed is measured in the heavy gas alone.
  const alone = {
    ...scheme(3),
    "grid.cells": [320, 1],
    "initial.1.material": "heavy",
    "initial.1.rho": 5,
    "time.end": 0.2,
  };
  const { x, fields } = await runCase(solver, "liu-sv-rmi", alone);
  const speed = (lastCrossing({ x, fields: { p: fields.p.slice(0, x.length) } }, "p", 5.5) - 1.325) / 0.2;
  const mirrors = await each([scheme(2), scheme(3), scheme(5), MUSCL], async (overrides) => {
    const { order } = overrides.scheme as { order?: number };
    const size = {
      "grid.cells": order === 5 ? [16, 4] : order ? [40, 10] : [160, 40],
      "time.end": order === 5 ? 0.5 : 2,
    };
    const { mesh, fields } = await runCase(solver, "liu-sv-rmi", { ...overrides, ...size });
    const [nx, ny] = mesh.cells;
    const mirrored = fields.rho.map((_, n) => fields.rho[(ny - 1 - Math.floor(n / nx)) * nx + (n % nx)]);
    const what = `${order ? `k = ${order}` : "MUSCL-NOK"}: rho against its mirror image`;
    return atMost({ what, origin: "exact", measured: largestDifference(fields.rho, mirrored), limit: 0 });
  });
  return [
    relative({ what: "incident shock speed", origin: "exact", expected: -2.46982, measured: speed, tolerance: 0.01 }),
    ...mirrors,
  ];
}

export default {
  citation:
    "N. Liu, X. Xu and Y. Chen, High-order spectral volume scheme for multi-component flows using non-oscillatory kinetic flux (preprint)",
  options: [
    "method: spectral-volume",
    "order: 2 to 12",
    "flux: nok",
    "formulation: quasi-conservative, or conservative for the baseline",
    "limiter: tvb or tvd",
    "integrator: rk4",
  ],
  notes: [
    "The first moment of the Maxwellian needs sqrt(pi lambda), where the paper prints sqrt(pi) lambda.",
    "The paper does not give eta; ours is 1. Eq. 16 lacks 1 / h on its last term, and for eta < 1 its velocity must be the one that goes with its flux, or a uniform gamma does not stay so.",
    "The paper only cites its limiter. Ours judges each primitive variable of each control volume on its own. The 2D scheme, which it does not write out, is ours too.",
    "Volume fractions are advected in place of 1 / (gamma - 1) and gamma pInf / (gamma - 1), which are linear in them. The conservative baseline carries mass fractions with the flux's own mass, which is eq. 9 at eta = 1.",
    "Table 1 names no time or norm: we take t = 1 and the L2 norm of the error in the means, with N spectral volumes. The domain of example 2 and all open ends are ours.",
    "We read the claim that k = 2 on 2000 spectral volumes rivals MUSCL-NOK on 10000 cells as an error within a factor of 2.",
    "To save time, the 50 periods of example 3 leave out k = 7 and 12; the reference of example 4 has 3000 spectral volumes, not 10000, and k = 5 on 1000 is left out; and example 6 is checked on coarser grids than 320 x 80, at k = 5 only to t = 0.5.",
  ],
  picture: {
    case: "liu-sv-rmi",
    overrides: { ...scheme(2), "grid.cells": [128, 32] },
    contours: Array.from({ length: 30 }, (_, n) => 2.2 + (3.8 * n) / 29),
  },
  checks: [
    { name: "the flux of one face", quick: true, run: faces },
    { name: "Table 1", run: table1 },
    { name: "a moving interface", quick: true, run: movingInterface },
    { name: "a uniform mixture in a shock tube", quick: true, run: uniformGas },
    { name: "the square wave", run: square },
    { name: "the square wave after 50 periods", run: longSquare },
    { name: "water against air on 120 spectral volumes", quick: true, run: (solver) => gasLiquid(solver, 120, [3]) },
    { name: "water against air on 1000", run: (solver) => gasLiquid(solver, 1000, [2, 3, 4, 5]) },
    { name: "water against air, beside MUSCL-NOK", run: againstMuscl },
    { name: "a shock into waves of density", run: shuOsher },
    { name: "the Richtmyer-Meshkov instability", run: richtmyerMeshkov },
  ],
} satisfies Paper;
