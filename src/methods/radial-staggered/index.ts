import type { MethodEntry } from "../types";
import { resolveStaggeredScheme, type StaggeredCase, staggeredOptions } from "./scheme";
import { StaggeredStepper } from "./stepper";

export const methodRadialStaggered: MethodEntry = {
  about: "spherical flow of radiation, with no outer boundary; first order and positive (Kunik, Liu and Warnecke 2020)",
  options: staggeredOptions(),
  resolve: resolveStaggeredScheme,
  create: (flow, resources) => new StaggeredStepper(flow as StaggeredCase, resources),
};
