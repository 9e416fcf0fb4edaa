// One stage of an integrator: target = base + sum of weight (term - base) + step * rate of change of source.
// The host imports this file too.
export const SOURCE: i32 = 0;
export const TARGET: i32 = 1;
export const BASE: i32 = 2;
export const STEP: i32 = 3;
export const TIME: i32 = 4;
/** 1 when the stage is taken again because some cells are troubled. */
export const CAREFUL: i32 = 5;
/** In finite volumes, how far the predictor advances the edges: half the step for MUSCL-Hancock, otherwise 0. */
export const PREDICTION: i32 = 6;
/** In finite volumes, bit d is set if axis d is swept. */
export const AXES: i32 = 7;
export const TERM_COUNT: i32 = 8;
/** Up to four pairs of a state and its weight. */
export const TERMS: i32 = 9;
export const STAGE_SIZE: i32 = TERMS + 8;
