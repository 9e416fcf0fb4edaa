import { conformKeys } from "../../case/conform";
import { InputError, type KeyPath } from "../../case/errors";
import { nearestWord, unknownWord } from "../../case/nearest";
import { isMapping } from "../../case/words";
import { resolveEos, resolveModel } from "../check-state";
import { vacuumPressure } from "../eos";
import { models } from "../models";
import type { CheckedProblem, CheckedSide, RiemannProblem, Side } from "./types";

const PROBLEM_KEYS = ["model", "left", "right", "eos", "parameters", "solver", "options"];
const MASS_FRACTION = /^Y/;

function refuse(path: KeyPath, problem: string): never {
  throw new InputError(path.length > 0 ? `${path.join(".")}: ${problem}` : problem, path);
}

function checkSide(
  problem: RiemannProblem,
  side: Side,
  name: string,
  parameters: Record<string, unknown>,
): CheckedSide {
  const model = models[name];
  if (!isMapping(problem[side] as unknown)) refuse([side], "expected a state, such as { rho: 1, u: 0, p: 1 }");
  const { eos: ownEos, ...given } = problem[side];
  const other = problem[side === "left" ? "right" : "left"];
  const vacuum = given.rho === 0;
  const fallback = problem.eos ?? (vacuum ? other?.eos : undefined) ?? model.defaultEos?.(parameters);
  const eos = resolveEos(ownEos ?? fallback, name, ownEos || !fallback ? [side, "eos"] : ["eos"]);

  const state: Record<string, number> = { u: 0, v: 0, w: 0 };
  const known = Object.keys(model.variables);
  for (const [variable, value] of Object.entries(given)) {
    // Any model may be told that a velocity is zero.
    if (value === undefined || (value === 0 && variable in state)) continue;
    if (MASS_FRACTION.test(variable)) {
      if (other?.[variable] === undefined && other?.rho !== 0) refuse([side, variable], "give it on both sides");
    } else if (!known.includes(variable)) refuse([side], unknownWord("variable", variable, known));
    if (typeof value !== "number" || !Number.isFinite(value)) {
      refuse([side, variable], `expected a finite number, not ${typeof value === "number" ? value : typeof value}`);
    }
    state[variable] = value;
  }
  if (vacuum) {
    if (state.p && state.p !== vacuumPressure(eos)) {
      refuse([side, "p"], `a vacuum (rho = 0) has no pressure, but p is ${state.p}`);
    }
    return { state, eos };
  }
  // Beside p, T is a mere label, as in published tables.
  if ("p" in state) delete state.T;
  const variables = Object.keys(state).filter((variable) => known.includes(variable));
  const fault = model.checkVariables(variables, eos) ?? model.checkState(state, eos, parameters);
  return fault ? refuse([side, fault.variable], fault.problem) : { state, eos };
}

/** Everything but the solver's own options. */
export function checkProblem(problem: RiemannProblem): Omit<CheckedProblem, "options"> {
  if (!isMapping(problem as unknown)) refuse([], "expected a Riemann problem, { left, right }");
  // A problem may bring notes of its own along, such as its place in a case; only a slip for a real key is refused.
  for (const key of Object.keys(problem)) {
    const meant = PROBLEM_KEYS.includes(key) ? undefined : nearestWord(key, PROBLEM_KEYS);
    if (meant?.[0] === key.charAt(0).toLowerCase()) refuse([], unknownWord("key", key, PROBLEM_KEYS));
  }
  const model = resolveModel(problem.model);
  const parameters = conformKeys(models[model].parameters ?? {}, problem.parameters, ["parameters"]);
  const [left, right] = (["left", "right"] as const).map((side) => checkSide(problem, side, model, parameters));
  if (left.state.rho === 0 && right.state.rho === 0) refuse([], "both sides are vacuum; give one a density above 0");
  return { model, left, right, parameters };
}
