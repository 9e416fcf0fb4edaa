// What a state is made of: one material, or a mixture given by `fraction.<material>` or `massFraction.<material>`.
import { SIGN_TOLERANCE, SUM_TOLERANCE } from "../../assembly/models/mixture/records";
import { short } from "../case/errors";
import type { Case, Eos, State, Value } from "../case/types";
import { heatCapacity, type StiffenedGas } from "./eos/stiffened";
import type { StateFault } from "./types";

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

function normalised(shares: number[]): number[] {
  const sum = shares.reduce((total, share) => total + share);
  return shares.map((share) => share / sum);
}

/**
 * The one gas that a mixture acts as, for checks and exact solutions. A kind of fraction that is left out follows from
 * one temperature, as in assembly/models/mixture/fields.ts. A formula stands for some positive number.
 */
export function mixedEos(flow: Pick<Case, "materials">, state: State): Eos {
  const numberOf = (value?: Value): number => (typeof value === "number" ? value : 1);
  const kinds = fractionKinds(state);
  const present = componentsOf(flow).filter(({ name }) => kinds.some((kind) => fractionOf(state, kind, name) !== 0));
  const given = (kind: FractionKind): number[] => present.map(({ name }) => numberOf(fractionOf(state, kind, name)));
  const densities = present.map(({ pInf, R }) => (numberOf(state.p) + pInf) / R);
  const shares = (kind: FractionKind, power: number): number[] =>
    normalised(kinds.includes(kind) ? given(kind) : given(kinds[0]).map((share, k) => share * densities[k] ** power));
  const mean = (weights: number[], key: "g" | "pi" | "cv"): number =>
    present.reduce((sum, component, k) => sum + weights[k] * component[key], 0);
  const volumes = shares("fraction", -1);
  const [g, pi, cv] = [mean(volumes, "g"), mean(volumes, "pi"), mean(shares("massFraction", 1), "cv")];
  const gamma = 1 + 1 / g;
  return pi > 0 ? { type: "stiffened", gamma, pInf: pi / (g + 1) } : { type: "ideal", gamma, ...(cv > 0 && { cv }) };
}

/** What is wrong with the fractions of a state whose values are all numbers. */
export function compositionFault(flow: Pick<Case, "materials">, state: State): StateFault | undefined {
  const kinds = fractionKinds(state);
  for (const kind of kinds) {
    let sum = 0;
    for (const { name, pInf } of componentsOf(flow)) {
      const share = fractionOf(state, kind, name) as number;
      sum += share;
      if (share < -SIGN_TOLERANCE) {
        return { variable: kind, problem: `${fractionKey(kind, name)} is ${short(share)}, but must be from 0 to 1` };
      }
      if (share > 0 && kinds.length === 1 && (state.p as number) + pInf <= 0) {
        return { variable: "p", problem: `the pressure p is ${short(state.p as number)}, which ${name} cannot bear` };
      }
    }
    if (Math.abs(sum - 1) > SUM_TOLERANCE) {
      return { variable: kind, problem: `${kind} adds up to ${short(sum)}; make it 1, or name the rest as material` };
    }
  }
  return undefined;
}
