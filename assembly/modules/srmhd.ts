// Relativistic magnetohydrodynamics.
// include: flux/srmhd
export { decode, encode, finish, primitives } from "../models/srmhd/cells";
export { addSources, measure } from "../models/srmhd/divergence";
export { adjustEdges } from "../models/srmhd/predictor";
