/**
 * One stage in the form of Shu and Osher (1988): with u0 the state at the start of the step and u the last stage,
 * the next is u0 + sum of blend[k] (u(k+1) - u0) + step dt L(u).
 */
export interface Stage {
  blend: number[];
  step: number;
  /** The time of the state that this stage reads, as a share of the step. */
  time: number;
}

export interface IntegratorEntry {
  about: string;
  stages: Stage[];
  /** Edges are advanced by half a step before the fluxes are taken. */
  predictor?: boolean;
  /** One that keeps cells physical, as this one may not at any step. It must need no more buffers. */
  standIn?: string;
  /** The highest order of reconstruction that it is stable with. */
  highestOrder: number;
  /** Default and largest CFL numbers, with and without slopes. */
  cfl(order: number): { usual: number; limit: number };
}

const ONE_STAGE: Stage[] = [{ blend: [], step: 1, time: 0 }];
const rungeKuttaCfl: IntegratorEntry["cfl"] = (order) => ({ usual: order > 1 ? 0.7 : 0.9, limit: 1 });

export const integrators: Record<string, IntegratorEntry> = {
  "muscl-hancock": {
    about: "second order in one stage, unsplit (van Leer 1984)",
    stages: ONE_STAGE,
    predictor: true,
    highestOrder: 2,
    cfl: () => ({ usual: 0.9, limit: 1 }),
  },
  "forward-euler": {
    about: "first order; with slopes it is stable only thanks to the limiter",
    stages: ONE_STAGE,
    highestOrder: 2,
    cfl: (order) => (order > 1 ? { usual: 0.3, limit: 0.5 } : { usual: 0.9, limit: 1 }),
  },
  "ssp-rk2": {
    about: "Heun's method, strong-stability preserving",
    stages: [...ONE_STAGE, { blend: [1 / 2], step: 1 / 2, time: 1 }],
    highestOrder: 2,
    cfl: rungeKuttaCfl,
  },
  "ssp-rk3": {
    about: "third order, strong-stability preserving (Shu and Osher 1988)",
    stages: [...ONE_STAGE, { blend: [1 / 4], step: 1 / 4, time: 1 }, { blend: [0, 2 / 3], step: 2 / 3, time: 1 / 2 }],
    highestOrder: Infinity,
    cfl: rungeKuttaCfl,
  },
  rk4: {
    about: "the classical fourth-order Runge-Kutta method",
    standIn: "ssp-rk3",
    stages: [
      { blend: [], step: 1 / 2, time: 0 },
      { blend: [], step: 1 / 2, time: 1 / 2 },
      { blend: [], step: 1, time: 1 / 2 },
      { blend: [1 / 3, 2 / 3, 1 / 3], step: 1 / 6, time: 1 },
    ],
    highestOrder: Infinity,
    cfl: rungeKuttaCfl,
  },
  midpoint: {
    about: "second order in two stages: a half step, then a whole one with the fluxes found there",
    stages: [
      { blend: [], step: 1 / 2, time: 0 },
      { blend: [], step: 1, time: 1 / 2 },
    ],
    highestOrder: 2,
    cfl: rungeKuttaCfl,
  },
};
