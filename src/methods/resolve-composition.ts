// Reads the fractions of a state. They resolve to one key each, `fraction.air`, which is accepted as input too.
import { InputError, type KeyPath } from "../case/errors";
import type { Case, State, Value } from "../case/types";
import { readValue } from "../case/values";
import { chooseName, knownKeys, type Mapping } from "../case/words";
import { componentsOf, FRACTION_KINDS, type FractionKind, fractionKey, fractionKinds, fractionOf } from "./composition";
import { isStiffened } from "./eos";

type Setting = Pick<Case, "materials" | "grid" | "constants">;

export function compositionKeys({ materials }: Pick<Case, "materials">): string[] {
  if (!materials) return [];
  return FRACTION_KINDS.flatMap((kind) => [kind, ...Object.keys(materials).map((name) => fractionKey(kind, name))]);
}

function readShares(given: Mapping, kind: FractionKind, flow: Setting, path: KeyPath, time: boolean): State {
  const names = Object.keys(flow.materials!);
  const listed = knownKeys(given[kind] ?? {}, names, [...path, kind]);
  const shares: State = {};
  for (const name of names) {
    const value = listed[name] ?? given[fractionKey(kind, name)];
    if (value !== undefined) shares[fractionKey(kind, name)] = readValue(value, [...path, kind, name], flow, { time });
  }
  const values = Object.values(shares) as Value[];
  if (values.length === 0 && given[kind] !== undefined) {
    throw new InputError(`${kind} is empty; give the share of each material, or leave it out`, [...path, kind]);
  }
  if (values.length === 0 || given.material === undefined) return shares;
  const filler = chooseName("material", given.material, names, [...path, "material"]);
  if (fractionKey(kind, filler) in shares) {
    const message = `as the material, ${filler} takes what the others leave; remove it from ${kind}, or remove material`;
    throw new InputError(message, [...path, kind, filler]);
  }
  const rest = ["1", ...values.map((value) => `(${value})`)].join(" - ");
  shares[fractionKey(kind, filler)] = readValue(rest, [...path, kind], flow, { time });
  return shares;
}

/** The fractions among a state's keys; undefined if it is of one material. */
export function resolveComposition(given: Mapping, flow: Setting, path: KeyPath, time: boolean): State | undefined {
  if (!flow.materials) return undefined;
  const state: State = Object.assign({}, ...FRACTION_KINDS.map((kind) => readShares(given, kind, flow, path, time)));
  const kinds = fractionKinds(state);
  if (kinds.length === 0) return undefined;
  const refuse = (key: string, message: string): never => {
    throw new InputError(message, [...path, key]);
  };

  for (const [name, eos] of Object.entries(flow.materials)) {
    if (!isStiffened(eos)) refuse(kinds[0], `only ideal and stiffened materials mix, and ${name} is ${eos.type}`);
  }
  for (const { name, cv, pInf } of componentsOf(flow)) {
    if (kinds.every((kind) => fractionOf(state, kind, name) === 0)) continue;
    if (kinds.length === 1 && Number.isNaN(cv)) {
      const problem = `${kinds[0]} alone fixes a mixture only at one temperature, and ${name} has none`;
      refuse(kinds[0], `${problem}; give it a cv or an R, or give both fraction and massFraction`);
    }
    if (given.T !== undefined && pInf > 0) refuse("T", `a mixture with ${name} in it cannot start from T; give p`);
  }
  return state;
}
