// Spectral volumes of any order, for the equations and the flux that are linked to them.
// variant: mixture
export { addPoints } from "../methods/spectral-volume/means";
export { fillSides } from "../methods/spectral-volume/sides";
export { sweepStrip } from "../methods/spectral-volume/sweep";
export { updateStrip } from "../methods/spectral-volume/update";
