// Cases from text, from the built-in catalogue and from objects, with the user's settings laid over them.
import { builtInCase } from "../case/built-in";
import { conform, splitTag } from "../case/conform";
import { InputError } from "../case/errors";
import type { Files } from "../case/files/source";
import { plainLines } from "../case/lines";
import { blameOverride, locateError } from "../case/locate";
import { entryAt, keyIn, parseOverride, withOverride } from "../case/overrides";
import type { Case } from "../case/types";
import { readConstants } from "../case/values";
import { isMapping, sameWord } from "../case/words";
import { readYaml } from "../case/yaml";
import { DEFAULT_METHOD, methods } from "./registry";
import { resolveCase } from "./resolve";

export { describeError, locateError } from "../case/locate";

export interface ParseOptions {
  /** Names the text in errors, and the case if it has no name. */
  file?: string;
  /** `key.path=value` settings. */
  overrides?: readonly string[];
  /** The contents of the data files that the case names. */
  files?: Files;
}

/** `input` without the scheme options that `method` would refuse, if that is not its own method. */
function keepOptionsOf(method: string, input: unknown): unknown {
  const scheme = entryAt(input, "scheme");
  if (!isMapping(input) || !isMapping(scheme)) return input;
  const { name = DEFAULT_METHOD, rest } = splitTag(scheme, "method", ["scheme"]);
  if (sameWord(String(name), [method])) return input;
  const { options } = methods[method];
  const constants = readConstants(entryAt(input, "constants") ?? {});
  const kept = Object.entries(rest).filter(([typed, value]) => {
    const key = sameWord(typed, Object.keys(options));
    try {
      return key !== undefined && conform(options[key], value, [], constants) !== undefined;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
  return { ...input, [keyIn(input, "scheme")]: Object.fromEntries(kept) };
}

/** A copy of a case, not yet checked, with `key.path=value` settings applied in order. */
export function applyOverrides(input: unknown, overrides: readonly string[] = []): unknown {
  const settings = overrides.map(parseOverride);
  const chosen = settings.findLast(({ path }) => path.join(".").toLowerCase() === "scheme.method");
  const method = chosen && sameWord(String(chosen.value ?? DEFAULT_METHOD), Object.keys(methods));
  return settings.reduce(withOverride, method ? keepOptionsOf(method, input) : input);
}

/** Reads and checks a case in YAML or JSON. Its InputErrors have a `file` and a `line`. */
export function parseCase(text: string, { file, overrides = [], files }: ParseOptions = {}): Case {
  // A malformed setting is not the file's fault.
  overrides.forEach(parseOverride);
  try {
    const input = readYaml(plainLines(text));
    if (!isMapping(input)) {
      const error = new InputError('this is not a case, which has lines such as "grid: { cells: [400] }"');
      throw Object.assign(error, { line: 1 });
    }
    const stem = file?.replace(/^.*[\\/]/, "").replace(/\.[^.]*$/, "");
    const named = { ...input, [keyIn(input, "name")]: entryAt(input, "name") ?? stem };
    return resolveCase(applyOverrides(named, overrides), files);
  } catch (error) {
    locateError(error, text, file, overrides);
    if (error instanceof InputError) error.file ??= file;
    throw error;
  }
}

/** The checked case for a built-in id or a case object. */
export function loadCase(source: string | object, overrides: readonly string[] = []): Case {
  if (typeof source === "string") {
    const { id, text } = builtInCase(source);
    return parseCase(text, { file: `${id}.yaml`, overrides });
  }
  try {
    return resolveCase(applyOverrides(source, overrides));
  } catch (error) {
    blameOverride(error, overrides);
    throw error;
  }
}
