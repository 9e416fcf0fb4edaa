// From a case as the user wrote it to a checked case with every default filled in.
import { z } from "zod";
import { conform, conformKeys, splitTag } from "../case/conform";
import { InputError } from "../case/errors";
import { exactSpecifications } from "../case/exact-specifications";
import type { Files } from "../case/files/source";
import { resolveBoundaries } from "../case/resolve-boundaries";
import { type DataSetting, nameData, resolveData } from "../case/resolve-data";
import { checkOnePerAxis, resolveGrid } from "../case/resolve-grid";
import { resolveRecords } from "../case/resolve-records";
import { resolveOutput, resolveTime } from "../case/resolve-time";
import { gravitySchema, SECTIONS } from "../case/sections";
import type { Case, Eos, ExactSpecification, Scheme } from "../case/types";
import { readConstants, readValue } from "../case/values";
import { at, chooseName, isMapping, knownKeys, type Mapping, namedEntries, sameWord } from "../case/words";
import { statesOf } from "./cells/storage";
import { resolveEos, resolveModel } from "./check-state";
import { fractionKinds } from "./composition";
import { models } from "./models";
import { alternatives } from "./options";
import { DEFAULT_METHOD, methods } from "./registry";
import { compositionKeys } from "./resolve-composition";
import { boundaryStates, resolveInitial } from "./resolve-states";

export type { CaseInput } from "../case/input";

function resolveMaterials(
  { eos, materials }: Mapping,
  { model, parameters = {}, constants }: Pick<Case, "model" | "parameters" | "constants">,
  files?: Files,
): Pick<Case, "eos" | "materials"> {
  const read = (input: unknown, ...path: string[]): Eos => resolveEos(input, model, path, constants, files);
  if (materials === undefined) {
    return { eos: read(eos ?? models[model].defaultEos?.(parameters), "eos") };
  }
  if (eos !== undefined) throw new InputError("both eos and materials are given; keep one", ["materials"]);
  const entries = namedEntries(materials, ["materials"]);
  if (entries.length === 0) throw new InputError("materials is empty; name at least one, with its EOS", ["materials"]);
  return {
    materials: Object.fromEntries(entries.map(([name, entry]) => [name, read(entry, "materials", name)])),
  };
}

/** The model's parameters, of which those that vary in space may be data. */
function resolveParameters(input: unknown, model: string, flow: DataSetting, files?: Files): Mapping {
  const { parameters = {}, fieldParameters = [] } = models[model];
  const given = knownKeys(input ?? {}, Object.keys(parameters), ["parameters"]);
  for (const key of fieldParameters) given[key] = nameData(given[key], key, ["parameters", key], flow, files);
  const read: Mapping = conformKeys(parameters, given, ["parameters"], flow.constants);
  for (const key of fieldParameters) read[key] = readValue(read[key], ["parameters", key], flow);
  return read;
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

/** Whether a scheme, not yet checked, names a method that keeps materials apart. */
function isSharp(scheme: unknown): boolean {
  const method = sameWord(String(splitTag(scheme ?? {}, "method", ["scheme"]).name), Object.keys(methods));
  return method !== undefined && !methods[method].mixes;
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
export function resolveCase(input: unknown, files?: Files): Case {
  const given = knownKeys(withoutSchemaLink(input), Object.keys(SECTIONS), []);
  const text = (key: string): string | undefined => conform(z.string().optional(), given[key], [key]);
  const model = resolveModel(given.model);
  const constants = given.constants === undefined ? undefined : readConstants(given.constants);
  const grid = resolveGrid(given.grid, constants);
  // States and parameters add the data that they give in place.
  const data = resolveData(given.data, { grid, constants }, files);
  const read = resolveParameters(given.parameters, model, { grid, constants, data }, files);
  const physics = { model, constants, parameters: models[model].parameters && read };
  const setting = {
    ...physics,
    ...resolveMaterials(given, physics, files),
    grid,
    data,
    files,
    sharp: isSharp(given.scheme),
  };
  const fields = [...Object.keys(models[model].variables), "e", "c", ...compositionKeys(setting)];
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
    output: resolveRecords(resolveOutput(given.output, time, constants), grid, { fields, files }),
    exact: given.exact === undefined ? undefined : resolveExact(given.exact, setting),
  });
  if (Object.keys(data).length === 0) delete flow.data;
  return withScheme(flow, given.scheme);
}

/** A checked case with this `scheme` section, whose defaults are filled in. */
export function withScheme(flow: Case, input: unknown): Case {
  const scheme = readScheme(input, flow);
  checkMixing(flow);
  return { ...flow, scheme: at(["scheme"], () => methods[scheme.method].resolve({ ...flow, scheme })) };
}
