// From a case as the user wrote it to a checked case with every default filled in.
import { z } from "zod";
import { conform, conformKeys, splitTag } from "../case/conform";
import { InputError } from "../case/errors";
import { exactSpecifications } from "../case/exact-specifications";
import { resolveBoundaries } from "../case/resolve-boundaries";
import { checkOnePerAxis, resolveGrid } from "../case/resolve-grid";
import { resolveOutput, resolveTime } from "../case/resolve-time";
import { gravitySchema, SECTIONS } from "../case/sections";
import type { Case, ExactSpecification, Scheme } from "../case/types";
import { readConstants, readValue } from "../case/values";
import { at, chooseName, isMapping, knownKeys, type Mapping, namedEntries } from "../case/words";
import { statesOf } from "./cells/storage";
import { resolveEos, resolveModel } from "./check-state";
import { fractionKinds } from "./composition";
import { models } from "./models";
import { alternatives } from "./options";
import { DEFAULT_METHOD, methods } from "./registry";
import { boundaryStates, resolveInitial } from "./resolve-states";

export type { CaseInput } from "../case/input";

function resolveMaterials(
  { eos, materials }: Mapping,
  { model, parameters = {}, constants }: Pick<Case, "model" | "parameters" | "constants">,
): Pick<Case, "eos" | "materials"> {
  if (materials === undefined) {
    return { eos: resolveEos(eos ?? models[model].defaultEos?.(parameters), model, ["eos"], constants) };
  }
  if (eos !== undefined) throw new InputError("both eos and materials are given; keep one", ["materials"]);
  const entries = namedEntries(materials, ["materials"]);
  if (entries.length === 0) throw new InputError("materials is empty; name at least one, with its EOS", ["materials"]);
  return {
    materials: Object.fromEntries(
      entries.map(([name, entry]) => [name, resolveEos(entry, model, ["materials", name], constants)]),
    ),
  };
}

/** The scheme's options as far as the user gave them. */
function readScheme(input: unknown, flow: Case): Scheme {
  const { name, rest } = splitTag(input ?? {}, "method", ["scheme"]);
  const names = Object.keys(methods);
  const wanted = name ?? names.find((method) => methods[method].isDefaultFor?.(flow)) ?? DEFAULT_METHOD;
  const method = chooseName("method", wanted, names, ["scheme", "method"]);
  const { options } = methods[method];
  const given = knownKeys(rest, ["method", ...Object.keys(options)], ["scheme"]);
  const scheme: Scheme = { method };
  for (const [key, value] of Object.entries(given)) {
    if (key === "method") throw new InputError("method is given twice; keep one", ["scheme", key]);
    scheme[key] = conform(options[key], value, ["scheme", key], flow.constants);
  }
  return scheme;
}

function resolveExact(input: unknown, flow: Pick<Case, "grid" | "constants">): ExactSpecification {
  const { name, rest } = splitTag(input, "type", ["exact"]);
  const type = chooseName("exact solution", name ?? "formulas", Object.keys(exactSpecifications), ["exact", "type"]);
  const { parameters } = exactSpecifications[type];
  knownKeys(rest, ["type", ...Object.keys(parameters)], ["exact"]);
  const given: Mapping = conformKeys(parameters, rest, ["exact"], flow.constants);
  if (type !== "formulas") return { type, ...given };
  const fields = Object.entries(given).map(([key, value]) => [
    key,
    readValue(value, ["exact", key], flow, { time: true }),
  ]);
  if (fields.length === 0) throw new InputError("exact is empty; give a formula for at least one field", ["exact"]);
  return { type, ...Object.fromEntries(fields) };
}

function checkMixing(flow: Case): void {
  const { method } = flow.scheme;
  if (methods[method].mixes || statesOf(flow).every((state) => fractionKinds(state).length === 0)) return;
  const able = alternatives(Object.keys(methods).filter((name) => methods[name].mixes));
  throw new InputError(`${method} takes no state that mixes materials; use ${able}`, ["scheme", "method"]);
}

/** In JSON, `$schema` tells an editor where the JSON Schema is. */
function withoutSchemaLink(input: unknown): unknown {
  return isMapping(input) ? { ...input, $schema: undefined } : input;
}

function inSectionOrder(flow: Case): Case {
  const keys = (Object.keys(SECTIONS) as (keyof Case)[]).filter((key) => flow[key] !== undefined);
  return Object.fromEntries(keys.map((key) => [key, flow[key]])) as unknown as Case;
}

/** Checks a case and fills in its defaults, or throws an InputError. A resolved case resolves to itself. */
export function resolveCase(input: unknown): Case {
  const given = knownKeys(withoutSchemaLink(input), Object.keys(SECTIONS), []);
  const text = (key: string): string | undefined => conform(z.string().optional(), given[key], [key]);
  const model = resolveModel(given.model);
  const constants = given.constants === undefined ? undefined : readConstants(given.constants);
  const declared = models[model].parameters;
  const read: Mapping = conformKeys(declared ?? {}, given.parameters, ["parameters"], constants);
  const physics = { model, constants, parameters: declared && read };
  const setting = { ...physics, ...resolveMaterials(given, physics), grid: resolveGrid(given.grid, constants) };
  for (const key of models[model].fieldParameters ?? []) read[key] = readValue(read[key], ["parameters", key], setting);
  const gravity = conform(gravitySchema().optional(), given.gravity, ["gravity"], constants);
  if (gravity) checkOnePerAxis(gravity, setting.grid.cells.length, ["gravity"]);
  const time = resolveTime(given.time, constants);

  const flow = inSectionOrder({
    ...setting,
    name: text("name")?.trim() || "case",
    about: text("about"),
    source: text("source"),
    gravity,
    initial: resolveInitial(given.initial, setting),
    boundaries: resolveBoundaries(given.boundaries, setting.grid, boundaryStates(setting)),
    scheme: { method: DEFAULT_METHOD },
    time,
    output: resolveOutput(given.output, time, constants),
    exact: given.exact === undefined ? undefined : resolveExact(given.exact, setting),
  });
  return withScheme(flow, given.scheme);
}

/** A checked case with this `scheme` section, whose defaults are filled in. */
export function withScheme(flow: Case, input: unknown): Case {
  const scheme = readScheme(input, flow);
  checkMixing(flow);
  return { ...flow, scheme: at(["scheme"], () => methods[scheme.method].resolve({ ...flow, scheme })) };
}
