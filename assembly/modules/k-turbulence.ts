// variant: turbulent
// include: flux/k-turbulence
export { decode, encode, finish, primitives } from "../models/k-turbulence/cells";
export { addSources, adjustEdges } from "../models/k-turbulence/compression";
