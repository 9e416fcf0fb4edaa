// variant: turbulent
// include: flux/k-turbulence
export { decode, encode, finish, primitives } from "../models/k-turbulence/cells";
export { adjustEdges } from "../models/euler/predictor";
export { addSources } from "../models/k-turbulence/compression";
