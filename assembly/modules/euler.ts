// The Euler equations for one ideal or stiffened gas.
// include: flux/euler
// include: flux/ideal-gas
export { decode, encode, finish, primitives } from "../models/euler/cells";
export { adjustEdges } from "../models/euler/predictor";
export { traceEdges } from "../models/euler/tracing";
export { findBasis, fromWaves, toWaves } from "../models/euler/waves";
