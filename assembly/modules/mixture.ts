// Several ideal or stiffened materials on one grid.
// variant: mixture
export { finish, primitives } from "../models/mixture/cells";
export { adjustEdges } from "../models/mixture/edges";
export { flux, lowFlux, shockFlux } from "../models/mixture/faces";
export { decode, encode } from "../models/mixture/fields";
export { conserveStates, markUnphysical } from "../models/mixture/point-states";
export { addSources } from "../models/mixture/sources";
export {
  findConservedBasis,
  findDensityBasis,
  findWaveBasis,
  fromConserved,
  fromDensities,
  fromMixtureWaves,
  toConserved,
  toDensities,
  toMixtureWaves,
} from "../models/mixture/waves";
