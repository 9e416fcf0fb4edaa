import type { Solver } from "../../src/solver";
import { highest, largestDifference, lowest } from "../extremes";
import {
  between,
  distanceBetween,
  excursion,
  excursionDuring,
  faceFlux,
  type Side,
  TOTALS,
  valueAt,
} from "../mixtures";
import type { Paper } from "../paper";
import { absolute, atLeast, atMost, each, range, relative, type Row } from "../rows";
import { caseWith, type Outcome, type Overrides, runCase } from "../support";

const FLUXES = ["roe", "van-leer", "osher-physical", "osher"];
const B_AND_C = ["coupled", "mass-flux"];
const Y = "massFraction.first";

/** 101 points 0.01 apart, 50 of them on the left, and 60 equal steps. */
const GRID = { "grid.lower": [-0.5], "grid.upper": [0.51], "time.step": 0.21 / 60 };

function plainFlux(flux: string): object {
  return { flux, fallback: false, ...(flux === "roe" && { entropyFix: false }) };
}

/** First order, unless `variables` names a set to limit. */
function scheme(flux: string, coupling: string, variables?: string): Overrides {
  const order = variables ? { reconstruction: "superbee", variables } : { reconstruction: "constant" };
  return { ...GRID, scheme: { formulation: "conservative", ...plainFlux(flux), coupling, ...order } };
}

function pairs(fluxes: string[], couplings: string[]): string[][] {
  return fluxes.flatMap((flux) => couplings.map((coupling) => [flux, coupling]));
}

function oneStep(solver: Solver, id: string, flux: string, coupling: string, perCell: number): Promise<Outcome> {
  const step = 0.01 * perCell;
  return runCase(solver, id, { ...scheme(flux, coupling), "time.step": step, "time.end": step });
}

const FLUX_TABLE: Record<string, number[]> = {
  roe: [0.3927162287, 0.9771583858, 1.4901106641, 0.2941173597],
  "van-leer": [0.3400391033, 1.1178132459, 0.3901645405, 0.3607306123],
  "osher-physical": [0.4422094241, 0.9824117824, 1.4351172377, 0.3537675393],
  osher: [0.4593802596, 0.9689125773, 0.832612045, 0.4375042076],
};

function fluxTable(solver: Solver): Promise<Row[]> {
  const materials = { first: { type: "ideal", gamma: 1.6, cv: 0.7 }, second: { type: "ideal", gamma: 1.2, cv: 2.3 } };
  const sides = [
    { rho: 1, u: 0.3, p: 1, massFraction: { first: 0.8, second: 0.2 } },
    { rho: 0.2, u: -0.5, p: 0.3, massFraction: { first: 0.1, second: 0.9 } },
  ];
  return each(FLUXES, async (name) => {
    const flux = await faceFlux(solver, materials, sides, scheme(name, "coupled").scheme as object);
    return [...TOTALS, "mass.first"].map((total, k) => {
      const expected = FLUX_TABLE[name][k];
      return absolute({
        what: `${name}: ${total}`,
        origin: "prototype",
        expected,
        measured: flux[total],
        tolerance: 1e-9,
      });
    });
  });
}

async function publishedMinima(solver: Solver): Promise<Row[]> {
  const simulation = await solver.simulate(caseWith("chargy-sod-swapped", scheme("roe", "coupled")));
  let courantSum = 0;
  const onStep = (): void => {
    const [rho, u, p] = ["rho", "u", "p"].map((name) => simulation.field(name));
    courantSum += 0.35 * highest(u.map((speed, n) => Math.abs(speed) + Math.sqrt((1.4 * p[n]) / rho[n])));
  };
  await simulation.run({ onStep });
  const measured = lowest(simulation.field(Y));
  simulation.dispose();
  const outside = async (what: string, overrides: Overrides, expected: number): Promise<Row> => {
    const measured = excursion((await runCase(solver, "chargy-sod", overrides)).fields[Y]);
    return range({ what, origin: "prototype", expected, measured, low: expected / 3, high: 3 * expected });
  };
  return [
    range({
      what: "roe, coupled: least Y",
      origin: "published",
      expected: -1.63e-7,
      measured,
      low: -2e-7,
      high: -1.4e-7,
    }),
    absolute({
      what: "mean CFL number",
      origin: "published",
      expected: 0.75,
      measured: courantSum / 60,
      tolerance: 0.02,
    }),
    await outside("osher, coupled: Y outside [0, 1]", scheme("osher", "coupled"), 2e-6),
    await outside("roe, coupled, second order: Y outside [0, 1]", scheme("roe", "coupled", "primitive"), 1.8e-3),
  ];
}

