// `key.path=value` settings, as given to --set.
import { InputError, type KeyPath } from "./errors";
import { LIMITS } from "./limits";
import { AXES } from "./types";
import { isMapping, type Mapping, sameWord, shown } from "./words";
import { readYaml } from "./yaml";

export interface Override {
  /** As the user typed it. */
  text: string;
  path: KeyPath;
  /** Null removes the key. */
  value: unknown;
}

export function parseOverride(text: string): Override {
  const split = text.indexOf("=");
  const steps = text
    .slice(0, split)
    .replace(/\[(\d+)\]/g, ".$1")
    .split(".")
    .map((step) => step.trim());
  const source = text.slice(split + 1).trim();
  if (split < 0 || steps.includes("") || steps.length > LIMITS.nesting) {
    throw new InputError(`the setting ${shown(text)} must read key.path=value, as in grid.cells=200`);
  }
  const path = steps.map((step) => (/^\d+$/.test(step) ? Number(step) : step));
  if (steps.includes("__proto__")) throw new InputError('"__proto__" is not a key of a case', path);
  if (source === "") throw new InputError(`the setting ${shown(text)} has no value; null removes a key`, path);
  // Other text is taken as it stands, since YAML would misread the : and ! of a formula.
  if (!/^([[{"']|(null|~|true|false)$|[+-]?[\d.]+(e[+-]?\d+)?$)/i.test(source)) return { text, path, value: source };
  try {
    return { text, path, value: readYaml(source) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`in the setting ${shown(text)}: ${error.message}`, path) : error;
  }
}

/** The key of `mapping` that the user means by `step`. */
export function keyIn(mapping: Mapping, step: string | number): string {
  return sameWord(String(step), Object.keys(mapping)) ?? String(step);
}

export function entryAt(root: unknown, ...steps: string[]): unknown {
  return steps.reduce((node, step) => {
    return isMapping(node) && Object.hasOwn(node, keyIn(node, step)) ? node[keyIn(node, step)] : undefined;
  }, root);
}

/** The long form of a shorthand at `path`, so that `step` can be set inside it and the rest keeps its meaning. */
function longForm(node: unknown, path: KeyPath, step: string | number, root: unknown): unknown {
  const place = path.join(".").toLowerCase();
  const isAxis = (key: string | number): boolean => sameWord(String(key), AXES) !== undefined;
  if (/^boundaries\.[xyz]$/.test(place) && typeof step === "number") {
    const sides = [node ?? "outflow"].flat();
    return sides.length === 1 ? [sides[0], sides[0]] : sides;
  }
  if (node === undefined || node === null) return typeof step === "number" ? [] : {};
  if (place === "boundaries" && isAxis(step) && !(isMapping(node) && Object.keys(node).every(isAxis))) {
    const lengths = ["cells", "lower", "upper"].map((key) => [entryAt(root, "grid", key)].flat().length);
    return Object.fromEntries(AXES.slice(0, Math.max(...lengths)).map((axis) => [axis, node]));
  }
  if (typeof step === "number") return Array.isArray(node) ? node : [node];
  if (typeof node !== "string") return node;
  if (place === "scheme") return { method: node };
  if (/^(eos|exact|materials\.[^.]*)$/.test(place)) return { type: node };
  return place.startsWith("boundaries") ? {} : node;
}

/** `200x100` is a list, and one count scales every axis of the grid alike. */
function cellCounts(value: unknown, before: unknown): unknown {
  if (typeof value === "string" && /^\d+(x\d+)+$/i.test(value)) return value.split(/x/i).map(Number);
  if (typeof value !== "number" || !Array.isArray(before) || before.length < 2) return value;
  const shares = before.map((count) => Number(count) / Number(before[0]));
  if (!shares.every(Number.isFinite)) return value;
  return shares.map((share, axis) => (axis === 0 ? value : Math.max(1, Math.round(value * share))));
}

/** A copy of `root` with one value changed. Only what lies on the path is copied. */
export function withOverride(root: unknown, { path, value }: Override): unknown {
  function change(present: unknown, depth: number): unknown {
    const here = path.slice(0, depth);
    if (depth === path.length)
      return here.join(".").toLowerCase() === "grid.cells" ? cellCounts(value, present) : value;
    if (value === null && (present === undefined || present === null)) return present;
    const step = path[depth];
    const node = longForm(present, here, step, root);
    const removes = value === null && depth === path.length - 1;
    if (Array.isArray(node)) {
      if (typeof step !== "number" || step > node.length - (removes ? 1 : 0)) {
        const message = `${here.join(".")} is ${shown(node)}, counted from 0, and has no entry ${step}`;
        throw new InputError(message, [...here, step]);
      }
      return node.toSpliced(step, 1, ...(removes ? [] : [change(node[step], depth + 1)]));
    }
    if (!isMapping(node))
      throw new InputError(`${here.join(".") || "the case"} is ${shown(node)}, and has no keys`, here);
    const key = here.join() === "constants" ? String(step) : keyIn(node, step);
    const { [key]: old, ...others } = node;
    if (!Object.hasOwn(node, key)) return { ...node, [key]: change(undefined, depth + 1) };
    return removes ? others : { ...node, [key]: change(old, depth + 1) };
  }
  return change(root, 0);
}
