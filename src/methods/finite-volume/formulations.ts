import { formulationEuler } from "./euler";
import { formulationSrmhd } from "./srmhd";
import type { Formulation } from "./types";
import { formulationShallowWater } from "./shallow-water";

/** Within a model, the most robust comes first. */
export const formulations: Record<string, Formulation> = {
  "single-material": formulationEuler,
  "relativistic-plasma": formulationSrmhd,
  "shallow-water": formulationShallowWater,
};
