// The kinetic iteration for a monatomic gas.
export { flyRow } from "../methods/kinetic/flight";
export { findInflow } from "../methods/kinetic/inflow";
export { findEntropy, findMaxwellians } from "../methods/kinetic/nodes";
