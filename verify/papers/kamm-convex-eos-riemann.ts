import type { Fan, RiemannState, StarState } from "../../src/methods/riemann";
import type { Solver } from "../../src/solver";
import { largestOf } from "../extremes";
import type { Paper } from "../paper";
import { fanErrors, JWL_POINTS, referenceEntries } from "../references";
import { absolute, atMost, boundsFrom, type Origin, range, relative, type Row } from "../rows";
import { runLadder } from "../support";

type Star = [p: number, u: number, rhoLeft: number, rhoRight: number];

const STAR_KEYS: (keyof StarState)[] = ["p", "u", "rhoLeft", "rhoRight"];

function gas(rho: number, u: number, p: number, gamma = 1.4): RiemannState {
  return { rho, u, p, eos: { type: "ideal", gamma } };
}

const TNT = { type: "jwl", A: 8.545, B: 0.205, R1: 4.6, R2: 1.35, omega: 0.25, rho0: 1.84 };
const LX17 = { type: "jwl", A: 632.1, B: -0.04472, R1: 11.3, R2: 1.13, omega: 0.8938, rho0: 1.905 };

const SOD: Star = [0.303130178051, 0.927452620049, 0.426319428178, 0.265573711705];

const TUBES: Record<string, { left: RiemannState; right: RiemannState; exact: Star; toro?: Star }> = {
  "kamm-sod": { left: gas(1, 0, 1), right: gas(0.125, 0, 0.1), exact: SOD, toro: [0.30313, 0.92745, 0.42632, 0.26557] },
  "kamm-sod-reversed": { left: gas(0.125, 0, 0.1), right: gas(1, 0, 1), exact: [SOD[0], -SOD[1], SOD[3], SOD[2]] },
  "kamm-sod-modified": {
    left: gas(1, 0, 2, 2),
    right: gas(0.125, 0, 0.1),
    exact: [0.430331937197, 1.27570968128, 0.463859858792, 0.325379560503],
  },
  "kamm-shyue": {
    left: { rho: 1.7, p: 10, eos: TNT },
    right: { rho: 1, p: 0.5, eos: TNT },
    exact: [4.40710130391, 1.69523647257, 0.888076494525, 3.78128067925],
  },
  "kamm-lee": {
    left: { rho: 0.9525, p: 1, eos: LX17 },
    right: { rho: 3.81, p: 2, eos: LX17 },
    exact: [1.19116346154, -0.132995988043, 1.04455990687, 3.51566382661],
  },
  "toro-2": {
    left: gas(1, -2, 0.4),
    right: gas(1, 2, 0.4),
    exact: [0.00189387342005, 0, 0.0218521182068, 0.0218521182068],
    toro: [0.00189, 0, 0.02185, 0.02185],
  },
  "toro-3": {
    left: gas(1, 0, 1000),
    right: gas(1, 0, 0.01),
    exact: [460.893787491, 19.5974513887, 0.575062298477, 5.9992407048],
    toro: [460.894, 19.5975, 0.57506, 5.99924],
  },
  "toro-4": {
    left: gas(1, 0, 0.01),
    right: gas(1, 0, 100),
    exact: [46.0950442489, -6.19632824979, 5.99241686352, 0.575112789782],
    toro: [46.095, -6.19633, 5.99242, 0.57511],
  },
  "toro-5": {
    left: gas(5.99924, 19.5975, 460.894),
    right: gas(5.99242, -6.19633, 46.095),
    exact: [1691.6469554, 8.68977441163, 14.282349952, 31.0426016416],
    toro: [1691.64, 8.68975, 14.2823, 31.0426],
  },
};

function solve(solver: Solver, id: string, options = {}): Fan {
  const { left, right } = TUBES[id];
  return solver.riemann({ left, right, solver: "general", options });
}

/** A value below `small` is held to an absolute tolerance, and any other to a relative one. */
function starRows(solver: Solver, source: "exact" | "toro", origin: Origin, tolerance: number, small: number): Row[] {
  return Object.entries(TUBES).flatMap(([id, { [source]: values = [] }]) => {
    const { star } = solve(solver, id);
    return values.map((expected, k) => {
      const figure = {
        what: `${id} star ${STAR_KEYS[k]}`,
        origin,
        expected,
        measured: star?.[STAR_KEYS[k]] ?? NaN,
        tolerance,
      };
      return Math.abs(expected) <= small ? absolute(figure) : relative(figure);
    });
  });
}

const bound = boundsFrom("exact");

function referenceRows(solver: Solver): Row[] {
  const entries = referenceEntries(/^(kamm|toro|sod)/);
  const errors = entries.map((entry) => fanErrors(solver.riemann({ ...entry, solver: "general" }), entry));
  return [
    bound(`star states and speeds of ${entries.length} problems`, largestOf(errors.map(({ star }) => star)), 1e-9),
    bound("their samples", largestOf(errors.map(({ samples }) => samples)), 1e-8),
  ];
}

