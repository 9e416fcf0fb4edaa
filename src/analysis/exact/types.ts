import type { Runtime } from "../../../bindings";
import type { Case } from "../../case/types";
import type { Fan } from "../../methods/riemann";

export interface ExactSolution {
  name: string;
  /** What `at` gives. */
  fields: string[];
  /** `position` has one number per axis of the grid. */
  at(position: number[], time: number): Record<string, number>;
  /** The time at which a boundary begins to disturb the solution, if one ever does. */
  validUntil?: number;
  /** The waves, if the case is a Riemann problem. */
  fan?: Fan;
}

/** Gives the case's solution if it is of this kind. */
export type ExactSolutionFinder = (runtime: Runtime, flow: Case) => ExactSolution | undefined;
