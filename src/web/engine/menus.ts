// The menus of a case. A choice is offered only if the resolver accepts it.
import { bareSchema, splitTag } from "../../case/conform";
import { InputError } from "../../case/errors";
import { cellCount } from "../../case/mesh";
import { entryAt, keyIn } from "../../case/overrides";
import type { Case } from "../../case/types";
import { type Mapping, sameWord } from "../../case/words";
import { readYaml } from "../../case/yaml";
import { gridText } from "../../io/report/case";
import { choicesOf } from "../../methods/options";
import { applyOverrides } from "../../methods/read-case";
import { methods } from "../../methods/registry";
import { resolveCase, withScheme } from "../../methods/resolve";
import type { Choice } from "../dom";

/** Each choice's value is the whole section that makes it. A menu without choices takes typed text. */
export interface Menu {
  key: string;
  about: string;
  /** What the case resolves to now, and whether it says so itself. */
  present: unknown;
  given: boolean;
  choices: Choice<Mapping>[];
  selected: number;
}

export interface SchemeMenus {
  /** The section as the case gives it. */
  scheme: Mapping;
  menus: Menu[];
}

export interface Menus {
  grid: Menu;
  schemes: SchemeMenus[];
}

const UNSET = "(default)";
const REFINEMENTS = [1 / 8, 1 / 4, 1 / 2, 1, 2, 4, 8];
const FEWEST_CELLS = 8;
/** Larger grids can be typed, but would not be worth watching. */
const MOST_CELLS = 5e6;

function unlessRefused(resolve: () => Case): Case | undefined {
  try {
    return resolve();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function gridMenu(input: Mapping, { grid: { cells } }: Case): Menu {
  const grid = entryAt(input, "grid") as Mapping;
  const choices = REFINEMENTS.flatMap((factor) => {
    const scaled = cells.map((count) => (count === 1 ? 1 : Math.max(1, Math.round(count * factor))));
    const value = { ...grid, [keyIn(grid, "cells")]: scaled };
    const sensible = Math.max(...scaled) >= FEWEST_CELLS && cellCount({ cells: scaled }) <= MOST_CELLS;
    const resolve = (): Case => resolveCase({ ...input, [keyIn(input, "grid")]: value });
    return factor === 1 || (sensible && unlessRefused(resolve)) ? { value, label: gridText(scaled) } : [];
  });
  const selected = choices.findIndex(({ label }) => label === gridText(cells));
  return { key: "grid", about: "cells along each axis", present: cells, given: true, choices, selected };
}

/** `scheme` with one option set, or with null left to its default. */
export function withOption(scheme: Mapping, key: string, value: unknown): Mapping {
  const { [keyIn(scheme, key)]: _, ...others } = scheme;
  return value === null ? others : { ...scheme, [keyIn(scheme, key)]: value };
}

function schemeMenus(input: Mapping, base: Case, scheme: Mapping): SchemeMenus | undefined {
  const flow = unlessRefused(() => withScheme(base, scheme));
  if (!flow) return undefined;
  const accepted = (candidate: Mapping): boolean => unlessRefused(() => withScheme(base, candidate)) !== undefined;

  const menu = (key: string, about: string, names: Record<string, string>, ways: (name: string) => Mapping[]): Menu => {
    const present = flow.scheme[key];
    const given = sameWord(key, Object.keys(scheme)) !== undefined;
    const choices = Object.entries(names).flatMap(([label, about]): Choice<Mapping>[] => {
      const value = label === String(present) ? scheme : ways(label).find(accepted);
      return value ? [{ value, label, about }] : [];
    });
    const unset = withOption(scheme, key, null);
    if (choices.length > 0 && key !== "method" && (given || present === undefined) && accepted(unset)) {
      choices.push({ value: unset, label: UNSET });
    }
    const selected = choices.findIndex(({ label }) => label === String(present ?? UNSET));
    return { key, about, present, given, choices, selected };
  };

  // Another method keeps the options that it shares with this one, if it can.
  const byMethod = (method: string): Mapping[] => {
    const changed = applyOverrides({ ...input, [keyIn(input, "scheme")]: scheme }, [`scheme.method=${method}`]);
    return [entryAt(changed, "scheme") as Mapping, { method }];
  };
  const abouts = Object.fromEntries(Object.entries(methods).map(([name, { about }]) => [name, about]));
  const options = Object.entries(methods[flow.scheme.method].options).flatMap(([key, option]) => {
    const isSwitch = bareSchema(option)._zod.def.type === "boolean";
    const names = isSwitch ? { true: "", false: "" } : choicesOf(option);
    const ways = (name: string): Mapping[] => [withOption(scheme, key, isSwitch ? name === "true" : name)];
    const made = menu(key, option.description ?? "", names, ways);
    // An option that the case has no value for, and can be given none, belongs to some other kind of flow.
    return made.present === undefined && made.choices.length < 2 ? [] : made;
  });
  return { scheme, menus: [menu("method", "the numerical method", abouts, byMethod), ...options] };
}

/** For a valid case. A second scheme that the case refuses gets the menus of the first, to start again from. */
export function menusOf(text: string, second?: Mapping): Menus {
  const input = readYaml(text) as Mapping;
  const { name, rest } = splitTag(entryAt(input, "scheme") ?? {}, "method", ["scheme"]);
  const flow = resolveCase(input);
  const first = schemeMenus(input, flow, name === undefined ? rest : { method: name, ...rest })!;
  const schemes = second ? [first, schemeMenus(input, flow, second) ?? first] : [first];
  return { grid: gridMenu(input, flow), schemes };
}

/** A scheme that differs visibly from that of these menus, where there is one. */
export function rivalScheme({ scheme, menus }: SchemeMenus): Mapping {
  const rivals = ["reconstruction", "flux", "method"].flatMap((key) => {
    const menu = menus.find((each) => each.key === key);
    return menu?.choices.filter(({ label }, k) => k !== menu.selected && label !== UNSET) ?? [];
  });
  return rivals[0]?.value ?? scheme;
}
