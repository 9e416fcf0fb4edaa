export { describe, measure } from "../methods/radial-staggered/entropy";
export { fillEnds, findFluxes, marchLevel, tabulateCurvature } from "../methods/radial-staggered/march";
