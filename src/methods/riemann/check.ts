import { closest } from "fastest-levenshtein";
import { z } from "zod";
import { InputError, type KeyPath } from "../../case/errors";
import type { Eos } from "../../case/types";
import { equationsOfState } from "../eos";
import { models } from "../models";
import type { Options } from "../types";
import type { CheckedProblem, CheckedSide, RiemannProblem, Side } from "./types";

const PROBLEM_KEYS = ["model", "left", "right", "eos", "parameters", "solver", "options"];

function refuse(path: KeyPath, problem: string): never {
  throw new InputError(path.length > 0 ? `${path.join(".")}: ${problem}` : problem, path);
}

function refuseUnknown(path: KeyPath, noun: string, word: unknown, known: string[]): never {
  const hint = known.length > 0 ? `did you mean "${closest(String(word), known)}"? Known: ${known.join(", ")}` : "";
  refuse(path, `unknown ${noun} "${String(word)}"; ${hint || "none is taken here"}`);
}

function lookUp<Entry>(registry: Record<string, Entry>, name: string, noun: string, path: KeyPath): Entry {
  return Object.hasOwn(registry, name) ? registry[name] : refuseUnknown(path, noun, name, Object.keys(registry));
}

function requireObject(value: unknown, path: KeyPath, example: string): void {
  if (typeof value !== "object" || value === null || Array.isArray(value)) refuse(path, `expected ${example}`);
}

const NO_OPTIONS: Options = {};
const schemas = new WeakMap<Options, z.ZodType<Record<string, unknown>>>();

/** The given values, checked and with defaults filled in. */
export function checkOptions(options = NO_OPTIONS, given: object = {}, path: KeyPath): Record<string, unknown> {
  requireObject(given, path, "an object");
  for (const key of Object.keys(given)) lookUp(options, key, "key", path);
  if (!schemas.has(options)) schemas.set(options, z.object(options));
  const { data, error } = schemas.get(options)!.safeParse(given);
  return data ?? refuse([...path, ...(error!.issues[0].path as KeyPath)], error!.issues[0].message);
}

function checkEos(eos: Eos | undefined, model: string, path: KeyPath): Eos {
  requireObject(eos, path, 'an equation of state, such as { type: "ideal", gamma: 1.4 }');
  const { type, ...parameters } = eos!;
  const entry = lookUp(equationsOfState, type, "equation of state", [...path, "type"]);
  if (!entry.models.includes(model)) refuse(path, `the ${type} EOS is for ${entry.models.join(", ")}, not ${model}`);
  return { type, ...checkOptions(entry.parameters, parameters, path) };
}

function checkSide(
  problem: RiemannProblem,
  side: Side,
  name: string,
  parameters: Record<string, unknown>,
): CheckedSide {
  const model = models[name];
  requireObject(problem[side], [side], "a state, such as { rho: 1, u: 0, p: 1 }");
  const { eos: ownEos, ...given } = problem[side];
  const other = problem[side === "left" ? "right" : "left"];
  const vacuum = given.rho === 0;
  const fallback = problem.eos ?? (vacuum ? other?.eos : undefined) ?? model.defaultEos?.(parameters);
  const eos = checkEos(ownEos ?? fallback, name, ownEos || !fallback ? [side, "eos"] : ["eos"]);

  const state: Record<string, number> = { u: 0, v: 0, w: 0 };
  const known = Object.keys(model.variables);
  for (const [variable, value] of Object.entries(given)) {
    if (value === undefined) continue;
    if (typeof value !== "number" || !Number.isFinite(value)) {
      refuse([side, variable], `expected a finite number, not ${typeof value === "number" ? value : typeof value}`);
    }
    // A passive variable has a value on both sides; one that stands alone is a slip of the pen.
    if (!known.includes(variable) && other?.[variable] === undefined && other?.rho !== 0) {
      refuseUnknown([side], "variable", variable, known);
    }
    state[variable] = value;
  }
  if (vacuum) {
    if (state.p) refuse([side, "p"], `a vacuum (rho = 0) has no pressure, but p is ${state.p}`);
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
  requireObject(problem, [], "a Riemann problem, { left, right }");
  for (const key of Object.keys(problem)) if (!PROBLEM_KEYS.includes(key)) refuseUnknown([], "key", key, PROBLEM_KEYS);
  const model = problem.model ?? "euler";
  const entry = lookUp(models, model, "model", ["model"]);
  const parameters = checkOptions(entry.parameters, problem.parameters, ["parameters"]);
  const [left, right] = (["left", "right"] as const).map((side) => checkSide(problem, side, model, parameters));
  if (left.state.rho === 0 && right.state.rho === 0) refuse([], "both sides are vacuum; give one a density above 0");
  return { model, left, right, parameters };
}
