// The Euler equations for one material with any equation of state.
// variant: general
// include: flux/euler
export { fluxHllcPressure, fluxHllcRoe } from "../flux/real-gas/hllc-speeds";
export { adjustEdges } from "../models/euler/predictor";
export { decode, encode, finish, primitives } from "../models/euler/real-gas-cells";
export { traceEdges } from "../models/euler/tracing";
export { findBasis, fromWaves, toWaves } from "../models/euler/waves";
