// The JSON Schema of a case, for editors. It wants names in their usual spelling, and cannot judge formulas or physics.
import { z } from "zod";
import { exactSpecifications } from "../case/exact-specifications";
import { fieldFileKeys, fieldKeys } from "../case/files/keys";
import { measuredKeys } from "../case/files/measured";
import { LIMITS } from "../case/limits";
import { BOUNDARY_KINDS, gravitySchema, gridKeys, outputKeys, REGION_KEYS, SECTIONS, timeKeys } from "../case/sections";
import { AXES } from "../case/types";
import { DEFAULT_MODEL } from "./check-state";
import { FRACTION_KINDS } from "./composition";
import { equationsOfState } from "./eos";
import { models } from "./models";
import { DEFAULT_METHOD, methods } from "./registry";
import type { Options } from "./types";

export type JsonSchema = z.core.JSONSchema.JSONSchema;

const VALUE: JsonSchema = { anyOf: [{ type: "number" }, { type: "string" }] };
const FIELD: JsonSchema = { anyOf: [VALUE, reference("data")] };

/** What the user may write for a zod schema, taken literally. */
export function plainJsonSchema(schema: z.ZodType): JsonSchema {
  const { $schema, ...rest } = z.toJSONSchema(schema, { target: "draft-7", io: "input", unrepresentable: "any" });
  return rest;
}

/** Adds the shorthands of `conform`: a formula for a number, and a lone value for a list of one. */
function forgiving(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(forgiving);
  if (typeof node !== "object" || node === null) return node;
  const entries = Object.entries(node).map(([key, entry]) => [key, key === "default" ? entry : forgiving(entry)]);
  const schema = Object.fromEntries(entries) as JsonSchema;
  const { description, ...body } = schema;
  const or = (other: unknown): unknown => ({ ...(description && { description }), anyOf: [body, other] });
  if (body.type === "number" || body.type === "integer") return or({ type: "string" });
  const lone = body.type === "array" && (body.minItems ?? 0) <= 1 && body.items && !Array.isArray(body.items);
  if (lone) return or(body.items);
  return body.properties && body.type === "object" ? { additionalProperties: false, ...schema } : schema;
}

function fromZod(schema: z.ZodType): JsonSchema {
  return forgiving(plainJsonSchema(schema)) as JsonSchema;
}

function fromKeys(keys: Options): JsonSchema {
  return fromZod(z.strictObject(keys));
}

function closed(properties: Record<string, JsonSchema>): JsonSchema {
  return { type: "object", properties, additionalProperties: false };
}

function reference(name: string): JsonSchema {
  return { $ref: `#/definitions/${name}` };
}

/** Applies `then` where the key `tag` is `name`, or is left out and `name` is its default. */
function where(tag: string, name: string, fallback: string | undefined, then: JsonSchema): JsonSchema {
  return { if: { properties: { [tag]: { const: name } }, required: name === fallback ? [] : [tag] }, then };
}

/** An entry of a registry, named under `tag`, with that entry's keys; or its bare name. */
function tagged(tag: string, entries: [name: string, keys: Options][], fallback?: string): JsonSchema {
  const names: JsonSchema = { enum: entries.map(([name]) => name) };
  const variants = entries.map(([name, keys]) =>
    where(tag, name, fallback, fromKeys({ [tag]: z.literal(name).optional(), ...keys })),
  );
  const required = fallback === undefined ? [tag] : [];
  return { anyOf: [names, { type: "object", properties: { [tag]: names }, required, allOf: variants }] };
}

/** The parts whose keys depend on the model. */
function modelDefinitions(model: string): Record<string, JsonSchema> {
  const region = {
    where: { ...VALUE, description: REGION_KEYS.where },
    material: { type: "string", description: REGION_KEYS.material } as JsonSchema,
    ...Object.fromEntries(
      FRACTION_KINDS.map((kind) => [
        kind,
        { type: "object", additionalProperties: FIELD, description: REGION_KEYS[kind] },
      ]),
    ),
    ...Object.fromEntries(
      Object.entries(models[model].variables).map(([name, description]) => [name, { ...FIELD, description }]),
    ),
    ...(fromKeys(fieldFileKeys()).properties as Record<string, JsonSchema>),
  };
  const patternProperties = { [`^(${FRACTION_KINDS.join("|")})\\.`]: VALUE };
  const otherwise = { enum: ["outflow", "wall"], description: REGION_KEYS.otherwise };
  const side = reference(`${model}-side`);
  const suitable = Object.entries(equationsOfState).filter(([, eos]) => eos.models.includes(model));
  return {
    [`${model}-eos`]: tagged(
      "type",
      suitable.map(([name, { parameters }]) => [name, parameters]),
    ),
    [`${model}-region`]: { ...closed(region), patternProperties },
    [`${model}-side`]: {
      anyOf: [{ enum: [...BOUNDARY_KINDS] }, { ...closed({ ...region, otherwise }), patternProperties }],
    },
    [`${model}-sides`]: { anyOf: [side, { type: "array", items: side, minItems: 1, maxItems: 2 }] },
  };
}

function modelRules(model: string): JsonSchema {
  const [eos, region, sides] = ["eos", "region", "sides"].map((part) => reference(`${model}-${part}`));
  const parameters = fromKeys(models[model].parameters ?? {});
  const varying = (models[model].fieldParameters ?? []).map((key) => [key, FIELD]);
  return where("model", model, DEFAULT_MODEL, {
    properties: {
      parameters: { ...parameters, properties: { ...parameters.properties, ...Object.fromEntries(varying) } },
      eos,
      materials: { type: "object", additionalProperties: eos, minProperties: 1 },
      initial: { anyOf: [{ type: "array", items: region, minItems: 1, maxItems: LIMITS.regions }, region] },
      boundaries: { anyOf: [closed(Object.fromEntries(AXES.map((axis) => [axis, sides]))), sides] },
    },
  });
}

export function caseJsonSchema(): JsonSchema {
  const optional = (keys: Options): Options => z.object(keys).partial().shape;
  const text: JsonSchema = { type: "string" };
  const general: Partial<Record<string, JsonSchema>> = {
    name: text,
    about: text,
    source: text,
    model: { enum: Object.keys(models) },
    constants: { type: "object", additionalProperties: VALUE },
    data: { type: "object", additionalProperties: { anyOf: [text, reference("data")] } },
    gravity: fromZod(gravitySchema()),
    grid: fromKeys(gridKeys()),
    scheme: tagged(
      "method",
      Object.entries(methods).map(([name, { options }]) => [name, optional(options)]),
      DEFAULT_METHOD,
    ),
    time: fromKeys(timeKeys()),
    output: fromKeys({
      ...outputKeys(),
      measured: z.array(z.union([z.string(), z.object(measuredKeys())])).optional(),
    }),
    exact: tagged(
      "type",
      Object.entries(exactSpecifications).map(([name, { parameters }]) => [name, parameters]),
      "formulas",
    ),
  };
  const sections = Object.entries(SECTIONS).map(([key, description]) => [key, { ...general[key], description }]);
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Hugoniot case",
    ...closed({ $schema: text, ...Object.fromEntries(sections) }),
    required: ["grid", "initial", "time"],
    not: { required: ["eos", "materials"] },
    allOf: Object.keys(models).map(modelRules),
    definitions: Object.assign(
      { data: { anyOf: [{ type: "array" }, fromKeys(fieldKeys())] } },
      ...Object.keys(models).map(modelDefinitions),
    ),
  };
}
