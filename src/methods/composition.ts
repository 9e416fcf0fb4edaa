// What a state is made of: one material, or a mixture given by `fraction.<material>` or `massFraction.<material>`.
import type { Case, Eos, State, Value } from "../case/types";
import { heatCapacity, type StiffenedGas } from "./eos/stiffened";

export const FRACTION_KINDS = ["fraction", "massFraction"] as const;
export type FractionKind = (typeof FRACTION_KINDS)[number];

/** An ideal or stiffened material with internal energy g p + pi per volume. `cv` and `R` are NaN if not given. */
export interface Component {
  name: string;
  g: number;
  pi: number;
  pInf: number;
  cv: number;
  R: number;
}

export function componentOf(name: string, eos: Eos): Component {
  const gas = eos as Eos & StiffenedGas;
  const { gamma, pInf = 0 } = gas;
  const g = 1 / (gamma - 1);
  const cv = heatCapacity(gas) ?? NaN;
  return { name, g, pi: (g + 1) * pInf, pInf, cv, R: cv / g };
}

export function componentsOf({ materials = {} }: Pick<Case, "materials">): Component[] {
  return Object.entries(materials).map(([name, eos]) => componentOf(name, eos));
}

export function fractionKey(kind: FractionKind, material: string): string {
  return `${kind}.${material}`;
}

/** The kinds of fraction that a state gives: none, if it is of one material. */
export function fractionKinds(state: State): FractionKind[] {
  return FRACTION_KINDS.filter((kind) => Object.keys(state).some((key) => key.startsWith(fractionKey(kind, ""))));
}

/** Undefined if the state is a mixture that gives only the other kind. */
export function fractionOf(state: State, kind: FractionKind, material: string): Value | undefined {
  if (state.material !== undefined) return Number(state.material === material);
  return fractionKinds(state).includes(kind) ? (state[fractionKey(kind, material)] ?? 0) : undefined;
}
