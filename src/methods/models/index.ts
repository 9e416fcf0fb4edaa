import type { ModelEntry } from "../types";
import { modelCosmological } from "./cosmological";
import { modelEuler } from "./euler";
import { modelSrmhd } from "./srmhd";
import { modelShallowWater } from "./shallow-water";
import { modelTurbulent } from "./k-turbulence";
import { modelSrhd } from "./srhd";

export const models: Record<string, ModelEntry> = {
  euler: modelEuler,
  srhd: modelSrhd,
  srmhd: modelSrmhd,
  cosmological: modelCosmological,
  "shallow-water": modelShallowWater,
  "k-turbulence": modelTurbulent,
};
