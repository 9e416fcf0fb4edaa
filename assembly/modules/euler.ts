// The Euler equations for one ideal or stiffened gas.
// include: flux/euler
// include: flux/ideal-gas
// include: flux/stiffened-gas
export { decode, encode, finish, primitives } from "../models/euler/cells";
export { conserveStates, markUnphysical } from "../models/euler/point-states";
export { adjustEdges } from "../models/euler/predictor";
export { traceEdges } from "../models/euler/tracing";
export { findBasis, fromWaves, toWaves } from "../models/euler/waves";
