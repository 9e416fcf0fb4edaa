// A Riemann problem as it stands in the form: its shape is sound, but its values may be anything.
import type { Eos } from "../../case/types";
import { readNumber } from "../../case/values";
import { isMapping, type Mapping } from "../../case/words";
import { equationsOfState, isBarotropic } from "../../methods/eos";
import { models } from "../../methods/models";
import {
  type RiemannProblem,
  type RiemannState,
  riemannSolvers,
  riemannSolversFor,
  type Side,
} from "../../methods/riemann";
import type { Examples } from "../engine/examples";

export type DraftSide = Mapping & { eos: Eos };

export interface Draft {
  model: string;
  left: DraftSide;
  right: DraftSide;
}

export const SIDES: Side[] = ["left", "right"];

const AIR: Eos = { type: "ideal", gamma: 1.4 };

/** The models that have an exact solver. */
export function solvableModels(): string[] {
  return [...new Set(Object.values(riemannSolvers).map(({ model }) => model))];
}

/** Sod's states, for a model that no built-in case shows. */
export function firstDraft(model: string): Draft {
  const eos = models[model].defaultEos?.({}) ?? AIR;
  const side = (rho: number, p: number): DraftSide => withEos({ rho, u: 0, p, eos }, eos);
  return { model, left: side(1, 1), right: side(0.125, 0.1) };
}

/** Whether the model refuses speeds beyond 1, that of light. */
export function isRelativistic(model: string): boolean {
  return models[model].checkState({ u: 2 }, AIR, {})?.variable === "u";
}

export function asDraft(value: unknown): Draft | undefined {
  if (!isMapping(value) || !solvableModels().includes(value.model as string)) return undefined;
  const hasEos = (side: unknown): boolean =>
    isMapping(side) && isMapping(side.eos) && Object.keys(equationsOfState).includes(side.eos.type as string);
  const { model, left, right } = value;
  return hasEos(left) && hasEos(right) ? ({ model, left, right } as Draft) : undefined;
}

/** Works out the formulas among the variables. The solver checks the rest. */
export function problemOf(draft: Draft): RiemannProblem {
  const [left, right] = SIDES.map((side) => {
    const { eos, ...variables } = draft[side];
    const numbers = Object.entries(variables).map(([name, value]) => [name, readNumber(value, [side, name])]);
    return { ...Object.fromEntries(numbers), eos } as RiemannState;
  });
  return { model: draft.model, left, right };
}

function withEos({ p, ...others }: DraftSide, eos: Eos): DraftSide {
  return { ...others, ...(p !== undefined && !isBarotropic(eos) && { p }), eos };
}

/** The types of EOS that an exact solver serves in this model. */
export function eosTypes(model: string): string[] {
  return Object.keys(equationsOfState).filter(
    (type) => equationsOfState[type].models.includes(model) && riemannSolversFor(model, { type }, { type }).length > 0,
  );
}

/** Ways to give one side another type of EOS, the least change first. Built-in cases lend the parameters. */
export function eosChanges(draft: Draft, side: Side, type: string, examples: Examples): Draft[] {
  const sample = examples.materials.find(({ model, state }) => model === draft.model && state.eos.type === type)?.state;
  const shared = Object.entries(draft[side].eos).filter(([key]) => key in equationsOfState[type].parameters);
  const eos = sample?.eos ?? { type, ...Object.fromEntries(shared) };
  const cases = examples.problems.filter(
    ({ problem }) => problem.model === draft.model && problem[side].eos?.type === type,
  );
  return [
    { ...draft, [side]: withEos(draft[side], eos) },
    ...(sample ? [{ ...draft, [side]: sample }] : []),
    { ...draft, left: withEos(draft.left, eos), right: withEos(draft.right, eos) },
    ...cases.flatMap(({ problem }) => asDraft(problem) ?? []),
  ];
}
