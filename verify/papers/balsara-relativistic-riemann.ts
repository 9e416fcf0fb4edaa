import { asRiemannProblem } from "../../src/analysis/exact";
import type { Fan, RiemannProblem, RiemannState, StarState } from "../../src/methods/riemann";
import type { Solver } from "../../src/solver";
import iterateTables from "../../test/reference/balsara-iterates.json";
import solutions from "../../test/reference/riemann/relativistic.json";
import type { Paper } from "../paper";
import { enthalpyOf, jumpMisfit, lorentzOf } from "../relativistic";
import { absolute, atLeast, boundsFrom, each, holds, type Origin, relative, type Row } from "../rows";
import { caseWith, type Overrides, runCase } from "../support";

type Figures = Record<string, number>;

interface Reference {
  id: string;
  star?: Figures;
  twoShock?: Figures;
  samples: Figures[];
}

const references = (solutions.riemann as unknown as Reference[]).filter(({ id }) => /^(balsara|marti|pons)/.test(id));
const joined = references.filter(({ twoShock }) => twoShock);
const { tables } = iterateTables;

/** The converged two-shock state, and the Newton iterates that it takes to a change of 1e-6. */
const PUBLISHED: Record<string, { star: StarState; iterates: number; origin?: Origin }> = {
  "balsara-sod": { star: { p: 0.30369713, u: 0.09112515, rhoLeft: 44.736926, rhoRight: 26.606123 }, iterates: 5 },
  "balsara-hsw": { star: { p: 1.4402748, u: 0.71311754, rhoLeft: 2.9903471, rhoRight: 5.0660958 }, iterates: 8 },
  "balsara-noh-1": { star: { p: 2.6202507, u: 0, rhoLeft: 3.1696372, rhoRight: 3.1696372 }, iterates: 8 },
  "balsara-noh-2": {
    star: { p: 1336.5546, u: 0, rhoLeft: 4.002992, rhoRight: 4.002992 },
    iterates: 7,
    origin: "prototype",
  },
  "balsara-nw": { star: { p: 15.453823, u: 0.95997612, rhoLeft: 0.073253535, rhoRight: 17.091061 }, iterates: 10 },
};

function problemOf(id: string): RiemannProblem {
  const { model, left, right } = asRiemannProblem(caseWith(id))!;
  return { model, left, right };
}

function twoShock(solver: Solver, problem: RiemannProblem, options: Record<string, unknown> = {}): Fan {
  return solver.riemann({ ...problem, solver: "two-shock", options });
}

/** The largest difference from the expected figures: absolute in velocities, and relative in the rest. */
function misfit(actual: object | undefined, expected: object): number {
  const differences = Object.entries(expected).map(([name, value]) => {
    const scale = /^[uvw]/.test(name) || value === 0 ? 1 : value;
    return Math.abs((((actual ?? {}) as Figures)[name] - value) / scale);
  });
  return Math.max(...differences);
}

const bound = boundsFrom("exact");

function newtonTables(solver: Solver): Row[] {
  return (["I", "II", "IV", "VI"] as const).flatMap((name) => {
    const { case: id, rows } = tables[name];
    const iterates = twoShock(solver, problemOf(id)).iterates!;
    const printed = name === "IV" ? rows : rows.slice(0, -1);
    const lagging = printed
      .slice(1)
      .map(([, u, rhoLeft, rhoRight], n) => misfit(iterates[n], { u, rhoLeft, rhoRight }));
    return [
      bound(
        `Table ${name}, pressures`,
        Math.max(...printed.map(([p], n) => misfit(iterates[n], { p }))),
        1e-7,
        "published",
      ),
      bound(`Table ${name}, other columns`, Math.max(...lagging), 1e-7, "published"),
    ];
  });
}

function publishedStates(solver: Solver): Row[] {
  return Object.entries(PUBLISHED).flatMap(([id, { star, iterates, origin = "published" }]) => {
    const { iterations } = twoShock(solver, problemOf(id), { tolerance: 1e-6 });
    return [
      bound(`${id} state, to the paper's tolerance`, misfit(twoShock(solver, problemOf(id)).star, star), 1e-6, origin),
      absolute({ what: `${id} iterates`, origin, expected: iterates, measured: iterations, tolerance: 1 }),
    ];
  });
}

