// What every method on a uniform grid of cells needs around its own step.
export { fillGhosts, wrapFlags } from "../methods/cells/ghosts";
export { paintCells, paintSide } from "../methods/cells/paint";
export { surveyState } from "../methods/cells/survey";
export { integrate } from "../methods/cells/totals";
