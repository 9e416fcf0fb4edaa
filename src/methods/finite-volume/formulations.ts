import { formulationEuler } from "./euler";
import type { Formulation } from "./types";

/** Within a model, the most robust comes first. */
export const formulations: Record<string, Formulation> = {
  "single-material": formulationEuler,
};
