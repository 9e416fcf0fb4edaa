// A shallow-water Riemann problem and its solution, in terms of the wave speed sqrt(g h). The host imports this file too.
import { ROW } from "../../lanes/rows";

// The rows of one side. The caller fills the first two; a wave speed of 0 is a dry bed.
export const SIDE_WAVE_SPEED: i32 = 0;
export const SIDE_U: i32 = ROW;
/** The velocity behind the wave: the same on both sides, unless the bed is dry between them. */
export const STAR_U: i32 = 2 * ROW;
export const HEAD: i32 = 3 * ROW;
export const TAIL: i32 = 4 * ROW;

export const LEFT: i32 = 0;
export const RIGHT: i32 = 5 * ROW;
/** 0 for a dry bed, and NaN if no root was found. */
export const STAR_WAVE_SPEED: i32 = 10 * ROW;
export const ITERATIONS: i32 = 11 * ROW;
export const SAMPLE_WAVE_SPEED: i32 = 12 * ROW;
export const SAMPLE_U: i32 = 13 * ROW;
export const FAN_ROWS: i32 = 14;
