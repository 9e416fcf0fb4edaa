// The points of a sweep: every combination of the values that `--vary` gives.
import { InputError } from "../../case/errors";
import type { Case } from "../../case/types";
import { readNumber } from "../../case/values";
import type { CaseSource } from "../case-source";
import { splitList } from "../options";

export interface Parameter {
  key: string;
  values: (number | string)[];
}

/** Plain JSON. A combination that the case refuses has a `refusal` in place of its `flow`. */
export interface SweepPoint {
  values: Record<string, number | string>;
  flow?: Case;
  refusal?: string;
}

const MOST_POINTS = 10000;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** The `?` of a conditional formula, or a bracket, shows that a colon is not a range's. */
const RANGE = /^([^:?{[]+):([^:?]+)(?::(\*?)([^:?]+))?$/;

/** `first:last:step`, or `first:last:*factor`. Both ends belong to it. */
function valuesOfRange(key: string, [text, from, to, times, by = "1"]: RegExpExecArray): number[] {
  const [first, last, step] = [from, to, by].map((part) => readNumber(part, ["--vary", key]));
  const steps = times ? Math.log(last / first) / Math.log(step) : (last - first) / step;
  if (!(steps >= 0 && steps < MOST_POINTS) || (times && step === 0)) {
    const problem =
      steps >= MOST_POINTS && steps < Infinity ? `has over ${MOST_POINTS} values` : "never reaches its end";
    throw new InputError(`--vary ${key}: ${text} ${problem}; write first:last:step or first:last:*factor`);
  }
  return Array.from({ length: Math.floor(steps + 1e-9) + 1 }, (_, n) => {
    const value = times ? first * step ** n : first + n * step;
    // Without the round-off of the sum, 0.1:0.3:0.1 ends on 0.3 and -0.3:0.3:0.1 passes through 0.
    return !times && Math.abs(value) < 1e-9 * Math.abs(step) ? 0 : Number(value.toPrecision(14));
  });
}

export function readParameters(varied: string[]): Parameter[] {
  const parameters = varied.map((text) => {
    const [, key, list] = /^\s*([^=]*[^=\s])\s*=(.+)$/s.exec(text) ?? [];
    if (!key)
      throw new InputError(`--vary ${text}: write key=values, as in constants.M=0.5:2:0.5 or scheme.flux=hll,hllc`);
    const values = splitList(list).flatMap<number | string>((item) => {
      const range = RANGE.exec(item);
      return range ? valuesOfRange(key, range) : NUMBER.test(item) ? Number(item) : item;
    });
    return { key, values: [...new Set(values)] };
  });
  const twice = parameters.find(({ key }, n) => parameters.findIndex((other) => other.key === key) < n);
  if (twice) throw new InputError(`--vary ${twice.key} is given twice; put all its values in one list`);
  const count = parameters.reduce((product, { values }) => product * values.length, 1);
  if (count > MOST_POINTS) throw new InputError(`this sweep has ${count} points, but the most is ${MOST_POINTS}`);
  return parameters;
}

export function settingsOf({ values }: Pick<SweepPoint, "values">): string[] {
  return Object.entries(values).map(([key, value]) => `${key}=${value}`);
}

function pointAt(source: CaseSource, values: SweepPoint["values"]): SweepPoint {
  try {
    return { values, flow: source.resolve(settingsOf({ values })) };
  } catch (error) {
    if (error instanceof InputError) return { values, refusal: error.message };
    throw error;
  }
}

/** A constant that the case runs without would be added and then read by nothing. */
function checkConstants(source: CaseSource, parameters: Parameter[]): void {
  const { flow } = pointAt(source, {});
  const names = Object.keys(flow?.constants ?? {});
  for (const { key } of parameters) {
    const name = /^constants\.(.+)$/i.exec(key)?.[1];
    if (!flow || name === undefined || names.includes(name)) continue;
    throw new InputError(`--vary ${key}: the case has no constant "${name}"; it has ${names.join(", ") || "none"}`);
  }
}

/**
 * The last parameter changes fastest. A refused combination stays as a point, but a word that is refused wherever it
 * appears is bad input, and so is a grid that is refused throughout.
 */
export function pointsOf(source: CaseSource, parameters: Parameter[]): SweepPoint[] {
  checkConstants(source, parameters);
  const combinations = parameters.reduce<SweepPoint["values"][]>(
    (earlier, { key, values }) => earlier.flatMap((others) => values.map((value) => ({ ...others, [key]: value }))),
    [{}],
  );
  const points = combinations.map((values) => pointAt(source, values));
  const accepted = new Set(points.filter(({ flow }) => flow).flatMap(settingsOf));
  const isBad = ({ values }: SweepPoint): boolean =>
    Object.entries(values).some(([key, value]) => typeof value === "string" && !accepted.has(`${key}=${value}`));
  const bad = accepted.size === 0 ? points[0] : points.find(isBad);
  if (bad) throw new InputError(`${settingsOf(bad).join(", ")}: ${bad.refusal}`);
  return points;
}
