import type { MethodEntry } from "../types";
import { type KineticCase, kineticOptions, resolveKineticScheme } from "./scheme";
import { KineticStepper } from "./stepper";

export const methodKinetic: MethodEntry = {
  about: "free flights of a Maxwellian, for a monatomic gas in 1-3D; not conservative (Dreyer et al. 1998)",
  options: kineticOptions(),
  resolve: resolveKineticScheme,
  create: (flow, resources) => new KineticStepper(flow as KineticCase, resources),
};
