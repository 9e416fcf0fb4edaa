import type * as Water from "../../../assembly/modules/shallow-water-riemann";
import * as rows from "../../../assembly/riemann/shallow-water/rows";
import type { Runtime } from "../../../bindings";
import { InputError } from "../../case/errors";
import { Column } from "./column";
import { checkSpeed, describeFan, sideNumber } from "./fan-block";
import type { CheckedProblem, Fan, RiemannSolverEntry, WaveKind } from "./types";

const OFFSETS = [rows.LEFT, rows.RIGHT];

function depthsOf({ left, right, parameters: { bottom } }: CheckedProblem): number[] {
  const depths = [left, right].map(({ state: { rho, h, level } }) => {
    if (level === undefined) return rho ?? h;
    if (typeof bottom === "number") return Math.max(level - bottom, 0);
    throw new InputError("a Riemann problem has a flat bed; give depths in place of level", ["parameters", "bottom"]);
  });
  if (Math.max(...depths) === 0) throw new InputError("both sides are dry; give one a depth above 0");
  return depths;
}

function solve(runtime: Runtime, problem: CheckedProblem): Fan {
  const { left, right } = problem;
  const g = left.eos.g as number;
  if (right.eos.g !== g) throw new InputError(`g is ${g} on the left, and must be so on the right`, ["right", "eos"]);
  const states = [left.state, right.state];
  const depths = depthsOf(problem);
  const outerSpeeds = depths.map((depth) => Math.sqrt(g * depth));
  const column = new Column<typeof Water>(runtime, "shallow-water-riemann", rows.FAN_ROWS);
  OFFSETS.forEach((side, k) => {
    column.set(side + rows.SIDE_WAVE_SPEED, outerSpeeds[k]);
    column.set(side + rows.SIDE_U, states[k].u);
  });
  column.run((kernel, fan) => kernel.solveWaterFan(fan));

  const [heads, tails, edges] = [rows.HEAD, rows.TAIL, rows.STAR_U].map((row) =>
    OFFSETS.map((side) => column.get(side + row)),
  );
  const depthOf = (c: number): number => depths[outerSpeeds.indexOf(c)] ?? (c * c) / g;
  const thrust = (depth: number): number => 0.5 * g * depth * depth;
  const middleSpeed = column.get(rows.STAR_WAVE_SPEED);
  const middle = depthOf(middleSpeed);
  const waves = outerSpeeds.map((c): WaveKind => (c === 0 ? "none" : middleSpeed > c ? "shock" : "rarefaction"));
  const [vacuum, iterations] = [middleSpeed === 0, column.get(rows.ITERATIONS)];
  return {
    ...describeFan({ vacuum, p: thrust(middle), densities: [middle, middle], edges, heads, tails, waves, iterations }),

    at(xi) {
      checkSpeed(xi);
      column.run((kernel, fan) => kernel.sampleWaterFan(fan, xi));
      const c = column.get(rows.SAMPLE_WAVE_SPEED);
      const rho = depthOf(c);
      const v = rho > 0 ? states[xi <= edges[0] ? 0 : 1].v : 0;
      return { rho, u: column.get(rows.SAMPLE_U), v, p: thrust(rho), c };
    },

    waveCurve(side, p) {
      const k = sideNumber(side);
      if (waves[k] === "none") return NaN;
      const c = Math.sqrt(Math.sqrt(2 * g * p));
      return states[k].u + (2 * k - 1) * column.run((kernel) => kernel.waterGain(outerSpeeds[k], c));
    },
  };
}

export const riemannShallowWater: RiemannSolverEntry = {
  about: "bores, fans and dry beds on a flat bottom",
  model: "shallow-water",
  serves: () => true,
  solve,
};
