// Numbers and formulas as people type them.
import { InputError, type KeyPath } from "./errors";
import { parseFormula } from "./formula";
import { parseCaseFormula } from "./position";
import type { Case, Value } from "./types";
import { at, mustBe, namedEntries, shown } from "./words";

export type Constants = Record<string, number>;

/** The number that `text` spells, which may have Fortran's exponent or a typeset minus. */
function literal(text: string, path: KeyPath): number | undefined {
  const plain = text.trim().replaceAll("\u2212", "-");
  if (/^[+-]?\d+,\d+([ed][+-]?\d+)?$/i.test(plain)) {
    throw new InputError(`${shown(text)} has a comma; write decimals with a point, and a list in brackets`, path);
  }
  return /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i.test(plain) ? Number(plain.replace(/d/i, "e")) : undefined;
}

/** A finite number, from a number or a constant formula. */
export function readNumber(value: unknown, path: KeyPath, constants: Constants = {}): number {
  const number =
    typeof value === "string" && value.trim() !== ""
      ? (literal(value, path) ?? at(path, () => parseFormula(value, [], constants).evaluate([])))
      : value;
  if (typeof number !== "number") throw mustBe(value, "a number", path);
  if (!Number.isFinite(number)) throw mustBe(value, "a finite number", path);
  // JSON has no negative zero, and a case must survive the round trip.
  return number + 0;
}

/** A number, or a checked formula. One that names the case's constants or grid stays text, and so follows them. */
export function readValue(
  value: unknown,
  path: KeyPath,
  flow: Pick<Case, "grid" | "constants">,
  options: { time?: boolean } = {},
): Value {
  if (typeof value !== "number" && typeof value !== "string") throw mustBe(value, "a number or a formula", path);
  if (typeof value === "number" || literal(value, path) !== undefined) return readNumber(value, path);
  const formula = at(path, () => parseCaseFormula(value, flow, options));
  if (formula.uses.size > 0) return value;
  if (!Number.isFinite(formula.evaluate([]))) throw mustBe(value, "finite", path);
  const names = value.match(/[\p{L}_][\p{L}\w]*/gu) ?? [];
  const follows = names.some((name) => /^(d?[xyz]|r|t)$/.test(name) || Object.hasOwn(flow.constants ?? {}, name));
  return follows ? value : formula.evaluate([]) + 0;
}

/** Each constant may use those before it. */
export function readConstants(value: unknown): Constants {
  const constants: Constants = {};
  for (const [name, entry] of namedEntries(value, ["constants"])) {
    const path = ["constants", name];
    if (!/^[\p{L}_][\p{L}\w]*$/u.test(name)) {
      throw new InputError(
        `${shown(name)} cannot be used in a formula; start with a letter, then use letters, digits and _`,
        path,
      );
    }
    if (/^[xyzt]$/.test(name)) throw new InputError(`${name} is a coordinate; give the constant another name`, path);
    constants[name] = readNumber(entry, path, constants);
  }
  return constants;
}
