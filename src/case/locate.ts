// Where in the user's text an error lies.
import { plainLines } from "./lines";
import { InputError } from "./errors";
import { type Override, parseOverride } from "./overrides";
import { sameWord } from "./words";
import { lineOf } from "./yaml";

/** Gives an InputError the setting that caused it as its `file`, if one did. */
export function blameOverride(error: unknown, overrides: readonly string[]): void {
  if (!(error instanceof InputError) || error.file !== undefined || error.path.length === 0) return;
  const overlaps = ({ path }: Override): boolean =>
    path.slice(0, error.path.length).every((step, depth) => sameWord(String(step), [String(error.path[depth])]));
  const culprit = overrides.map(parseOverride).findLast(overlaps);
  if (culprit) error.file = `--set ${culprit.text}`;
}

/** Sets the `file` and `line` of an InputError about the case in `text`, unless it has them. Returns the error. */
export function locateError<Thrown>(
  error: Thrown,
  text: string,
  file?: string,
  overrides: readonly string[] = [],
): Thrown {
  blameOverride(error, overrides);
  if (!(error instanceof InputError) || error.file !== undefined || error.path.length === 0) return error;
  error.file = file;
  error.line ??= lineOf(plainLines(text), error.path);
  return error;
}

/** `file:line: key.path: message`, without the parts that are not known. */
export function describeError(error: unknown): string {
  if (!(error instanceof InputError)) return error instanceof Error ? error.message : String(error);
  const { file, line, path, message } = error;
  const place = line === undefined ? file : file === undefined ? `line ${line}` : `${file}:${line}`;
  const key = path.join(".").slice(0, 200);
  return [place, message.startsWith(`${key}: `) ? "" : key, message].filter(Boolean).join(": ");
}
