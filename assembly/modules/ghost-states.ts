// One fluid's ghost states, for the ghost-fluid method.
export { sampleFront, solveFront } from "../methods/ghost-fluid/front";
export { driftWithFluid, extendLayer, writeGhosts } from "../methods/ghost-fluid/ghosts";
