import type { Runtime } from "../../../bindings";
import type { Eos } from "../../case/types";
import type { Options } from "../types";

/** One side of a Riemann problem. `u` is normal to the jump, and `rho: 0` is a vacuum. */
export interface RiemannState {
  rho: number;
  u?: number;
  v?: number;
  w?: number;
  p?: number;
  /** In place of `p`, where the EOS has a temperature. */
  T?: number;
  eos?: Eos;
  /** The model's other variables, and mass fractions (`Y`, `Y1`, ...), which are carried with the flow. */
  [variable: string]: number | Eos | undefined;
}

export interface RiemannProblem {
  /** The default is `euler`. */
  model?: string;
  left: RiemannState;
  right: RiemannState;
  /** For a side that has no `eos` of its own. */
  eos?: Eos;
  /** The model's own parameters. */
  parameters?: Record<string, unknown>;
  /** Names the exact solver. The default is the first that serves the problem. */
  solver?: string;
  /** The solver's own options. */
  options?: Record<string, unknown>;
}

export type Side = "left" | "right";

/** A wave of no strength counts as a rarefaction. A side that is given as a vacuum has none. */
export type WaveKind = "shock" | "rarefaction" | "none";

/** The state between the two outer waves. */
export interface StarState {
  p: number;
  u: number;
  rhoLeft: number;
  rhoRight: number;
  /** In turbulent gas, where `p` is the total pressure: that of the gas alone, and the turbulent energy. */
  pLeft?: number;
  pRight?: number;
  KLeft?: number;
  KRight?: number;
  /** Relativistic waves change the tangential velocities too. Present if either side has any. */
  vLeft?: number;
  wLeft?: number;
  vRight?: number;
  wRight?: number;
}

/** A shock's head and tail are equal. With a vacuum there is no contact. */
export interface WaveSpeeds {
  leftHead: number;
  leftTail: number;
  contact?: number;
  rightTail: number;
  rightHead: number;
}

/** The exact solution of a Riemann problem. */
export interface Fan {
  /** Absent when there is a vacuum. */
  star?: StarState;
  vacuum: boolean;
  /** With a vacuum, the speeds at which the materials end: the tails, unless a liquid ends at a free surface. */
  edges?: { left: number; right: number };
  /** The left wave and the right one. */
  waves: [WaveKind, WaveKind];
  speeds: WaveSpeeds;
  iterations: number;
  /** Of the `two-shock` solver: each pressure from the start on, with the left wave's velocity and the densities there. */
  iterates?: StarState[];
  /** The state at x / t = `xi`: rho, u, v, w, p, e, c, and T where both sides have a temperature. */
  at(xi: number): Record<string, number>;
  /** The velocity that one side reaches through a wave to pressure `p`; NaN below the pressure of its vacuum. */
  waveCurve(side: Side, p: number): number;
}

export interface CheckedSide {
  /** Finite numbers, with u, v and w filled in. */
  state: Record<string, number>;
  eos: Eos;
}

/** A problem that has passed every check. */
export interface CheckedProblem {
  model: string;
  left: CheckedSide;
  right: CheckedSide;
  parameters: Record<string, unknown>;
  options: Record<string, unknown>;
}

export interface RiemannSolverEntry {
  about: string;
  model: string;
  options?: Options;
  serves(left: Eos, right: Eos): boolean;
  /** Throws rather than return a root that has not converged. */
  solve(runtime: Runtime, problem: CheckedProblem): Fan;
}
