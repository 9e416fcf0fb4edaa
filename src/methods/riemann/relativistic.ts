import { z } from "zod";
import { P, RHO, ROW, U, V, W } from "../../../assembly/lanes/rows";
import type * as Riemann from "../../../assembly/modules/relativistic-riemann";
import { SAMPLE_ROWS, SAMPLE_SIDE, SAMPLE_SOUND } from "../../../assembly/riemann/fan-rows";
import * as rows from "../../../assembly/riemann/relativistic/fan-rows";
import type { Runtime } from "../../../bindings";
import { InputError } from "../../case/errors";
import { equationsOfState, hasTemperature, isBarotropic } from "../eos";
import { type Desk, deskOf } from "./desk";
import { checkSpeed, readFan, sideNumber } from "./fan-block";
import type { CheckedProblem, Fan, RiemannSolverEntry, StarState } from "./types";

const OFFSETS = [rows.LEFT, rows.RIGHT];
const SECANT_DELTA = 0.05;

function placeMaterials({ heap, eos, space }: Desk<typeof Riemann>, { left, right }: CheckedProblem): void {
  [left, right].forEach((side, k) => heap.set(equationsOfState[side.eos.type].record(side.eos, space), eos[k]));
}

function pose(runtime: Runtime, problem: CheckedProblem): Desk<typeof Riemann> {
  const historySize = rows.MOST_ITERATES * rows.ITERATE_SIZE;
  const desk = deskOf<typeof Riemann>(runtime, "relativistic-riemann", rows.FAN_ROWS, SAMPLE_ROWS, historySize);
  const { kernel, heap } = desk;
  desk.occupant = undefined;
  placeMaterials(desk, problem);
  [problem.left, problem.right].forEach(({ state: { rho, p, T, u, v, w }, eos }, k) => {
    const side = desk.fan + OFFSETS[k];
    const lorentz = rho === 0 ? 0 : kernel.lorentzFactorOf(u, v, w);
    heap[side + RHO] = rho;
    heap[side + P] = rho === 0 ? 0 : p === undefined || isBarotropic(eos) ? kernel.pressureOf(desk.eos[k], rho, T) : p;
    [u, v, w].forEach((speed, axis) => (heap[side + U + axis * ROW] = lorentz * speed));
    heap[side + rows.SIDE_EOS] = desk.eos[k];
  });
  return desk;
}

/** The solution that lies on the desk. `trouble` is what to say if there is none. */
function fanOf(desk: Desk<typeof Riemann>, problem: CheckedProblem, trouble: string): Fan {
  const { kernel, heap, fan, sample } = desk;
  const sides = [problem.left, problem.right];
  const column = Array.from({ length: rows.FAN_ROWS }, (_, row) => heap[fan + row * ROW]);
  const restore = (): void => {
    if (desk.occupant === column) return;
    column.forEach((value, row) => (heap[fan + row * ROW] = value));
    placeMaterials(desk, problem);
    desk.occupant = column;
  };
  const both = (row: number): number[] => OFFSETS.map((offset) => column[(offset + row) / ROW]);
  if (Number.isNaN(heap[fan + rows.STAR_P])) throw new InputError(trouble);
  const solved = readFan(heap, fan, {
    ...rows,
    SIDE_RHO: RHO,
    STAR_RHO: rows.STAR + rows.WAVE_RHO,
    STRENGTH: rows.EXCESS,
  });
  const [heads, edges] = [rows.HEAD, rows.STAR_U].map(both);

  const [vLeft, wLeft, vRight, wRight] = sides.flatMap((_, k) => {
    const across = [V, W].map((row) => both(row)[k] * both(rows.STAR + rows.WAVE_SHEAR)[k]);
    const lorentz = Math.hypot(1, ...across) * Math.cosh(both(rows.STAR_RAPIDITY)[k]);
    return across.map((component) => component / lorentz);
  });
  const oblique = sides.some(({ state }) => state.v !== 0 || state.w !== 0);
  const filled = sides.filter(({ state }) => state.rho > 0);
  const passive = Object.keys(filled[0].state).filter((name) => name.startsWith("Y"));
  return {
    ...solved,
    ...(solved.star && oblique && { star: { ...solved.star, vLeft, wLeft, vRight, wRight } }),

    at(xi) {
      restore();
      heap[desk.xi] = checkSpeed(xi);
      kernel.sampleFans(fan, desk.xi, sample, 1);
      const [rho, pressure, side, ...moving] = [RHO, P, SAMPLE_SIDE, U, V, W].map((row) => heap[sample + row]);
      if (Number.isNaN(pressure)) throw new InputError(`the state at x / t = ${xi} is beyond the range of doubles`);
      const k = side < 0 ? 0 : 1;
      const lorentz = Math.hypot(1, ...moving);
      const [u, v, w] = moving.map((component) => component / lorentz);
      const state: Record<string, number> = { rho, u, v, w, p: pressure, lorentz };
      if (side === 0) state.u = Math.min(Math.max(xi, edges[0]), edges[1]);
      // Untouched gas comes back as it was given.
      else if (side * (xi - heads[k]) >= 0) for (const name of ["u", "v", "w"]) state[name] = sides[k].state[name];
      for (const name of passive) state[name] = side === 0 ? 0 : sides[k].state[name];
      if (!filled.some(({ eos }) => isBarotropic(eos)))
        state.e = rho > 0 ? kernel.specificEnergyOf(desk.eos[k], rho, pressure) : 0;
      state.c = heap[sample + SAMPLE_SOUND];
      if (filled.every(({ eos }) => hasTemperature(eos)))
        state.T = rho > 0 ? kernel.temperatureOf(desk.eos[k], rho, pressure) : 0;
      return state;
    },

    waveCurve(side, pressure) {
      const k = sideNumber(side);
      restore();
      desk.occupant = undefined;
      const twoShock = column[rows.TWO_SHOCK / ROW] === 1;
      return sides[k].state.rho === 0 ? NaN : kernel.velocityAt(fan + OFFSETS[k], 2 * k - 1, pressure, twoShock);
    },
  };
}

