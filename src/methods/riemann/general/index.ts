import { z } from "zod";
import { P_INF } from "../../../../assembly/eos/record";
import { INTERNAL, KELVIN, MODULUS, OWN_FIELDS } from "../../../../assembly/eos/state";
import { P, ROW } from "../../../../assembly/lanes/rows";
import * as rows from "../../../../assembly/riemann/fan-rows";
import { FAN_STEPS, FAULT, FAULT_RHO, GUESSES, NESTED } from "../../../../assembly/riemann/general/records";
import type { Runtime } from "../../../../bindings";
import { equationsOfState, hasAdiabaticIndex, hasTemperature, ownFields } from "../../eos";
import { carriedBy, checkSpeed, readFan, SIDE_OFFSETS, sideNumber } from "../fan-block";
import { riemannStiffened } from "../stiffened";
import type { CheckedProblem, CheckedSide, Fan, RiemannSolverEntry } from "../types";
import { type Desk, deskFor, MOST_FAN_STEPS } from "./desk";
import { refusal } from "./refusal";
import { Sampler } from "./sampler";

/** Chen et al. (2019), eqs. 22-23, with the largest and least Gamma of the two states. Zeros if they are no gases. */
function perfectGasBracket(runtime: Runtime, problem: CheckedProblem, desk: Desk, records: number[][]): number[] {
  const states = [problem.left, problem.right].map(({ state }, k) => {
    const row = desk.describe(k, state.rho, state);
    return { rho: state.rho, u: state.u, p: row(P), gamma: row(MODULUS) / row(P) };
  });
  if (!states.every(({ gamma }, k) => gamma > 1 && gamma < 100 && records[k][P_INF] === 0)) return [0, 0];
  const [least, largest] = [Math.min, Math.max].map((pick) => {
    const eos = { type: "ideal", gamma: pick(states[0].gamma, states[1].gamma) };
    const [left, right] = states.map(({ rho, u, p }): CheckedSide => ({ state: { rho, u, p }, eos }));
    return riemannStiffened.solve(runtime, { ...problem, left, right }).star?.p ?? 0;
  });
  return [largest / 2, least * 2];
}

/** The fields beyond rho, u and p that both materials have, each from the rows of a state. */
function fieldReaders(sides: CheckedSide[]): [string, (row: (row: number) => number, rho: number) => number][] {
  const materials = sides.filter(({ state }) => state.rho > 0).map(({ eos }) => eos);
  const own = ownFields(materials[0]);
  const alike = materials.every((eos) => ownFields(eos).join() === own.join());
  const readers: Record<string, false | ((row: (row: number) => number, rho: number) => number)> = {
    e: (row, rho) => row(INTERNAL) / rho,
    c: (row, rho) => Math.sqrt(row(MODULUS) / rho),
    T: materials.every(hasTemperature) && ((row) => row(KELVIN)),
    rhoe: (row) => row(INTERNAL),
    Gamma: materials.every(hasAdiabaticIndex) && ((row) => row(MODULUS) / row(P)),
  };
  if (alike) own.forEach((name, n) => (readers[name] = (row) => row(OWN_FIELDS + n * ROW)));
  return Object.entries(readers).flatMap(([name, read]) => (read ? [[name, read]] : []));
}

function solve(runtime: Runtime, problem: CheckedProblem): Fan {
  const { left, right, options } = problem;
  const sides = [left, right];
  const desk = deskFor(runtime, [left.eos, right.eos]);
  const { heap, fan, solver } = desk;
  const records = sides.map(({ eos }) => desk.recordOf(eos));
  sides.forEach(({ state }, k) => {
    const side = fan + SIDE_OFFSETS[k];
    heap.set(records[k], desk.eos[k]);
    heap[side + rows.SIDE_RHO] = state.rho;
    heap[side + rows.SIDE_U] = state.u;
    heap[side + rows.SIDE_P] = state.rho > 0 ? desk.describe(k, state.rho, state)(P) : 0;
  });
  const nested = options.iteration === "bisection";
  heap[solver.method + NESTED] = Number(nested);
  heap[solver.method + FAN_STEPS] = Number(options.fanSteps ?? 0);
  heap.set(nested ? perfectGasBracket(runtime, problem, desk, records) : [0, 0], solver.method + GUESSES);
  solver.kernel.call.solveGeneralFans(desk.eos[0], desk.eos[1], fan, 1);
  (["left", "right"] as const).forEach((side, k) => {
    const at = fan + SIDE_OFFSETS[k];
    if (heap[at + FAULT] > 0) throw refusal(heap[at + FAULT], side, sides[k].eos, heap[at + FAULT_RHO]);
  });

  const sampler = new Sampler(desk, records);
  const carried = carriedBy(sides);
  const readers = fieldReaders(sides);
  return {
    ...readFan(heap, fan),

    at(xi) {
      const { rho, u, p, side } = sampler.at(checkSpeed(xi));
      const row = desk.describe(side < 0 ? 0 : 1, rho, { p });
      const state: Record<string, number> = { rho, u, ...carried(side), p };
      // At the very edge of a vacuum, what is left of the pressure may be lost in round-off.
      for (const [name, read] of readers) state[name] = row(MODULUS) > 0 ? read(row, rho) : 0;
      return state;
    },

    waveCurve(side, pressure) {
      const k = sideNumber(side);
      if (sides[k].state.rho === 0) return NaN;
      sampler.restore();
      return sides[k].state.u + (2 * k - 1) * solver.kernel.call.gainAt(desk.eos[k], fan + SIDE_OFFSETS[k], pressure);
    },
  };
}

export const riemannGeneral: RiemannSolverEntry = {
  about: "any two convex equations of state (Kamm 2015; Chen et al. 2019)",
  model: "euler",
  options: {
    iteration: z
      .enum(["secant", "bisection"])
      .default("secant")
      .describe("how p* is found: a safeguarded secant iteration, or nested bisection on p* and the mass flux"),
    fanSteps: z
      .int()
      .min(3)
      .max(MOST_FAN_STEPS)
      .optional()
      .describe("cross each fan in this many RK4 steps of density, not adaptively"),
  },
  serves: (...pair) => pair.every(({ type }) => equationsOfState[type].models.includes("euler")),
  solve,
};
