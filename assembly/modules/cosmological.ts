export { fluxHll, fluxRusanov, fluxWellBalanced } from "../flux/cosmological/hll";
export { decode, encode, finish, measure, primitives } from "../models/cosmological/cells";
export { adjustEdges } from "../models/cosmological/edges";
export { addSources } from "../models/cosmological/sources";
