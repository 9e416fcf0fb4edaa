import type { MethodEntry } from "../types";
import { finiteVolumeOptions, resolveScheme } from "./scheme";
import { FiniteVolumeStepper } from "./stepper";
import type { FiniteVolumeCase } from "./types";

export const methodFiniteVolume: MethodEntry = {
  about: "Godunov-type finite volumes in 1-3D",
  options: finiteVolumeOptions(),
  mixes: true,
  splits: true,
  resolve: resolveScheme,
  create: (flow, resources) => new FiniteVolumeStepper(flow as FiniteVolumeCase, resources),
};
