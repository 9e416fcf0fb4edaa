// Approximate interface solvers, for the ghost-fluid method.
export { solveAcoustically, solveAsGasAndLiquid, solveByCharacteristics } from "../riemann/interface";