function solveExactly(runtime: Runtime, problem: CheckedProblem): Fan {
  const desk = pose(runtime, problem);
  desk.kernel.solveFans(desk.fan, 1);
  const stiffens = [problem.left, problem.right].some(({ eos }) => isBarotropic(eos) && Number(eos.gamma) > 1);
  const trouble = stiffens
    ? "the shocks would compress this barotropic fluid until its sound speed passes 1, the speed of light"
    : "this Riemann problem cannot be solved within the range of doubles; choose other units";
  return fanOf(desk, problem, trouble);
}

function solveByTwoShocks(runtime: Runtime, problem: CheckedProblem): Fan {
  const { iteration, delta, tolerance } = problem.options as { iteration: string; delta?: number; tolerance: number };
  const secant = iteration === "secant";
  if (delta !== undefined && !secant)
    throw new InputError('delta starts the secant iteration; leave it out, or set iteration: "secant"', ["options"]);
  const exact = solveExactly(runtime, problem);
  if (exact.vacuum) return { ...exact, iterates: [] };

  const desk = pose(runtime, problem);
  desk.kernel.solveTwoShocks(desk.fan, 1, secant, secant ? (delta ?? SECANT_DELTA) : 0, tolerance, desk.history);
  const fan = fanOf(
    desk,
    problem,
    `the ${iteration} iteration finds no two shocks that join these states; leave solver out`,
  );
  const iterates = Array.from({ length: fan.iterations }, (_, n): StarState => {
    const [p, u, rhoLeft, rhoRight] = desk.heap.subarray(desk.history + n * rows.ITERATE_SIZE);
    return { p, u, rhoLeft, rhoRight };
  });
  return { ...fan, iterates };
}

export const riemannRelativistic: RiemannSolverEntry = {
  about: "relativistic gases and barotropic fluids, with tangential velocities (Pons, Marti and Mueller 2000)",
  model: "srhd",
  serves: () => true,
  solve: solveExactly,
};

export const riemannTwoShock: RiemannSolverEntry = {
  about: "approximate: both relativistic waves follow the Taub adiabat (Balsara 1994)",
  model: "srhd",
  options: {
    iteration: z.enum(["newton", "secant"]).default("newton").describe("secant has its chords anchored at the sides"),
    tolerance: z.number().positive().max(0.1).default(1e-13).describe("the relative change in p that ends it"),
    delta: z.number().positive().optional().describe("the relative jump in p of the secant's first chords (0.05)"),
  },
  serves: () => true,
  solve: solveByTwoShocks,
};
