export { confirmSuspects } from "../methods/finite-volume/inspect";
export { gatherResults, sweepTile } from "../methods/finite-volume/sweep";
