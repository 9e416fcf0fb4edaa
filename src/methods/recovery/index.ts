// Primitive variables of relativistic states, for users of the library.
import * as record from "../../../assembly/models/relativistic/records";
import type { Runtime } from "../../../bindings";
import { InputError } from "../../case/errors";
import { chooseName, isMapping } from "../../case/words";
import { resolveEos } from "../check-state";
import { checkCausality } from "../models/relativistic-limits";
import { BATCH_SIZE, RecoveryBatch } from "./batch";
import { columnsOfBatch, columnsOfState, refuseState } from "./check";
import type { Primitives, RecoveryMethod, RecoveryProblem } from "./types";

export type { Primitives, RecoveryMethod, RecoveryProblem } from "./types";

type Method = (batch: RecoveryBatch, count: number) => void;

export const recoveryMethods: Record<RecoveryMethod, Method> = {
  newton: ({ call, cells }, count) => call.recoverByNewton(cells, BATCH_SIZE, count, true),
  "newton-cubic": ({ call, cells }, count) => call.recoverByNewton(cells, BATCH_SIZE, count, false),
  brent: ({ call, cells }, count) => call.recoverInBracket(cells, BATCH_SIZE, count, true),
  bisection: ({ call, cells }, count) => call.recoverInBracket(cells, BATCH_SIZE, count, false),
};

const newtonWithoutField: Method = ({ call, cells }, count) => call.recoverWithoutField(cells, BATCH_SIZE, count);

const batches = new WeakMap<Runtime, RecoveryBatch>();

/** Checks all but the state, and readies the runtime's kernel. */
function prepare(runtime: Runtime, problem: RecoveryProblem<unknown>): { batch: RecoveryBatch; name: RecoveryMethod } {
  if (!isMapping(problem as unknown)) throw new InputError("expected a problem, { eos, conserved }");
  const eos = resolveEos(problem.eos, "srmhd");
  const acausal = checkCausality(eos);
  if (acausal) throw new InputError(acausal.problem, ["eos", "gamma"]);
  const name = chooseName("method", problem.method ?? "newton", Object.keys(recoveryMethods), ["method"]);
  const batch = batches.get(runtime) ?? new RecoveryBatch(runtime);
  batches.set(runtime, batch);
  batch.useEos(eos);
  return { batch, name: name as RecoveryMethod };
}

function recoverColumns(
  { batch, name }: ReturnType<typeof prepare>,
  columns: Float64Array[],
  numbered: boolean,
): Primitives<Float64Array> {
  const method = name === "newton" && columns.length === record.FIELD_SLOT ? newtonWithoutField : recoveryMethods[name];
  const { slots } = batch;
  const { length } = columns[0];
  const wanted = [record.FOUND_RHO, record.FOUND_P, ...[0, 1, 2].map((n) => record.FOUND_VELOCITY + n)];
  const found = wanted.map(() => new Float64Array(length));
  for (let slot = columns.length; slot < record.CONSERVED_SLOTS; slot++) slots[slot].fill(0);
  for (let start = 0; start < length; start += BATCH_SIZE) {
    const count = Math.min(BATCH_SIZE, length - start);
    columns.forEach((column, slot) => slots[slot].set(column.subarray(start, start + count)));
    method(batch, count);
    const outcomes = slots[record.FOUND_OUTCOME];
    for (let n = 0; n < count; n++) {
      if (outcomes[n] === record.RECOVERED) continue;
      const state = columns.map((column) => column[start + n]);
      refuseState(state, outcomes[n], numbered ? start + n : undefined);
    }
    wanted.forEach((slot, n) => found[n].set(slots[slot].subarray(0, count), start));
  }
  const [rho, p, ...v] = found;
  return { rho, v, B: v.map((_, n) => columns[record.FIELD_SLOT + n]?.slice() ?? new Float64Array(length)), p };
}

export function recoverState(runtime: Runtime, problem: RecoveryProblem): Primitives {
  const { rho, v, B, p } = recoverColumns(prepare(runtime, problem), columnsOfState(problem.conserved), false);
  return { rho: rho[0], v: v.map(([value]) => value), B: B.map(([value]) => value), p: p[0] };
}

export function recoverBatch(runtime: Runtime, problem: RecoveryProblem<ArrayLike<number>>): Primitives<Float64Array> {
  return recoverColumns(prepare(runtime, problem), columnsOfBatch(problem.conserved), true);
}
