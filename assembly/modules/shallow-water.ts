// include: flux/shallow-water
export { addSources } from "../models/shallow-water/bottom";
export { decode, encode, finish, primitives } from "../models/shallow-water/cells";
export { adjustEdges } from "../models/shallow-water/predictor";
