// Equations of state as users give them, and the states that they allow.
import { conformKeys, splitTag } from "../case/conform";
import { InputError, type KeyPath } from "../case/errors";
import { withTableFile } from "../case/files/eos-table";
import type { Files } from "../case/files/source";
import { describePoint, uncoveredError } from "../case/initial";
import type { Case, Eos, State } from "../case/types";
import type { Constants } from "../case/values";
import { chooseName, isMapping, knownKeys } from "../case/words";
import { compositionFault, fractionKinds } from "./composition";
import { eosOfState, equationsOfState } from "./eos";
import { models } from "./models";
import type { Point, StateFault } from "./types";

type Physics = Pick<Case, "model" | "parameters" | "eos" | "materials">;

export const DEFAULT_MODEL = "euler";

export function resolveModel(input: unknown, path: KeyPath = ["model"]): string {
  return chooseName("model", input ?? DEFAULT_MODEL, Object.keys(models), path);
}

/** A checked EOS that suits `model`, with its defaults filled in. */
export function resolveEos(
  input: unknown,
  model: string,
  path: KeyPath = ["eos"],
  constants?: Constants,
  files?: Files,
): Eos {
  const types = Object.keys(equationsOfState);
  const suitable = types.filter((type) => equationsOfState[type].models.includes(model));
  if (input === undefined || input === null) {
    throw new InputError(
      `the equation of state is missing; give its type (${suitable.join(", ")}) and parameters`,
      path,
    );
  }
  const { name, rest } = splitTag(withTableFile(input, path, files), "type", path);
  if (name === undefined && isMapping(input)) {
    // A misspelt `type` should be named as such.
    knownKeys(
      input,
      [...new Set(["type", ...suitable.flatMap((type) => Object.keys(equationsOfState[type].parameters))])],
      path,
    );
  }
  const type = chooseName("EOS", name, name === undefined ? suitable : types, [...path, "type"]);
  if (!suitable.includes(type)) {
    const message = `the ${type} EOS does not suit the ${model} model; use one of ${suitable.join(", ")}`;
    throw new InputError(message, [...path, "type"]);
  }
  const entry = equationsOfState[type];
  const given = conformKeys(entry.parameters, rest, path, constants);
  return { type, ...(entry.resolve?.(given, path, (inner, at) => resolveEos(inner, model, at, constants)) ?? given) };
}

/** Why `point`, the value of `state` somewhere, is unphysical, if it is. */
export function stateFault(flow: Physics, state: State, point: Point): StateFault | undefined {
  for (const variable in point) {
    const value = point[variable];
    if (value !== undefined && !Number.isFinite(value)) {
      return { variable, problem: `${variable} is ${value}, but must be a finite number` };
    }
  }
  const here = fractionKinds(state).length > 0 ? { ...state, ...point } : state;
  return (
    compositionFault(flow, here) ?? models[flow.model].checkState(point, eosOfState(flow, here), flow.parameters ?? {})
  );
}

/** Throws an InputError if `point`, the value of an initial region at `position`, is unphysical, or `region` is -1. */
export function checkRegionPoint(flow: Case, region: number, point: Point, position: ArrayLike<number>): void {
  if (region < 0) throw uncoveredError(flow, position);
  const fault = stateFault(flow, flow.initial[region], point);
  if (!fault) return;
  throw new InputError(`at ${describePoint(flow, position)}, ${fault.problem}`, ["initial", region, fault.variable]);
}
