// The random choice method, and the tracing of characteristics.
export { findBand, findSpeeds, moveCurves } from "../methods/glimm/characteristics";
export { addInflow, chooseInTile, gatherChoices } from "../methods/glimm/choice";
