// What the built-in cases can lend the Riemann explorer.
import { asRiemannProblem } from "../../analysis/exact";
import { builtInCases } from "../../case/built-in";
import type { Eos } from "../../case/types";
import { eosOfState } from "../../methods/eos";
import { loadCase } from "../../methods/read-case";
import { type RiemannProblem, type RiemannState, riemannSolversFor } from "../../methods/riemann";

export interface Examples {
  /** The cases that are Riemann problems with an exact solver. */
  problems: { id: string; about: string; problem: RiemannProblem & { model: string } }[];
  /** For each model and type of EOS in use, a state of such a material. */
  materials: { model: string; state: RiemannState & { eos: Eos } }[];
}

/** Without the tangential velocities that were only filled in, and that the model may not have. */
function asWritten({ v, w, ...state }: RiemannState): RiemannState {
  return { ...state, ...(v ? { v } : {}), ...(w ? { w } : {}) };
}

export function riemannExamples(): Examples {
  const examples: Examples = { problems: [], materials: [] };
  for (const { id, about } of builtInCases()) {
    const flow = loadCase(id);
    const placed = flow.grid.cells.length === 1 ? asRiemannProblem(flow) : undefined;
    if (placed && riemannSolversFor(placed.model, placed.left.eos!, placed.right.eos!).length > 0) {
      const problem = { model: placed.model, left: asWritten(placed.left), right: asWritten(placed.right) };
      examples.problems.push({ id, about, problem });
    }
    for (const region of flow.initial) {
      const { where, material, ...variables } = region;
      const eos = eosOfState(flow, region);
      const known = examples.materials.some(({ model, state }) => model === flow.model && state.eos.type === eos.type);
      if (known || !Object.values(variables).every((value) => typeof value === "number")) continue;
      examples.materials.push({ model: flow.model, state: { ...(variables as RiemannState), eos } });
    }
  }
  return examples;
}
