// One Riemann problem of turbulent gas at a time, for the host.
// variant: scalar
export { sampleTurbulentFan, solveTurbulentFan } from "../riemann/k-turbulence/solve";
export { crossWave } from "../riemann/k-turbulence/wave";
