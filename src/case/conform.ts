// Reads what the user wrote against a zod schema: forgiving about spelling, strict about meaning.
import type { z } from "zod";
import { InputError, type KeyPath } from "./errors";
import { type Constants, readNumber } from "./values";
import {
  chooseName,
  isList,
  isMapping,
  knownKeys,
  type Mapping,
  mustBe,
  namedEntries,
  sameWord,
  subject,
} from "./words";

type Schema = z.core.$ZodType;
type Shape = Record<string, Schema>;

function definition(schema: Schema): z.core.$ZodTypes["_zod"]["def"] {
  return (schema as z.core.$ZodTypes)._zod.def;
}

/** The schema of what the user writes, under any optional, default or transform. */
export function bareSchema(schema: Schema): Schema {
  const def = definition(schema);
  if ("innerType" in def) return bareSchema(def.innerType);
  if (def.type === "pipe") return bareSchema(def.in);
  return def.type === "lazy" ? bareSchema(def.getter()) : schema;
}

function chooseValue(value: unknown, choices: readonly unknown[], path: KeyPath): unknown {
  const names = choices.map(String);
  const kind = String(path.findLast((step) => typeof step === "string") ?? "name");
  return choices[names.indexOf(chooseName(kind, value, names, path))];
}

function readBoolean(value: unknown, path: KeyPath): boolean {
  const word = typeof value === "object" ? "" : String(value).trim();
  if (/^(true|yes|on|1)$/i.test(word)) return true;
  if (/^(false|no|off|0)$/i.test(word)) return false;
  throw mustBe(value, "true or false", path);
}

/** The first option that takes the value. Failing all, the complaint of the option that looks most like it. */
function readUnion(options: readonly Schema[], value: unknown, path: KeyPath, constants?: Constants): unknown {
  const kinds = isList(value)
    ? ["array", "tuple"]
    : isMapping(value)
      ? ["object", "record"]
      : [typeof value, ...(typeof value === "string" ? ["enum", "literal"] : [])];
  const alike = (option: Schema): boolean => kinds.includes(definition(bareSchema(option)).type);
  const errors: InputError[] = [];
  for (const option of [...options.filter(alike), ...options.filter((option) => !alike(option))]) {
    try {
      const tidied = tidy(option, value, path, constants);
      check(option, tidied, path);
      return tidied;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error);
    }
  }
  throw errors[0];
}

/** Turns what was typed into what the schema expects, or says why it cannot be. */
function tidy(schema: Schema, value: unknown, path: KeyPath, constants?: Constants): unknown {
  if (value === undefined) return undefined;
  const def = definition(bareSchema(schema));
  const inner = (part: Schema, entry: unknown, key: string | number): unknown =>
    tidy(part, entry, [...path, key], constants);
  const list = (): unknown[] => (isList(value) ? Array.from(value, (entry) => entry ?? null) : [value]);
  switch (def.type) {
    case "number":
      return readNumber(value, path, constants);
    case "boolean":
      return readBoolean(value, path);
    case "string":
      if (["string", "number", "boolean"].includes(typeof value)) return String(value);
      throw mustBe(value, "text", path);
    case "enum":
      return chooseValue(value, Object.values(def.entries), path);
    case "literal":
      return chooseValue(value, def.values, path);
    case "union":
      return readUnion(def.options, value, path, constants);
    case "array":
      if (!isList(value)) return [tidy(def.element, value, path, constants)];
      return list().map((entry, index) => inner(def.element, entry, index));
    case "tuple":
      return list().map((entry, index) => {
        const item = def.items[index] ?? def.rest;
        return item ? inner(item, entry, index) : entry;
      });
    case "record":
      return Object.fromEntries(
        namedEntries(value, path).map(([key, entry]) => [key, inner(def.valueType, entry, key)]),
      );
    case "object": {
      const open = def.catchall && definition(def.catchall).type !== "never" && isMapping(value);
      const keys = Object.keys(def.shape);
      const extra = open ? namedEntries(value, path).flatMap(([key]) => (sameWord(key, keys) ? [] : [key])) : [];
      const given = Object.entries(knownKeys(value, [...keys, ...extra], path));
      return Object.fromEntries(
        given.map(([key, entry]) => [key, inner(keys.includes(key) ? def.shape[key] : def.catchall!, entry, key)]),
      );
    }
    default:
      return value;
  }
}

function describeIssue(issue: z.core.$ZodIssue, path: KeyPath, about?: string): InputError {
  const { input } = issue;
  if (input === undefined && issue.code !== "custom") {
    const choices = issue.code === "invalid_value" ? `; give one of ${issue.values.join(", ")}` : "";
    return new InputError(`${subject(path)}${about ? ` (${about})` : ""} is missing${choices}`, path);
  }
  if (issue.code === "too_small" || issue.code === "too_big") {
    const [bound, closed, open] =
      issue.code === "too_small" ? [issue.minimum, "at least", "above"] : [issue.maximum, "at most", "below"];
    if (typeof input === "number") return mustBe(input, `${issue.inclusive ? closed : open} ${bound}`, path);
    const size = issue.exact ? `${bound}` : `${closed} ${bound}`;
    return mustBe(input, typeof input === "string" ? `of length ${size}` : `a list of ${size}`, path);
  }
  if (issue.code === "invalid_type") {
    return mustBe(input, issue.expected === "int" ? "a whole number" : `of type ${issue.expected}`, path);
  }
  if (issue.code === "not_multiple_of") return mustBe(input, `a multiple of ${issue.divisor}`, path);
  return new InputError(issue.message, path);
}

function check(schema: Schema, value: unknown, path: KeyPath): unknown {
  // Without `jitless`, zod compiles a parser for each object, which costs more than it saves here.
  const result = (schema as z.ZodType).safeParse(value, { reportInput: true, jitless: true });
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const about = issue.path.length === 0 ? (schema as z.ZodType).description : undefined;
  throw describeIssue(issue, [...path, ...(issue.path as KeyPath)], about);
}

/**
 * The value that `schema` makes of `value`, which lies at `path` in the case. Names may be in any letter case, a number
 * may be quoted or be a formula in `constants`, and a lone value stands for a list of one.
 */
export function conform<Type extends z.ZodType>(
  schema: Type,
  value: unknown,
  path: KeyPath,
  constants?: Constants,
): z.output<Type> {
  return check(schema, tidy(schema, value, path, constants), path) as z.output<Type>;
}

/** `conform` for a mapping with the given keys and no others. */
export function conformKeys<Keys extends Shape>(
  shape: Keys,
  value: unknown,
  path: KeyPath,
  constants?: Constants,
): z.output<z.ZodObject<Keys>> {
  const given = knownKeys(value ?? {}, Object.keys(shape), path);
  const result: Mapping = {};
  for (const [key, schema] of Object.entries(shape)) {
    const entry = conform(schema as z.ZodType, given[key], [...path, key], constants);
    if (entry !== undefined) result[key] = entry;
  }
  return result as z.output<z.ZodObject<Keys>>;
}

/** Splits a mapping, or a bare name, into the name under `tag` and the other keys. */
export function splitTag(value: unknown, tag: string, path: KeyPath): { name: unknown; rest: Mapping } {
  if (typeof value === "string") return { name: value, rest: {} };
  if (!isMapping(value)) throw mustBe(value, `a set of keys, with its ${tag}`, path);
  const key = sameWord(tag, Object.keys(value)) ?? tag;
  const { [key]: name, ...rest } = value;
  return { name: name ?? undefined, rest };
}
