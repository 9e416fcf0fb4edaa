import { InputError } from "../../case/errors";
import { parseCaseFormula, pointOf } from "../../case/position";
import type { Value } from "../../case/types";
import type { ExactSolutionFinder } from "./types";

export const exactFormulas: ExactSolutionFinder = (_runtime, flow) => {
  const fields = Object.keys(flow.exact!).filter((name) => name !== "type" && flow.exact![name] !== undefined);
  if (fields.length === 0) throw new InputError("exact: give a formula for at least one field, such as rho", ["exact"]);
  const formulas = fields.map((name) => {
    try {
      return parseCaseFormula(flow.exact![name] as Value, flow, { time: true });
    } catch (error) {
      throw error instanceof InputError ? new InputError(`exact.${name}: ${error.message}`, ["exact", name]) : error;
    }
  });
  return {
    name: "formulas",
    fields,
    at(position, time) {
      const point = pointOf(position, time);
      const state: Record<string, number> = {};
      fields.forEach((name, k) => (state[name] = formulas[k].evaluate(point)));
      return state;
    },
  };
};