function closedFormRows(solver: Solver): Row[] {
  const ideal = Object.keys(TUBES).filter((id) => TUBES[id].left.eos?.type === "ideal");
  const errors = ideal.map((id) => {
    const { star, speeds } = solver.riemann({ left: TUBES[id].left, right: TUBES[id].right });
    return fanErrors(solve(solver, id), { star, speeds, samples: [] }).star;
  });
  const [sod, reversed] = [solve(solver, "kamm-sod"), solve(solver, "kamm-sod-reversed")];
  const differences = Array.from({ length: 100 }, (_, k) => (k - 49.5) / 25).flatMap((xi) => {
    const [a, b] = [sod.at(xi), reversed.at(-xi)];
    return [a.rho - b.rho, a.u + b.u, a.p - b.p];
  });
  return [
    bound("general solver against the closed form", largestOf(errors), 1e-9),
    bound("reversed Sod against its mirror image", largestOf(differences), 1e-12),
  ];
}

function fixedStepRows(solver: Solver): Row[] {
  const exact = solver.riemann({ left: TUBES["kamm-sod"].left, right: TUBES["kamm-sod"].right });
  const [coarse, fine] = [10, 100].map((fanSteps) => solve(solver, "kamm-sod", { fanSteps }));
  const [at10, at100] = [coarse, fine].map(({ star }) => Math.abs(star!.p / exact.star!.p - 1));
  const inFan = Array.from({ length: 50 }, (_, k) => -1.183 + (1.11 * k) / 49);
  return [
    bound("Sod p* error, 10 steps", at10, 2e-6),
    bound("Sod p* error, 100 steps", at100, 2e-10),
    range({ what: "order", origin: "exact", expected: 4, measured: Math.log10(at10 / at100), low: 3.8, high: 4.2 }),
    bound(
      "spline's density error, 100 steps",
      largestOf(inFan.map((xi) => fine.at(xi).rho / exact.at(xi).rho - 1)),
      1e-8,
    ),
  ];
}

function iterationRows(solver: Solver): Row[] {
  return Object.keys(TUBES)
    .filter((id) => id !== "toro-2")
    .map((id) =>
      atMost({
        what: `${id} secant updates`,
        origin: "prototype",
        measured: solve(solver, id).iterations,
        limit: id.startsWith("kamm") ? 8 : 12,
      }),
    );
}

/** Eqs. 11-13, in the frame of each shock. */
function jumpRows(solver: Solver): Row[] {
  const mismatches = Object.keys(TUBES).flatMap((id) => {
    const fan = solve(solver, id);
    return [fan.speeds.leftHead, fan.speeds.rightHead].flatMap((speed, k) => {
      if (fan.waves[k] !== "shock") return [];
      const [ahead, behind] = [(k - 0.5) * Infinity, 0.5 * (speed + fan.star!.u)].map((xi) => {
        const { rho, u, p, e } = fan.at(xi);
        return [rho * (u - speed), rho * (u - speed) ** 2 + p, e + p / rho + 0.5 * (u - speed) ** 2];
      });
      return ahead.map((flux, n) => behind[n] / flux - 1);
    });
  });
  const errors = JWL_POINTS.flatMap(({ eos, rho, p, e, c2 }) => {
    const state = solver.riemann({ eos, left: { rho, p }, right: { rho, p } }).at(0);
    return [state.e / e - 1, state.c ** 2 / c2 - 1];
  });
  return [bound("jump conditions", largestOf(mismatches), 1e-11), bound("JWL e and c^2", largestOf(errors), 1e-11)];
}

async function convergenceRows(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const id of ["kamm-shyue", "kamm-lee"]) {
    const { orders } = await runLadder(solver, id, [100, 800]);
    rows.push(range({ what: `${id} L1 order of rho`, origin: "exact", measured: orders.at(-1)!, low: 0.5, high: 1.2 }));
  }
  return rows;
}

export default {
  citation:
    "J. R. Kamm, An Exact, Compressible One-Dimensional Riemann Solver for General, Convex Equations of State, LA-UR-15-21616 (2015)",
  options: ["flux: godunov"],
  notes: [
    "The paper has plots only, so the exact star states were computed independently, at high precision.",
    "Toro's five tests are not in the paper. His printed digits are quoted second-hand; those of toro-5 are slightly off.",
    "The prime in the JWL sound speed (58) is d/dv. Taken as d/drho, it gives c^2 = 0.313 where 3.195 is right.",
    "The errors of 1e-4 in Fig. 3 fall at first order, so they are not those of RK4; ours fall at fourth order.",
    "Our choices: a bracket around the secant iteration, a relative stop test, and adaptive fans unless fanSteps is given.",
  ],
  picture: { case: "kamm-shyue" },
  checks: [
    { name: "star states", quick: true, run: async (solver) => starRows(solver, "exact", "exact", 1e-9, 0) },
    {
      name: "Toro's printed star states",
      quick: true,
      run: async (solver) => starRows(solver, "toro", "published", 1e-5, 1),
    },
    { name: "reference solutions", quick: true, run: async (solver) => referenceRows(solver) },
    { name: "closed form and mirror image", quick: true, run: async (solver) => closedFormRows(solver) },
    { name: "fixed steps", quick: true, run: async (solver) => fixedStepRows(solver) },
    { name: "iteration counts", quick: true, run: async (solver) => iterationRows(solver) },
    { name: "jump conditions and JWL", quick: true, run: async (solver) => jumpRows(solver) },
    { name: "the default scheme converges", quick: true, run: convergenceRows },
  ],
} satisfies Paper;
