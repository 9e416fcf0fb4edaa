// The conservative modification of the ghost-fluid method.
export { addFluxes, blendFluxes, inheritDebts, payDebts, postFluxes } from "../methods/ghost-fluid/ledger";
