import * as state from "../../../../assembly/eos/state";
import { P, RHO, ROW } from "../../../../assembly/lanes/rows";
import { FAN_ROWS, SAMPLE_ROWS } from "../../../../assembly/riemann/fan-rows";
import { NODE_SIZE } from "../../../../assembly/riemann/general/records";
import { type Ptr, type Runtime, Workspace } from "../../../../bindings";
import type { Eos } from "../../../case/types";
import { equationsOfState } from "../../eos";
import { type GeneralSolver, linkGeneralSolver } from "./link";

export const MOST_FAN_STEPS = 10_000;
const RECORD_ROOM = 64;
/** A desk with tables takes megabytes, so only the last few are kept. */
const DESKS_KEPT = 3;

/** Room for one problem. Fans share it, and bring their own numbers back when they are questioned. */
export class Desk {
  readonly solver: GeneralSolver;
  readonly heap: Float64Array;
  readonly fan: Ptr;
  readonly sample: Ptr;
  readonly xi: Ptr;
  readonly nodes: Ptr;
  readonly eos: [Ptr, Ptr];
  private readonly space: Workspace;
  private readonly block: Ptr;
  private readonly tableRecords = new Map<string, number[]>();

  /** `tables` are the equations of state, by key, whose records point into this memory. */
  constructor(runtime: Runtime, tables: Map<string, Eos>) {
    const space = (this.space = new Workspace(runtime));
    this.fan = space.allocate(FAN_ROWS * ROW);
    this.sample = space.allocate(SAMPLE_ROWS * ROW);
    this.xi = space.allocate(1);
    this.nodes = space.allocate((MOST_FAN_STEPS + 1) * NODE_SIZE);
    this.eos = [space.allocate(RECORD_ROOM), space.allocate(RECORD_ROOM)];
    this.block = space.allocate(state.FULL_STATE_SLOTS * ROW);
    this.solver = linkGeneralSolver(space);
    for (const [key, eos] of tables) this.tableRecords.set(key, equationsOfState[eos.type].record(eos, space));
    space.open();
    this.heap = space.doubles(0, space.bytesAllocated / 8);
  }

  recordOf(eos: Eos): number[] {
    return this.tableRecords.get(JSON.stringify(eos)) ?? equationsOfState[eos.type].record(eos, this.space);
  }

  /** What the EOS of side `k` says of a state, as a reader of the rows of assembly/eos/state.ts. */
  describe(k: number, rho: number, given: { p?: number; T?: number }): (row: number) => number {
    const { heap, block } = this;
    const request = given.p === undefined && given.T !== undefined ? state.BY_TEMPERATURE : state.BY_PRESSURE;
    heap[block + RHO] = rho;
    heap[block + P] = given.p ?? NaN;
    heap[block + state.KELVIN] = given.T ?? NaN;
    this.space.call(this.solver.eos.describeStates, this.eos[k], request | state.IN_FULL, block, 1);
    return (row) => heap[block + row];
  }
}

const desks = new WeakMap<Runtime, Map<string, Desk>>();

export function deskFor(runtime: Runtime, pair: Eos[]): Desk {
  const withTables = pair.filter(({ type }) => equationsOfState[type].hasTables);
  const tables = new Map(withTables.map((eos) => [JSON.stringify(eos), eos]));
  const key = [...tables.keys()].sort().join();
  const kept = desks.get(runtime) ?? new Map<string, Desk>();
  const desk = kept.get(key) ?? new Desk(runtime, tables);
  kept.delete(key);
  desks.set(runtime, new Map([...kept, [key, desk] as const].slice(-DESKS_KEPT)));
  return desk;
}
