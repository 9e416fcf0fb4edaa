import type { RiemannState, StarState } from "../../src/methods/riemann";
import type { Solver } from "../../src/solver";
import type { Paper } from "../paper";
import { absolute, type Origin, relative, type Row } from "../rows";

type Star = [p: number, u: number, rhoLeft: number, rhoRight: number];

const STAR_KEYS: (keyof StarState)[] = ["p", "u", "rhoLeft", "rhoRight"];

function gas(rho: number, u: number, p: number, gamma = 1.4): RiemannState {
  return { rho, u, p, eos: { type: "ideal", gamma } };
}

const SOD: Star = [0.303130178051, 0.927452620049, 0.426319428178, 0.265573711705];

const TUBES: Record<string, { left: RiemannState; right: RiemannState; exact: Star; toro?: Star }> = {
  "kamm-sod": { left: gas(1, 0, 1), right: gas(0.125, 0, 0.1), exact: SOD, toro: [0.30313, 0.92745, 0.42632, 0.26557] },
  "kamm-sod-reversed": { left: gas(0.125, 0, 0.1), right: gas(1, 0, 1), exact: [SOD[0], -SOD[1], SOD[3], SOD[2]] },
  "kamm-sod-modified": {
    left: gas(1, 0, 2, 2),
    right: gas(0.125, 0, 0.1),
    exact: [0.430331937197, 1.27570968128, 0.463859858792, 0.325379560503],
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

/** A value below `small` is held to an absolute tolerance, and any other to a relative one. */
function starRows(solver: Solver, source: "exact" | "toro", origin: Origin, tolerance: number, small: number): Row[] {
  return Object.entries(TUBES).flatMap(([id, { left, right, [source]: values = [] }]) => {
    const { star } = solver.riemann({ left, right });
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

export default {
  citation:
    "J. R. Kamm, An Exact, Compressible One-Dimensional Riemann Solver for General, Convex Equations of State, LA-UR-15-21616 (2015)",
  options: [],
  notes: [
    "The paper has plots only, so the exact star states were computed independently, at high precision.",
    "Toro's five tests are not in the paper. His printed digits are quoted second-hand; those of toro-5 are slightly off.",
  ],
  picture: { case: "sod", overrides: { "time.end": 0.25, "grid.cells": 100 } },
  checks: [
    { name: "ideal-gas star states", quick: true, run: async (solver) => starRows(solver, "exact", "exact", 1e-9, 0) },
    {
      name: "Toro's printed star states",
      quick: true,
      run: async (solver) => starRows(solver, "toro", "published", 1e-5, 1),
    },
  ],
} satisfies Paper;