async function bounds(solver: Solver): Promise<Row[]> {
  const bounded = [...pairs(FLUXES, ["mass-flux"]), ["van-leer", "coupled"], ["roe", "mass-flux", "primitive"]];
  const rows = await each(bounded, async ([flux, coupling, variables]) => {
    const overrides = scheme(flux, coupling, variables);
    const worst: number[] = [];
    for (const id of ["chargy-sod", "chargy-sod-mixed", "chargy-sod-14-12"])
      worst.push(await excursionDuring(solver, id, overrides, Y));
    const what = `${flux}, ${coupling}${variables ? ", second order" : ""}: Y outside its range`;
    return atMost({ what, origin: "exact", measured: highest(worst), limit: 1e-14 });
  });
  const measured = await excursionDuring(solver, "chargy-sod", scheme("roe", "mass-flux", "conservative"), Y);
  return [
    ...rows,
    atLeast({ what: "with conserved slopes", origin: "prototype", expected: 1e-2, measured, limit: 1e-3 }),
  ];
}

async function donorCell(solver: Solver): Promise<Row[]> {
  const both = async (overrides: Overrides): Promise<[number, number]> => {
    const { fields } = await runCase(solver, "chargy-sod", overrides);
    const swapped = await runCase(solver, "chargy-sod-swapped", overrides);
    const sums = fields[Y].map((y, n) => y + swapped.fields[Y][n]);
    return [highest(fields[Y]), largestDifference(sums, 1)];
  };
  const [top, mismatch] = await both(scheme("roe", "donor-cell"));
  const [, meanMismatch] = await both({ ...scheme("roe", "donor-cell"), "scheme.donorVelocity": "mean" });
  const what = "Y + swapped Y - 1";
  return [
    atLeast({ what: "donor-cell: largest Y", origin: "prototype", expected: 1.008, measured: top, limit: 1.003 }),
    atLeast({ what: `donor-cell: ${what}`, origin: "published", measured: mismatch, limit: 1e-3 }),
    atLeast({ what: `donor-cell, mean velocity: ${what}`, origin: "published", measured: meanMismatch, limit: 1e-3 }),
    ...(await each(B_AND_C, async (coupling) => {
      const [, measured] = await both(scheme("roe", coupling));
      return atMost({ what: `${coupling}: ${what}`, origin: "exact", measured, limit: 1e-12 });
    })),
  ];
}

function equalGammas(solver: Solver): Promise<Row[]> {
  const initial = caseWith("chargy-sod").initial.map((region) => ({ ...region, material: undefined }));
  return each(FLUXES, async (flux) => {
    const single = await runCase(solver, "chargy-sod", {
      ...GRID,
      materials: null,
      eos: { type: "ideal", gamma: 1.4 },
      initial,
      scheme: { ...plainFlux(flux), integrator: "forward-euler" },
    });
    const distances: number[] = [];
    for (const coupling of [...B_AND_C, "donor-cell", "mass-flux-frozen"])
      distances.push(distanceBetween(await runCase(solver, "chargy-sod", scheme(flux, coupling)), single));
    return atMost({ what: `${flux}, four couplings`, origin: "exact", measured: highest(distances), limit: 1e-12 });
  });
}

function fluxAtJump(solver: Solver, id: string, flux: string, coupling: string): Promise<Record<string, number>> {
  const { materials, initial } = caseWith(id);
  const sides = [initial[1], initial[0]].map((side) => ({ u: 0, ...side, where: undefined }) as unknown as Side);
  return faceFlux(solver, materials!, sides, scheme(flux, coupling).scheme as object);
}

async function counterexamples(solver: Solver): Promise<Row[]> {
  const flux = await fluxAtJump(solver, "chargy-osher-counter", "osher-physical", "coupled");
  const exact = (what: string, expected: number, measured: number, tolerance = 1e-13): Row =>
    absolute({ what, origin: "exact", expected, measured, tolerance });
  const osher = async (coupling: string): Promise<number> =>
    lowest((await oneStep(solver, "chargy-osher-counter", "osher-physical", coupling, 0.1)).fields[Y]);
  // A step of 0.1 cells makes the pressure negative too, which stops a run, so Y is worked out from the flux.
  const roe = async (coupling: string): Promise<number> => {
    const { mass, "mass.first": first } = await fluxAtJump(solver, "chargy-roe-counter", "roe", coupling);
    return (0.1 * first) / (1 + 0.1 * (mass - 3));
  };
  return [
    ...["mass", "mass.first"].map((total) =>
      exact(`osher-physical: flux of ${total}`, 2 - (7 / 6) ** 6, flux[total], 1e-12),
    ),
    atMost({
      what: "osher-physical, coupled: least Y",
      origin: "exact",
      measured: await osher("coupled"),
      limit: -1e-3,
    }),
    exact("osher-physical, mass-flux: least Y", 0, await osher("mass-flux")),
    exact("roe, coupled: Y right of the jump", -1 / 6, await roe("coupled")),
    exact("roe, mass-flux: Y right of the jump", 0, await roe("mass-flux")),
  ];
}

