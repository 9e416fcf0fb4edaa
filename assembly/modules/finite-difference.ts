// Split-flux finite differences for the Euler equations. Nodes store what the EOS says of them, so this serves any EOS.
// variant: nodes
export { fluxTile } from "../methods/finite-difference/faces";
export { lowerSuspects } from "../methods/finite-difference/fallback";
export { measureInflow } from "../methods/finite-difference/inflow";
export { fitTile, gatherResults } from "../methods/finite-difference/tile";
export { measureTile, updateTile } from "../methods/finite-difference/update";
