import type { Eos } from "../../case/types";

export type RecoveryMethod = "newton" | "newton-cubic" | "brent" | "bisection";

/** `Value` is a number for one state, and an array with one entry per state for a batch. */
export interface RecoveryProblem<Value = number> {
  eos: Eos;
  /** E includes the rest mass. Without B, the state is one of relativistic hydrodynamics. */
  conserved: { D: Value; m: readonly Value[]; B?: readonly Value[]; E: Value };
  /** The default is `newton`. */
  method?: RecoveryMethod;
}

export interface Primitives<Value = number> {
  rho: Value;
  /** The three-velocity. */
  v: Value[];
  B: Value[];
  p: Value;
}
