// The Euler fluxes between two sides that each have a gamma and a pInf of their own.
// variant: mixture
// include: flux/ideal-gas
// include: flux/stiffened-gas
export { fluxGodunov } from "../flux/euler/godunov";
export { fluxHll, fluxRusanov } from "../flux/euler/hll";
export { fluxHllc } from "../flux/euler/hllc";
export { fluxRoe } from "../flux/euler/roe";
