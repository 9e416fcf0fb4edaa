import type { Runtime } from "../../../bindings";
import type { Case } from "../../case/types";
import { exactCosmological } from "./cosmological";
import { exactFormulas } from "./formulas";
import { exactNoh } from "./noh";
import { exactRiemann } from "./riemann";
import { exactSedov } from "./sedov";
import { exactSelfSimilar } from "./self-similar";
import { exactSphericalWave } from "./spherical-wave";
import type { ExactSolution, ExactSolutionFinder } from "./types";
import { exactWall } from "./wall";

export { asRiemannProblem, type PlacedRiemannProblem } from "./recognise-riemann";
export type { ExactSolution } from "./types";

/** By the `type` that a case declares. Each has its parameters in src/case/exact-specifications.ts. */
const declared: Record<string, ExactSolutionFinder> = {
  sedov: exactSedov,
  noh: exactNoh,
  "spherical-wave": exactSphericalWave,
  formulas: exactFormulas,
};

/** Solutions that are recognised from a case's data. */
const recognised: ExactSolutionFinder[] = [exactRiemann, exactWall, exactSelfSimilar, exactCosmological];

/** The solution that the case declares under `exact`, or else one that its data are seen to have. */
export function findExactSolution(runtime: Runtime, flow: Case): ExactSolution | undefined {
  if (flow.exact) return declared[flow.exact.type]?.(runtime, flow);
  for (const find of recognised) {
    const solution = find(runtime, flow);
    if (solution) return solution;
  }
  return undefined;
}
