import type { MethodEntry } from "../types";
import { resolveSpectralScheme, type SpectralCase, spectralOptions } from "./scheme";
import { SpectralVolumeStepper } from "./stepper";

export const methodSpectralVolume: MethodEntry = {
  about: "a polynomial of order 2 to 12 over the control volumes of each cell, in 1D and 2D (Wang 2002)",
  options: spectralOptions(),
  mixes: true,
  resolve: resolveSpectralScheme,
  create: (flow, resources) => new SpectralVolumeStepper(flow as SpectralCase, resources),
};
