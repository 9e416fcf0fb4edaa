// Exact Riemann solutions for any pair of convex equations of state. Link it with the host's `linkGeneralSolver`.
// variant: scalar
export { gainAt, sampleGeneralFans, traceSteps } from "../riemann/general/sample";
export { solveGeneralFans } from "../riemann/general/solve";
