import type { Runtime } from "../../../bindings";
import { conformKeys } from "../../case/conform";
import { InputError } from "../../case/errors";
import type { Eos } from "../../case/types";
import { checkProblem } from "./check";
import { riemannGeneral } from "./general";
import { riemannNewtonianTwoShock, riemannStiffened } from "./stiffened";
import type { Fan, RiemannProblem, RiemannSolverEntry } from "./types";
import { riemannShallowWater } from "./shallow-water";
import { riemannTurbulent } from "./k-turbulence";
import { riemannRelativistic, riemannTwoShock } from "./relativistic";

export type { Fan, RiemannProblem, RiemannState, Side, StarState, WaveKind, WaveSpeeds } from "./types";

/** The first entry that serves a problem solves it, so closed forms come first and approximate solvers last. */
export const riemannSolvers: Record<string, RiemannSolverEntry> = {
  stiffened: riemannStiffened,
  general: riemannGeneral,
  "shallow-water": riemannShallowWater,
  "k-turbulence": riemannTurbulent,
  relativistic: riemannRelativistic,
  "two-shock": riemannTwoShock,
  "newtonian-two-shock": riemannNewtonianTwoShock,
};

/** The names of the solvers for this model and pair of materials, best first. */
export function riemannSolversFor(model: string, left: Eos, right: Eos): string[] {
  return Object.keys(riemannSolvers).filter(
    (name) => riemannSolvers[name].model === model && riemannSolvers[name].serves(left, right),
  );
}

/** Solves a Riemann problem exactly. Bad input gives an InputError. */
export function solveRiemann(runtime: Runtime, problem: RiemannProblem): Fan {
  const checked = checkProblem(problem);
  const { model, left, right } = checked;
  const able = riemannSolversFor(model, left.eos, right.eos);
  const what = `the ${model} model with ${left.eos.type} and ${right.eos.type} materials`;
  if (able.length === 0) throw new InputError(`there is no exact Riemann solver for ${what}`, ["model"]);
  const name = problem.solver ?? able[0];
  if (!able.includes(name)) {
    throw new InputError(`no solver named "${name}" serves ${what}; use ${able.join(" or ")}`, ["solver"]);
  }
  const solver = riemannSolvers[name];
  return solver.solve(runtime, {
    ...checked,
    options: conformKeys(solver.options ?? {}, problem.options, ["options"]),
  });
}
