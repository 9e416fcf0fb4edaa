// What the exact solver for any EOS shares with the host. It works on the blocks of fan-rows.ts, and reads neither
// SIDE_GAMMA nor SIDE_P_INF.
import { STATE_SLOTS } from "../../eos/state";
import { ROW } from "../../lanes/rows";
import { LOG_RATIO, SLOPE } from "../fan-rows";

// Where STAR_P is NaN, these rows of a side say why, and at what density. FAULT is 0 on a side that is not to blame.
export const FAULT: i32 = SLOPE;
export const FAULT_RHO: i32 = LOG_RATIO;

export const UNPHYSICAL: i32 = 1;
export const FAN_LEAVES_EOS: i32 = 2;
export const SHOCK_LEAVES_EOS: i32 = 3;
export const FAN_NOT_CONVEX: i32 = 4;
export const SHOCK_NOT_CONVEX: i32 = 5;
export const TOO_FEW_STEPS: i32 = 6;
export const BEYOND_DOUBLES: i32 = 7;
export const NO_ROOT: i32 = 8;

// The record of the method. All zero is the default: secant iteration with adaptive fans.
/** 1 for nested bisection. */
export const NESTED: i32 = 0;
/** The number of RK4 steps through a fan. */
export const FAN_STEPS: i32 = 1;
/** Two values of p* + min(pInf) to start from, where positive. */
export const GUESSES: i32 = 2;
export const METHOD_SIZE: i32 = 4;

/** Doubles per node of a traced fan: x / t, rho, u and p. */
export const NODE_SIZE: i32 = 4;

/** Doubles of `solverScratch`: a block for the EOS, and one row for all else. */
export const SOLVER_SCRATCH: i32 = (STATE_SLOTS + 1) * ROW;
