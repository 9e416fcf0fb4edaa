// Special relativistic hydrodynamics of one gas or barotropic fluid.
export { fluxHll, fluxRusanov } from "../flux/srhd/hll";
export { fluxHllc } from "../flux/srhd/hllc";
export { fluxAdaptive, fluxGodunov, fluxTwoShock } from "../flux/srhd/sampled";
export { decode, encode, finish, primitives } from "../models/srhd/cells";
export { adjustEdges } from "../models/srhd/predictor";
export { findBasis, fromWaves, toWaves } from "../models/srhd/waves";