function contacts(solver: Solver): Promise<Row[]> {
  return each(pairs(FLUXES, B_AND_C), async ([flux, coupling]) => {
    const errors: number[] = [];
    for (const [courant, p] of [
      [0.5, 14 / 9],
      [0.25, 3 / 2],
    ]) {
      const run = await oneStep(solver, "chargy-contact", flux, coupling, courant / 5);
      errors.push(Math.abs(valueAt(run, "p", 0.005) - p), largestDifference(run.fields.u, 5));
    }
    const still = { ...scheme(flux, coupling), "initial.0.u": 0, "initial.1.u": 0 };
    const { fields } = await runCase(solver, "chargy-contact", still);
    const sharp = fields.rho.map((_, n) => (n < 50 ? 2 : 1));
    const atRest = { what: `${flux}, ${coupling}: change at rest`, measured: largestDifference(fields.rho, sharp) };
    return [
      atMost({
        what: `${flux}, ${coupling}: against eq. 89`,
        origin: "exact",
        measured: highest(errors),
        limit: 1e-13,
      }),
      flux === "van-leer"
        ? atLeast({ ...atRest, origin: "published", limit: 0.1 })
        : atMost({ ...atRest, origin: "exact", limit: 1e-14 }),
    ];
  });
}

async function velocityNearContact(solver: Solver): Promise<Row[]> {
  const span = async (id: string, overrides: Overrides): Promise<number[]> => {
    const u = between(await runCase(solver, id, overrides), "u", 0.06, 0.29);
    return [lowest(u), highest(u)];
  };
  const spanRows = async (what: string, overrides: Overrides, expected: number[]): Promise<Row[]> =>
    (await span("chargy-sod-14-12", overrides)).map((measured, k) =>
      absolute({
        what: `${what}: ${["least", "largest"][k]} u`,
        origin: "prototype",
        expected: expected[k],
        measured,
        tolerance: 0.003,
      }),
    );
  const spread = async (id: string, expected: number): Promise<Row> => {
    const [low, high] = await span(id, scheme("roe", "mass-flux"));
    return relative({
      what: `${id}: spread of u`,
      origin: "prototype",
      expected,
      measured: high - low,
      tolerance: 0.1,
    });
  };
  const star = solver.exact(caseWith("chargy-sod-14-12"))!.fan!.star!;
  return [
    relative({ what: "star p", origin: "exact", expected: 0.2938073518, measured: star.p, tolerance: 1e-9 }),
    relative({ what: "star u", origin: "exact", expected: 0.9496651663, measured: star.u, tolerance: 1e-9 }),
    ...(await each(pairs(FLUXES, B_AND_C), ([flux, how]) =>
      spanRows(`${flux}, ${how}`, scheme(flux, how), [0.934, 0.97]),
    )),
    ...(await each(B_AND_C, (how) =>
      spanRows(`roe, ${how}, second order`, scheme("roe", how, "primitive"), [0.946, 0.958]),
    )),
    await spread("chargy-sod-16-12", 0.076),
    await spread("chargy-sod-12-16", 0.034),
  ];
}

async function contactWidth(solver: Solver): Promise<Row[]> {
  const width = async (variables?: string): Promise<number> =>
    (await runCase(solver, "chargy-sod", scheme("roe", "mass-flux", variables))).fields[Y].filter(
      (y) => y > 0.05 && y < 0.95,
    ).length;
  const first = await width();
  return [
    range({ what: "first order", origin: "prototype", measured: first, low: 11, high: 12 }),
    range({ what: "primitive slopes", origin: "prototype", measured: await width("primitive"), low: 3, high: 4 }),
    ...(await each(["conservative", "characteristic"], async (variables) =>
      atMost({ what: `${variables} slopes`, origin: "published", measured: await width(variables), limit: first / 2 }),
    )),
  ];
}

export default {
  citation:
    "D. Chargy, R. Abgrall, L. Fezoui, B. Larrouturou, Comparisons of several upwind schemes for multi-component one-dimensional inviscid flows, INRIA RR-1253 (1990)",
  options: [
    "formulation: conservative",
    "flux: van-leer, roe, osher or osher-physical",
    "coupling: donor-cell (A), coupled (B), mass-flux (C) or mass-flux-frozen",
    "variables: primitive, conservative or characteristic",
  ],
  notes: [
    "The paper gives no heat capacities, though they set the error at a contact. We take 1 for both gases.",
    "With a frozen gamma each side keeps its energy, not its pressure.",
    "Eq. 82 prints u = 1 on the right, but its argument holds only for u = 3.",
    "Example 77 makes Y negative with Osher's physical order only.",
    "Where the two isentropes of Osher's path do not meet, the path goes through a vacuum.",
  ],
  picture: {
    case: "chargy-sod-14-12",
    overrides: { scheme: { formulation: "conservative", reconstruction: "constant" } },
  },
  checks: [
    { name: "fluxes between two mixtures", quick: true, run: fluxTable },
    { name: "how far Y leaves [0, 1] on Sod's tube", quick: true, run: publishedMinima },
    { name: "couplings that keep Y in range", run: bounds },
    { name: "exchanging the gases", quick: true, run: donorCell },
    { name: "equal gammas against one gas", run: equalGammas },
    { name: "one-step counterexamples", quick: true, run: counterexamples },
    { name: "contacts, moving and at rest", run: contacts },
    { name: "velocity near a contact between two gammas", run: velocityNearContact },
    { name: "points with Y from 0.05 to 0.95", quick: true, run: contactWidth },
  ],
} satisfies Paper;
