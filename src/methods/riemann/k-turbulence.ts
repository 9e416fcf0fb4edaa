import type * as Turbulent from "../../../assembly/modules/k-turbulence-riemann";
import * as rows from "../../../assembly/riemann/k-turbulence/rows";
import { ROW, type Runtime } from "../../../bindings";
import { gaussLegendre } from "../quadrature";
import { Column } from "./column";
import { checkSpeed, describeFan, sideNumber } from "./fan-block";
import type { CheckedProblem, Fan, RiemannSolverEntry, WaveKind } from "./types";

const OFFSETS = [rows.LEFT, rows.RIGHT];

function solve(runtime: Runtime, { left, right }: CheckedProblem): Fan {
  const sides = [left, right];
  const column = new Column<typeof Turbulent>(runtime, "k-turbulence-riemann", rows.FAN_ROWS);
  const { points, weights } = gaussLegendre(rows.RULE_POINTS);
  [...points, ...weights].forEach((value, n) => column.set(rows.RULE + n * ROW, value));
  sides.forEach(({ state: { rho, u, p, K = 0 }, eos }, k) => {
    column.set(OFFSETS[k] + rows.RHO, rho);
    column.set(OFFSETS[k] + rows.U, u);
    column.set(OFFSETS[k] + rows.P, rho > 0 ? p : 0);
    column.set(OFFSETS[k] + rows.K, rho > 0 ? K : 0);
    column.set(OFFSETS[k] + rows.GAMMA, eos.gamma as number);
  });
  column.run((kernel, fan) => kernel.solveTurbulentFan(fan));

  const both = (row: number): number[] => OFFSETS.map((side) => column.get(side + row));
  const [heads, tails] = [rows.HEAD, rows.TAIL].map(both);
  const [densities, edges, [pLeft, pRight], [KLeft, KRight]] = [rows.RHO, rows.U, rows.P, rows.K].map((row) =>
    both(rows.STAR + row),
  );
  const total = column.get(rows.STAR_TOTAL);
  const waves = both(rows.SHOCK).map((shock, k): WaveKind => {
    if (sides[k].state.rho === 0) return "none";
    return shock ? "shock" : "rarefaction";
  });
  const iterations = column.get(rows.ITERATIONS);
  const found = describeFan({ vacuum: total === 0, p: total, densities, edges, heads, tails, waves, iterations });
  return {
    ...found,
    ...(found.star && { star: { ...found.star, pLeft, KLeft, pRight, KRight } }),

    at(xi) {
      checkSpeed(xi);
      column.run((kernel, fan) => kernel.sampleTurbulentFan(fan, xi));
      const [rho, u, p, K, c] = [rows.RHO, rows.U, rows.P, rows.K, rows.SOUND].map((row) =>
        column.get(rows.SAMPLE + row),
      );
      const { v, w } = rho > 0 ? sides[xi <= edges[0] ? 0 : 1].state : { v: 0, w: 0 };
      return { rho, u, v, w, p, K, pTotal: p + (2 / 3) * K, c };
    },

    waveCurve(side, pTotal) {
      const k = sideNumber(side);
      if (waves[k] === "none" || !(pTotal >= 0)) return NaN;
      return column.run((kernel, fan) => kernel.crossWave(fan, fan + OFFSETS[k], 2 * k - 1, pTotal, fan + rows.SAMPLE));
    },
  };
}

export const riemannTurbulent: RiemannSolverEntry = {
  about: "ideal gases with turbulent energy, which follows its own Hugoniot through a shock",
  model: "k-turbulence",
  serves: () => true,
  solve,
};
