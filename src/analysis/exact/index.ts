import type { Runtime } from "../../../bindings";
import type { Case } from "../../case/types";
import type { ExactSolution, ExactSolutionFinder } from "./types";

export type { ExactSolution } from "./types";

/** By the `type` that a case declares. Each has its parameters in src/case/exact-specifications.ts. */
const declared: Record<string, ExactSolutionFinder> = {};

/** Solutions that are recognised from a case's data. */
const recognised: ExactSolutionFinder[] = [];

/** The solution that the case declares under `exact`, or else one that its data are seen to have. */
export function findExactSolution(runtime: Runtime, flow: Case): ExactSolution | undefined {
  if (flow.exact) return declared[flow.exact.type]?.(runtime, flow);
  for (const find of recognised) {
    const solution = find(runtime, flow);
    if (solution) return solution;
  }
  return undefined;
}