function secantTable(solver: Solver): Row[] {
  const problem = problemOf("balsara-hsw");
  const iterates = twoShock(solver, problem, { iteration: "secant", delta: 2e-6, tolerance: 1e-6 }).iterates!;
  const root = twoShock(solver, problem).star!.p;
  const errors = iterates.map(({ p }) => p - root);
  const pressures = tables.III.rows.slice(0, iterates.length).map(([p], n) => misfit(iterates[n], { p }));
  const origin = "published";
  return [
    absolute({ what: "iterates", origin, expected: 29, measured: iterates.length, tolerance: 1 }),
    relative({ what: "last pressure", origin, expected: 1.4402737, measured: iterates.at(-1)!.p, tolerance: 2e-6 }),
    bound("Table III, pressures", Math.max(...pressures), 5e-3, origin),
    ...[15, 25].map((n) =>
      absolute({
        what: `error ratio at ${n}`,
        origin,
        expected: 0.57,
        measured: errors[n] / errors[n - 1],
        tolerance: 0.01,
      }),
    ),
    bound(
      "converged, from the usual start",
      misfit(twoShock(solver, problem, { iteration: "secant" }).star, { p: root }),
      1e-11,
    ),
  ];
}

function referenceStates(solver: Solver): Row[] {
  return references.flatMap(({ id, star, twoShock: approximate, samples }) => {
    const fan = solver.riemann(problemOf(id));
    const exact = [misfit(fan.star, star ?? {}), ...samples.map(({ xi, ...state }) => misfit(fan.at(xi), state))];
    const rows = [bound(`${id} exact`, Math.max(...exact), 1e-9)];
    if (!approximate) return rows;
    return [...rows, bound(`${id} two-shock`, misfit(twoShock(solver, problemOf(id)).star, approximate), 1e-9)];
  });
}

function blastWaves(solver: Solver): Row[] {
  const printed = {
    "marti-mueller-blast-1": { p: 1.4476858, u: 0.71399025 },
    "marti-mueller-blast-2": { p: 18.597079, u: 0.96040961, rhoRight: 10.415582 },
  };
  return Object.entries(printed).map(([id, star]) => bound(id, misfit(solver.riemann(problemOf(id)).star, star), 5e-8));
}

function agreement(solver: Solver): Row[] {
  return ["balsara-oblique-collision", "balsara-noh-1", "balsara-noh-2"].map((id) =>
    bound(id, misfit(twoShock(solver, problemOf(id)).star, solver.riemann(problemOf(id)).star!), 1e-10),
  );
}

/** The misfits of the jump conditions and of h W (v, w) across one wave. Its speed is the one that conserves D. */
function waveMisfits({ eos, ...given }: RiemannState, behind: Figures): number[] {
  const ahead = { u: 0, v: 0, w: 0, ...given } as Figures;
  const [a, b] = [ahead, behind].map((state) => {
    const lorentz = lorentzOf(state);
    const carried = enthalpyOf(eos!, state) * lorentz;
    return { mass: state.rho * lorentz, u: state.u, v: carried * state.v, w: carried * state.w };
  });
  const speed = (b.mass * b.u - a.mass * a.u) / (b.mass - a.mass);
  return [jumpMisfit(eos!, ahead, behind, speed), Math.hypot(a.v - b.v, a.w - b.w) / (Math.hypot(a.v, a.w) || 1)];
}

function jumpConditions(solver: Solver): Row[] {
  return joined.flatMap(({ id }) => {
    const problem = problemOf(id);
    const { at, speeds } = twoShock(solver, problem);
    const left = waveMisfits(problem.left, at((speeds.leftTail + speeds.contact!) / 2));
    const right = waveMisfits(problem.right, at((speeds.rightTail + speeds.contact!) / 2));
    return ["jump conditions", "h W v and h W w"].map((what, n) =>
      bound(`${id} ${what}`, Math.max(left[n], right[n]), 1e-10),
    );
  });
}

function symmetries(solver: Solver): Row[] {
  const { model, left, right } = problemOf("pons-tangential-09-099");
  const turned = (state: RiemannState, angle: number): RiemannState => ({
    ...state,
    v: state.v! * Math.cos(angle),
    w: state.v! * Math.sin(angle),
  });
  return ["relativistic", "two-shock"].flatMap((name) => {
    const starOf = (left: RiemannState, right: RiemannState): StarState =>
      solver.riemann({ model, left, right, solver: name }).star!;
    const { p, u, rhoLeft, rhoRight } = starOf(left, right);
    const moving = { ...left, u: 0.3 };
    const itself = { p: left.p, u: 0.3, rhoLeft: left.rho, rhoRight: left.rho, vLeft: left.v, vRight: left.v };
    return [
      bound(`${name} mirrored`, misfit(starOf(right, left), { p, u: -u, rhoLeft: rhoRight, rhoRight: rhoLeft }), 0),
      bound(`${name} turned`, misfit(starOf(turned(left, 1), turned(right, 2.5)), { p }), 1e-12),
      bound(`${name} equal states`, misfit(starOf(moving, moving), itself), 1e-15),
    ];
  });
}

