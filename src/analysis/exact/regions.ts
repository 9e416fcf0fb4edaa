// The states that a case's regions and prescribed boundaries stand for.
import type { Tree } from "../../case/formula";
import { evaluateState, stateFormulas } from "../../case/initial";
import { parseCaseFormula, pointOf } from "../../case/position";
import type { Case, Region } from "../../case/types";
import { eosOfState } from "../../methods/eos";
import { compositionKeys } from "../../methods/resolve-composition";
import type { RiemannState } from "../../methods/riemann";

export interface ParsedRegions {
  trees: Tree[];
  /** The state of the last region that covers the position, with its EOS and all three velocities. */
  at(position: number[]): RiemannState | undefined;
}

export function parseRegions(flow: Case, regions: Region[]): ParsedRegions {
  const parsed = regions.map((region) => ({
    where: parseCaseFormula(region.where ?? 1, flow, { time: true }),
    given: region,
    formulas: stateFormulas(region, flow),
  }));
  return {
    trees: parsed.flatMap(({ where, formulas }) => [where, ...formulas.values()].map(({ tree }) => tree)),
    at(position) {
      const point = pointOf(position, flow.time.start);
      const region = parsed.findLast(({ where }) => where.evaluate(point) !== 0);
      if (!region) return undefined;
      const values = evaluateState(region.formulas, point);
      const eos = eosOfState(flow, { ...region.given, ...values });
      for (const key of compositionKeys(flow)) delete values[key];
      return { ...values, eos } as RiemannState;
    },
  };
}

/** The initial state, if the regions give the same one everywhere. */
export function uniformState(flow: Case): RiemannState | undefined {
  const regions = parseRegions(flow, flow.initial);
  return regions.trees.every(({ kind }) => kind === "number") ? regions.at(flow.grid.lower) : undefined;
}

export function sameState(a: RiemannState | undefined, b: RiemannState | undefined): boolean {
  if (!a || !b) return false;
  return Object.keys({ ...a, ...b }).every((name) => JSON.stringify(a[name]) === JSON.stringify(b[name]));
}
