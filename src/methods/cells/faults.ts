// Words for the unphysical cells that kernels find.
import { describePosition, InputError, type KeyPath, short } from "../../case/errors";
import { evaluateState, initialSampler, stateFormulas } from "../../case/initial";
import { parseCaseFormula, pointOf } from "../../case/position";
import { AXES, type Case, type PrescribedBoundary, type Value } from "../../case/types";
import { checkRegionPoint, stateFault } from "../check-state";
import { fractionKey, mixedEos } from "../composition";
import { describeRange, isStiffened, materialsOf } from "../eos";
import { models } from "../models";
import type { Point, StateFault } from "../types";

/** Refuses the initial state at a position, or the state that one side prescribes there. */
export function refuseState(flow: Case, position: number[], boundary?: { axis: number; side: number }): never {
  const at = pointOf(position, flow.time.start);
  const where = `at ${describePosition(position)}`;
  for (const key of models[flow.model].fieldParameters ?? []) {
    const value = parseCaseFormula(flow.parameters![key] as Value, flow).evaluate(at);
    const positive = models[flow.model].positiveParameters?.includes(key);
    if (Number.isFinite(value) && (value > 0 || !positive)) continue;
    const need = positive ? "above 0 and finite" : "finite";
    throw new InputError(`${where}, ${key} is ${short(value)}, but must be ${need}`, ["parameters", key]);
  }
  let path: KeyPath;
  if (boundary) {
    path = ["boundaries", AXES[boundary.axis], boundary.side];
    const state = flow.boundaries[AXES[boundary.axis]]![boundary.side] as PrescribedBoundary;
    const fault = stateFault(flow, state, evaluateState(stateFormulas(state, flow), at));
    if (fault) throw new InputError(`${where}, ${fault.problem}`, [...path, fault.variable]);
  } else {
    const sampler = initialSampler(flow);
    const region = sampler.regionAt(at);
    path = ["initial", region];
    checkRegionPoint(flow, region, sampler.pointAt(at), at);
  }
  const limited = flow.model === "euler" ? materialsOf(flow).find((eos) => !isStiffened(eos)) : undefined;
  if (limited) {
    const lost = "or its pressure is lost in round-off beside its other energies";
    throw new InputError(`${where}, the state is outside ${describeRange(limited)}, ${lost}`, path);
  }
  const causes = "its pressure is lost in round-off beside its other energies, or it is outside the range of the EOS";
  throw new InputError(`${where}, the state cannot be stored in double precision: ${causes}`, path);
}

/** The case with the one gas that a cell of several materials acts as, where its fields say how much it has of each. */
function withOwnGas(flow: Case, fields: Point): Case {
  const keys = Object.keys(flow.materials ?? {}).map((name) => fractionKey("fraction", name));
  const shares = keys.map((key) => Math.max(fields[key] ?? NaN, 0));
  if (!shares.every(Number.isFinite) || !shares.some((share) => share > 0)) return flow;
  const eos = mixedEos(flow, Object.fromEntries(keys.map((key, n) => [key, shares[n]])));
  return { ...flow, materials: undefined, eos };
}

/** What is wrong with a cell, from its fields. */
export function describeFault(flow: Case, fields: Point): StateFault {
  const lost = flow.eos && models[flow.model].describeLostCell?.(fields, flow.eos);
  if (lost) return lost;
  // The fields that a state may give come first: the others only follow from them.
  const { rho, p } = fields;
  const own = withOwnGas(flow, fields);
  const fault = stateFault(own, {}, { rho, p }) ?? stateFault(own, {}, { ...fields, T: undefined });
  const values = Object.entries(fields).map(([name, value]) => `${name} = ${short(value ?? NaN)}`);
  return fault ?? { variable: "c", problem: `the state ${values.join(", ")} has no real sound speed` };
}
