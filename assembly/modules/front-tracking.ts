// Marker chains, and the correction of the nodes beside them.
// variant: scalar
export { copyFront } from "../methods/front-tracking/front";
export { checkSides } from "../methods/front-tracking/ownership";
export { correctNodes, moveFront } from "../methods/front-tracking/pass";
export { addRadialSource } from "../methods/front-tracking/radial";
export { adjustEdgesAtFront } from "../methods/front-tracking/slopes";
