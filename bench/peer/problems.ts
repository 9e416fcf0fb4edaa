// Each problem twice: as one of Athena++'s own generators sets it up, and as a case with the same data.
import type { CaseInput } from "../../src/index";
import type { PeerProblem } from "./athena";

export interface Problem {
  peer: PeerProblem;
  flow: CaseInput;
}

type State = Record<string, number | string>;

function problem(peer: PeerProblem, initial: State[], rest: Partial<CaseInput> = {}): Problem {
  const { model, gamma, cells, lower = 0, boundary } = peer;
  const grid = { cells, lower: cells.map(() => lower), upper: cells.map(() => lower + 1) };
  return {
    peer,
    flow: { model, eos: { type: "ideal", gamma }, grid, initial, boundaries: boundary, time: { end: 1e6 }, ...rest },
  };
}

/** A sound wave along the diagonal of the unit box. It is given in conserved variables, with c = 1. */
export function soundWave(cells: number[], amplitude: number): Problem {
  const d = cells.length;
  const wave = (time: string): string => `${amplitude} * sin(2 * pi * (x + y + z + ${time}))`;
  const s = wave("0");
  const velocity = `-${s} / (1 + ${s}) / sqrt(${d})`;
  const state = {
    rho: `1 + ${s}`,
    p: `0.6 + ${s} - (${s})^2 / (3 * (1 + ${s}))`,
    ...Object.fromEntries(["u", "v", "w"].slice(0, d).map((name) => [name, velocity])),
  };
  const angles = { ...(d < 3 && { ang_2: 0 }), ...(d < 2 && { ang_3: 0 }) };
  const keys = { wave_flag: 0, amp: amplitude, compute_error: true, ...angles };
  const peer: PeerProblem = {
    model: "euler",
    generator: "linear_wave",
    cells,
    boundary: "periodic",
    gamma: 5 / 3,
    problem: keys,
  };
  return problem(peer, [state], { exact: { type: "formulas", rho: `1 + ${wave(`sqrt(${d}) * t`)}` } });
}

const TUBES = {
  euler: { gamma: 1.4, left: { rho: 1, p: 1 }, right: { rho: 0.125, p: 0.1 } },
  srhd: { gamma: 5 / 3, left: { rho: 10, p: 40 / 3 }, right: { rho: 1, p: 1e-6 } },
  srmhd: { gamma: 2, left: { rho: 1, p: 1, Bx: 0.5, By: 1 }, right: { rho: 0.125, p: 0.1, Bx: 0.5, By: -1 } },
};

/** Sod's tube, Marti and Mueller's first blast, or Balsara's first magnetised tube, along x. */
export function tube(model: PeerProblem["model"], cells: number[]): Problem {
  const { gamma, left, right } = TUBES[model];
  const names = { d: "rho", p: "p", u: "u", v: "v", w: "w", bx: "Bx", by: "By", bz: "Bz" };
  const side = (state: State, suffix: string): [string, number][] =>
    Object.entries(names).map(([key, name]) => [key + suffix, Number(state[name] ?? 0)]);
  const keys = {
    shock_dir: 1,
    xshock: 0,
    compute_error: model === "euler",
    ...Object.fromEntries([...side(left, "l"), ...side(right, "r")]),
  };
  const generator = model === "euler" ? "shock_tube" : "gr_shock_tube";
  return problem({ model, generator, cells, lower: -0.5, boundary: "outflow", gamma, problem: keys }, [
    right,
    { ...left, where: "x < 0" },
  ]);
}

/** A strong sound wave in hot gas at rest. The generator scales its (rho, p, u) to unit length. */
export function relativisticWave(cells: number[]): Problem {
  const [gamma, amplitude] = [4 / 3, 0.3];
  const direction = { rho: 1, p: gamma, u: -Math.sqrt(gamma / (1 + gamma / (gamma - 1))) };
  const wave = (part: number): string =>
    `${(amplitude * part) / Math.hypot(...Object.values(direction))} * sin(2 * pi * x)`;
  const keys = { wave_flag: 0, amp: amplitude, rho: 1, pgas: 1, vx: 0, vy: 0, vz: 0 };
  const state = { rho: `1 + ${wave(direction.rho)}`, p: `1 + ${wave(direction.p)}`, u: wave(direction.u) };
  return problem({ model: "srhd", generator: "gr_linear_wave", cells, boundary: "periodic", gamma, problem: keys }, [
    state,
  ]);
}

/** A density wave carried obliquely through an oblique field. */
export function magnetisedWave(cells: number[]): Problem {
  const field = { Bx: 1, By: 2 / 3, Bz: 1 / 3 };
  const keys = { wave_flag: 3, amp: 0.5, rho: 1, pgas: 0.5, vx: 0.4, vy: 0.3, vz: 0.1, ...field };
  const state = { rho: "1 + 0.5 * sin(2 * pi * x)", p: 0.5, u: 0.4, v: 0.3, w: 0.1, ...field };
  return problem(
    { model: "srmhd", generator: "gr_linear_wave", cells, boundary: "periodic", gamma: 4 / 3, problem: keys },
    [state],
  );
}
