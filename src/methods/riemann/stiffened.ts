import { GAMMA, P_INF } from "../../../assembly/eos/record";
import { P, RHO, ROW, U } from "../../../assembly/lanes/rows";
import type * as Riemann from "../../../assembly/modules/riemann";
import * as rows from "../../../assembly/riemann/fan-rows";
import type { Runtime } from "../../../bindings";
import { InputError } from "../../case/errors";
import { equationsOfState, hasTemperature, isStiffened } from "../eos";
import { deskOf } from "./desk";
import { carriedBy, checkSpeed, readFan, SIDE_OFFSETS, sideNumber } from "./fan-block";
import type { CheckedProblem, Fan, RiemannSolverEntry } from "./types";

function solve(runtime: Runtime, { left, right }: CheckedProblem, byTwoShocks = false): Fan {
  const desk = deskOf<typeof Riemann>(runtime, "riemann", rows.FAN_ROWS, rows.SAMPLE_ROWS);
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