function newtonianLimit(solver: Solver): Row[] {
  const sod = problemOf("sod");
  const heavy = (state: RiemannState): RiemannState => ({ ...state, rho: 1e8 * state.rho });
  const slow = twoShock(solver, { model: "srhd", left: heavy(sod.left), right: heavy(sod.right) }).star!;
  const { p, u } = solver.riemann({ ...sod, solver: "newtonian-two-shock" }).star!;
  return [
    relative({ what: "p*", origin: "exact", expected: p, measured: slow.p, tolerance: 1e-6 }),
    relative({ what: "1e4 u*", origin: "exact", expected: u, measured: 1e4 * slow.u, tolerance: 1e-6 }),
  ];
}

/** Each run must keep its mass and energy, and its error must fall on every finer grid. */
async function convergence(
  solver: Solver,
  id: string,
  cells: number[],
  gain: number,
  scheme: Overrides = {},
): Promise<Row[]> {
  const errors: number[] = [];
  let drift = 0;
  for (const count of cells) {
    const run = await runCase(solver, id, { ...scheme, "grid.cells": count });
    errors.push(run.errors.rho.L1);
    for (const name of ["mass", "energy"]) drift = Math.max(drift, Math.abs(run.drift[name] / run.totals[name]));
  }
  const what = [id, ...Object.values(scheme)].join(" ");
  const span = `${cells[0]} to ${cells.at(-1)} cells`;
  return [
    holds({
      what: `${what} error falls`,
      origin: "exact",
      measured: errors.every((e, n) => n === 0 || e < errors[n - 1]),
    }),
    atLeast({ what: `${what} gain, ${span}`, origin: "exact", measured: errors[0] / errors.at(-1)!, limit: gain }),
    bound(`${what} drift`, drift, 1e-11),
  ];
}

const atOnce = {
  "Newton iterates": newtonTables,
  "published two-shock states": publishedStates,
  "secant iterates": secantTable,
  "reference solutions": referenceStates,
  "blast wave star states": blastWaves,
  "two shocks are exact": agreement,
  "jump conditions": jumpConditions,
  symmetries,
  "Newtonian limit": newtonianLimit,
};

export default {
  citation: "D. S. Balsara, Riemann Solver for Relativistic Hydrodynamics, J. Comput. Phys. 114, 284 (1994)",
  options: ["flux: two-shock", "flux: godunov"],
  notes: [
    "Table VI belongs to a right pressure of 0.01, not the text's 2e-6/3. Table III started from delta near 2e-6, not 0.05.",
    "The tables hold two-shock values. Their velocities and densities lag one iterate behind the pressures.",
    "The Lorentz factor in (4.6) must be that of the laboratory frame. We use an equivalent form that needs no weak-wave switch.",
    "The paper's iterates can turn negative. Ours fall at most tenfold per step, and stay within a bracket.",
    "The paper's secant method converges linearly, since its chords stay anchored at the initial states.",
    "Tubes with fast tangential flow on the side of high pressure converge slowly: their waves are a few cells apart.",
    "The paper has no grid scheme: the grids, the sampling of expansion shocks and the bounds on convergence are ours.",
  ],
  picture: { case: "balsara-hsw", overrides: { "scheme.flux": "two-shock" } },
  checks: [
    ...Object.entries(atOnce).map(([name, rowsOf]) => ({
      name,
      quick: true,
      run: async (solver: Solver) => rowsOf(solver),
    })),
    {
      name: "the default converges on every tube",
      run: (solver) =>
        each([...references.map(({ id }) => id), "relativistic-wall-shock"], (id) =>
          convergence(solver, id, id.includes("tangential-099") ? [400, 1600, 6400] : [200, 800, 3200], 2),
        ),
    },
    {
      name: "the two-shock and exact fluxes converge",
      run: (solver) =>
        each(["two-shock", "godunov"], (flux) =>
          each(Object.keys(PUBLISHED), (id) =>
            convergence(solver, id, [200, 800], 1.5, { "scheme.flux": flux, "scheme.cfl": 0.4 }),
          ),
        ),
    },
  ],
} satisfies Paper;
