// Names as people type them, and values as messages show them.
import { InputError, type KeyPath } from "./errors";
import { LIMITS } from "./limits";
import { unknownWord } from "./nearest";

export type Mapping = Record<string, unknown>;

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

export function isMapping(value: unknown): value is Mapping {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** The candidate that is `word`, or else the only one that differs from it just in capitals, `_` and `-`. */
export function sameWord(word: string, candidates: readonly string[]): string | undefined {
  if (candidates.includes(word)) return word;
  const plain = (text: string): string =>
    text
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[\s_-]/g, "");
  const matches = candidates.filter((candidate) => plain(candidate) === plain(word));
  return matches.length === 1 ? matches[0] : undefined;
}

export function shown(value: unknown): string {
  if (value === null || value === undefined) return "empty";
  if (isList(value)) return `a list of ${value.length}`;
  if (isMapping(value)) return "a set of keys";
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 57)}...` : value);
  return typeof value === "number" || typeof value === "boolean" ? String(value) : `of type ${typeof value}`;
}

/** What a message calls the value at `path`. */
export function subject(path: KeyPath): string {
  const key = path.findLast((step) => typeof step === "string") ?? "the case";
  return typeof path.at(-1) === "number" ? `an entry of ${key}` : key;
}

export function mustBe(value: unknown, wanted: string, path: KeyPath): InputError {
  return new InputError(`${subject(path)} is ${shown(value)}, but must be ${wanted}`, path);
}

/** The candidate that the user means; `kind` is what the message calls it. */
export function chooseName(kind: string, value: unknown, candidates: readonly string[], path: KeyPath): string {
  const valid = `one of ${candidates.join(", ")}`;
  if (value === undefined) throw new InputError(`${subject(path)} is missing; give ${valid}`, path);
  if (!["string", "number", "boolean"].includes(typeof value)) throw mustBe(value, valid, path);
  const name = sameWord(String(value), candidates);
  if (name === undefined) throw new InputError(unknownWord(kind, String(value), candidates), path);
  return name;
}

/** A copy of a mapping with its keys spelt as in `keys`, and without those left empty. */
export function knownKeys(value: unknown, keys: readonly string[], path: KeyPath): Mapping {
  if (!isMapping(value)) throw mustBe(value, `a set of keys (${keys.join(", ") || "none is defined"})`, path);
  const known: Mapping = {};
  for (const [typed, entry] of Object.entries(value)) {
    if (entry === undefined) continue;
    const key = sameWord(typed, keys);
    if (key === undefined) throw unknownKey(typed, entry, keys, [...path, typed]);
    if (entry === null) continue;
    if (Object.hasOwn(known, key)) throw new InputError(`${key} is given twice; keep one`, [...path, typed]);
    known[key] = entry;
  }
  return known;
}

/** Inside braces, YAML turns a stray comma or a missing space into a key without a value. */
function unknownKey(key: string, entry: unknown, keys: readonly string[], path: KeyPath): InputError {
  const hints: [RegExp, string][] = [
    [/^\d+(e[+-]?\d+)?$/i, "write decimals with a point, not a comma"],
    [/\)/, "put quotes around a formula that has a comma"],
    [/[:=]/, 'write "key: value", with a colon and a space'],
  ];
  const hint = entry === null ? hints.find(([pattern]) => pattern.test(key))?.[1] : undefined;
  return new InputError(hint ? `${shown(key)} stands alone; ${hint}` : unknownWord("key", key, keys), path);
}

/** The entries of a mapping whose keys are names of the user's choice. */
export function namedEntries(value: unknown, path: KeyPath): [string, unknown][] {
  if (!isMapping(value)) throw mustBe(value, "a set of names, each with its value", path);
  if (Object.hasOwn(value, "__proto__")) throw new InputError("choose another name", [...path, "__proto__"]);
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  if (entries.length <= LIMITS.names) return entries;
  throw new InputError(`${subject(path)} has ${entries.length} names, but may have at most ${LIMITS.names}`, path);
}

/** Runs `read`, and gives `path` to an InputError that has none. */
export function at<Result>(path: KeyPath, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError && error.path.length === 0 ? new InputError(error.message, path) : error;
  }
}
