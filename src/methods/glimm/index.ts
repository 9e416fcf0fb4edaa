import type { MethodEntry } from "../types";
import { type GlimmCase, glimmOptions, resolveGlimmScheme } from "./scheme";
import { GlimmStepper } from "./stepper";

export const methodGlimm: MethodEntry = {
  about: "random choice in 1D, alone or only at jumps; sharp but not conservative (Glimm 1965; Gremaud and Sun 2014)",
  options: glimmOptions(),
  resolve: resolveGlimmScheme,
  create: (flow, resources) => new GlimmStepper(flow as GlimmCase, resources),
};
