// One fluid's level set and band, for the ghost-fluid method.
export { completeInside, flattenOutside, listBand } from "../methods/ghost-fluid/layers";
export { advect, relax, resetDistances, storeLevels } from "../methods/ghost-fluid/level-set";
export {
  apportion,
  claimNodes,
  copyRealNodes,
  cutCells,
  numberNodes,
  startFractions,
} from "../methods/ghost-fluid/ownership";
export { buildStencils } from "../methods/ghost-fluid/stencil";
