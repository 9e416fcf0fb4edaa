import { withEnergyCorrection } from "./energy-correction";
import { formulationVfroe } from "./vfroe";
import { formulationCosmological } from "./cosmological";
import { formulationEuler } from "./euler";
import { mixtureFormulations } from "./mixture";
import { formulationSrmhd } from "./srmhd";
import type { Formulation } from "./types";
import { formulationShallowWater } from "./shallow-water";
import { formulationTurbulent } from "./k-turbulence";
import { formulationRelativisticBarotropic, formulationRelativisticGas } from "./srhd";

/** Within a model, the most robust comes first. */
export const formulations: Record<string, Formulation> = {
  "single-material": withEnergyCorrection(formulationEuler),
  linearised: withEnergyCorrection(formulationVfroe),
  ...mixtureFormulations,
  "relativistic-plasma": formulationSrmhd,
  "shallow-water": formulationShallowWater,
  "turbulent-gas": formulationTurbulent,
  "relativistic-gas": formulationRelativisticGas,
  "relativistic-barotropic": formulationRelativisticBarotropic,
  cosmological: formulationCosmological,
};
