import type { Formulation } from "../types";
import { formulationConservative } from "./conservative";
import { formulationEnergyCorrection } from "./energy-correction";
import { formulationMassWeighted } from "./mass-weighted";
import { formulationQuasiConservative } from "./quasi-conservative";
import { formulationSpeciesEnergy } from "./species-energy";
import { formulationVolumeFraction } from "./volume-fraction";

/** The most robust comes first. */
export const mixtureFormulations: Record<string, Formulation> = {
  "volume-fraction": formulationVolumeFraction,
  "quasi-conservative": formulationQuasiConservative,
  conservative: formulationConservative,
  "energy-correction": formulationEnergyCorrection,
  "species-energy": formulationSpeciesEnergy,
  "mass-weighted": formulationMassWeighted,
};
