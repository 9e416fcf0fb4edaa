// One shallow-water Riemann problem at a time, for the host.
// variant: scalar
export { sampleWaterFan, solveWaterFan, waterGain } from "../riemann/shallow-water/solve";
