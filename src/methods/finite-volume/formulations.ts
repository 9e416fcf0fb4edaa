import { formulationEuler } from "./euler";
import { formulationVolumeFraction } from "./mixture/volume-fraction";
import { formulationSrmhd } from "./srmhd";
import type { Formulation } from "./types";
import { formulationShallowWater } from "./shallow-water";

/** Within a model, the most robust comes first. */
export const formulations: Record<string, Formulation> = {
  "single-material": formulationEuler,
  "volume-fraction": formulationVolumeFraction,
  "relativistic-plasma": formulationSrmhd,
  "shallow-water": formulationShallowWater,
};
