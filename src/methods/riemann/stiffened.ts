import { GAMMA, P_INF } from "../../../assembly/eos/record";
import { P, RHO, ROW, U } from "../../../assembly/lanes/rows";
import type * as Riemann from "../../../assembly/modules/riemann";
import * as rows from "../../../assembly/riemann/fan-rows";
import { type Ptr, type Runtime, Workspace } from "../../../bindings";
import { InputError } from "../../case/errors";
import { equationsOfState, hasTemperature, isStiffened } from "../eos";
import { carriedBy, checkSpeed, readFan, SIDE_OFFSETS, sideNumber } from "./fan-block";
import type { CheckedProblem, Fan, RiemannSolverEntry } from "./types";

const RECORD_ROOM = 8;

/** Room for one problem. Every fan of a runtime shares it, and brings its own numbers back when it is questioned. */
interface Desk {
  space: Workspace;
  kernel: typeof Riemann;
  heap: Float64Array;
  fan: Ptr;
  sample: Ptr;
  xi: Ptr;
  eos: Ptr[];
  occupant?: object;
}

const desks = new WeakMap<Runtime, Desk>();

function deskOf(runtime: Runtime): Desk {
  let desk = desks.get(runtime);
  if (!desk) {
    const space = new Workspace(runtime);
    const sizes = [rows.FAN_ROWS * ROW, rows.SAMPLE_ROWS * ROW, ROW, RECORD_ROOM, RECORD_ROOM];
    const [fan, sample, xi, ...eos] = sizes.map((size) => space.allocate(size));
    const linked = space.link<typeof Riemann>("riemann", {});
    space.open();
    desk = { space, kernel: linked.call, heap: space.doubles(0, space.bytesAllocated / 8), fan, sample, xi, eos };
    desks.set(runtime, desk);
  }
  return desk;
}

function solve(runtime: Runtime, { left, right }: CheckedProblem, byTwoShocks = false): Fan {
  const desk = deskOf(runtime);
  const { kernel, heap, fan, sample } = desk;
  const sides = [left, right];
  const records = sides.map(({ eos }) => equationsOfState[eos.type].record(eos, desk.space));
  sides.forEach(({ state }, k) => {
    const side = fan + SIDE_OFFSETS[k];
    heap.set(records[k], desk.eos[k]);
    heap[side + rows.SIDE_RHO] = state.rho;
    heap[side + rows.SIDE_U] = state.u;
    heap[side + rows.SIDE_P] = state.p ?? (state.rho > 0 ? kernel.pressureOf(desk.eos[k], state.rho, state.T) : 0);
    heap[side + rows.SIDE_GAMMA] = records[k][GAMMA];
    heap[side + rows.SIDE_P_INF] = records[k][P_INF];
  });
  kernel.solveFans(fan, 1);
  if (byTwoShocks && heap[fan + rows.VACUUM] === 0) {
    kernel.solveTwoShocks(fan, 1);
    desk.occupant = undefined;
    if (Number.isNaN(heap[fan + rows.STAR_P]))
      throw new InputError("no two shocks join these states; leave solver out");
  }

  const column: number[] = [];
  for (let row = 0; row < rows.FAN_ROWS; row++) column.push(heap[fan + row * ROW]);
  desk.occupant = column;
  const restore = (): void => {
    if (desk.occupant === column) return;
    column.forEach((value, row) => (heap[fan + row * ROW] = value));
    records.forEach((record, k) => heap.set(record, desk.eos[k]));
    desk.occupant = column;
  };
  const hasT = sides.every(({ state, eos }) => state.rho === 0 || hasTemperature(eos));
  const carried = carriedBy(sides);
  return {
    ...readFan(heap, fan),

    at(xi) {
      restore();
      heap[desk.xi] = checkSpeed(xi);
      kernel.sampleFans(fan, desk.xi, sample, 1);
      const [rho, u, pressure] = [heap[sample + RHO], heap[sample + U], heap[sample + P]];
      const side = heap[sample + rows.SAMPLE_SIDE];
      const k = side < 0 ? 0 : 1;
      const state: Record<string, number> = { rho, u, ...carried(side) };
      state.p = pressure;
      state.e = rho > 0 ? kernel.specificEnergyOf(desk.eos[k], rho, pressure) : 0;
      state.c = heap[sample + rows.SAMPLE_SOUND];
      if (hasT) state.T = rho > 0 ? kernel.temperatureOf(desk.eos[k], rho, pressure) : 0;
      return state;
    },

    waveCurve(side, pressure) {
      const k = sideNumber(side);
      restore();
      return sides[k].state.rho === 0 ? NaN : kernel.velocityAt(fan + SIDE_OFFSETS[k], 2 * k - 1, pressure);
    },
  };
}

export const riemannStiffened: RiemannSolverEntry = {
  about: "closed-form wave curves of ideal and stiffened gases, which may differ between the sides",
  model: "euler",
  serves: (...pair) => pair.every(isStiffened),
  solve,
};

export const riemannNewtonianTwoShock: RiemannSolverEntry = {
  ...riemannStiffened,
  about: "approximate: both waves of ideal or stiffened gases follow the Hugoniot curve (van Leer 1979)",
  solve: (runtime, problem) => solve(runtime, problem, true),
};
