// The states of a case: its initial regions and its prescribed boundaries.
import { InputError, type KeyPath } from "../case/errors";
import { evaluateState, stateFormulas } from "../case/initial";
import { LIMITS } from "../case/limits";
import type { StateReader } from "../case/resolve-boundaries";
import type { PrescribedBoundary, Region } from "../case/types";
import { readValue } from "../case/values";
import { chooseName, isList, knownKeys, type Mapping, mustBe } from "../case/words";
import { stateFault } from "./check-state";
import { eosOfState } from "./eos";
import { models } from "./models";
import { compositionKeys, resolveComposition } from "./resolve-composition";
import {
  checkRows,
  FILE_KEYS,
  separateMaterials,
  type StateSetting as Setting,
  withStateData,
} from "./resolve-state-data";

function stateKeys(flow: Setting, onBoundary: boolean): string[] {
  const variables = Object.keys(models[flow.model].variables);
  return [
    "where",
    ...(onBoundary ? ["otherwise"] : []),
    "material",
    ...variables,
    ...compositionKeys(flow),
    ...FILE_KEYS,
  ];
}

function resolveMaterial(input: unknown, { materials }: Setting, path: KeyPath): string | undefined {
  if (!materials) {
    if (input === undefined) return undefined;
    throw new InputError("a material is named, but the case has no materials; list them in place of eos", path);
  }
  const names = Object.keys(materials);
  return chooseName("material", input ?? (names.length === 1 ? names[0] : undefined), names, path);
}

function checkedState(given: Mapping, path: KeyPath, flow: Setting, onBoundary: boolean): PrescribedBoundary {
  const { where, otherwise, material, ...variables } = given;
  for (const key of compositionKeys(flow)) delete variables[key];
  const read = (key: string, value: unknown) => readValue(value, [...path, key], flow, { time: onBoundary });
  const state: PrescribedBoundary = {};
  if (where !== undefined) state.where = String(read("where", typeof where === "boolean" ? Number(where) : where));
  if (otherwise !== undefined) {
    const here = [...path, "otherwise"];
    if (where === undefined) throw new InputError('"otherwise" needs a "where" that says where the state holds', here);
    state.otherwise = chooseName("boundary", otherwise, ["outflow", "wall"], here) as "outflow" | "wall";
  }
  const composition = resolveComposition(given, flow, path, onBoundary);
  Object.assign(state, composition);
  const name = composition ? undefined : resolveMaterial(material, flow, [...path, "material"]);
  if (name !== undefined) state.material = name;
  for (const [key, value] of Object.entries(variables)) state[key] = read(key, value);

  // A state that varies is checked where it is sampled.
  const formulas = stateFormulas(state, flow);
  const uniform = [...formulas.values()].every((formula) => formula.uses.size === 0);
  const fault =
    models[flow.model].checkVariables(Object.keys(variables), eosOfState(flow, state)) ??
    (uniform ? stateFault(flow, state, evaluateState(formulas, [])) : undefined);
  if (fault) throw new InputError(fault.problem, [...path, fault.variable]);
  return state;
}

/** One state, unless a file's materials must be set apart. */
function resolveStates(input: unknown, path: KeyPath, flow: Setting, onBoundary: boolean): PrescribedBoundary[] {
  const known = knownKeys(input, stateKeys(flow, onBoundary), path);
  const [given, rows] = withStateData(known, path, flow);
  const parts = flow.sharp && "file" in known && !onBoundary ? separateMaterials(given, flow) : [given];
  const states = parts.map((part) => checkedState(part, path, flow, onBoundary));
  if (rows) for (const state of states) checkRows(rows, state, flow, path);
  return states;
}

export function resolveInitial(input: unknown, flow: Setting): Region[] {
  const path = ["initial"];
  if (input === undefined)
    throw new InputError("initial is missing; give a list of regions, each with its state", path);
  if (!isList(input)) return resolveStates(input, path, flow, false);
  if (input.length < 1 || input.length > LIMITS.regions) throw mustBe(input, `a list of 1 to ${LIMITS.regions}`, path);
  return Array.from(input).flatMap((region, index) => resolveStates(region, [...path, index], flow, false));
}

export function boundaryStates(flow: Setting): StateReader {
  return { keys: stateKeys(flow, true), read: (input, path) => resolveStates(input, path, flow, true)[0] };
}
