export { comparisonPlot, comparisonProfilePlot, comparisonReport, type ComparisonReport } from "./comparison";
export { convergencePlot, convergenceReport, type ConvergenceReport } from "./convergence";
export type { Snapshot } from "./evolution";
export { figurePage, tablePage } from "./page";
export type { Overlays, Profile } from "./profiles";
export { riemannReport, type RiemannReport } from "./riemann";
export { runReport, type RunReport } from "./run";
