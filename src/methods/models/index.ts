import type { ModelEntry } from "../types";
import { modelEuler } from "./euler";
import { modelSrmhd } from "./srmhd";
import { modelShallowWater } from "./shallow-water";
import { modelTurbulent } from "./k-turbulence";

export const models: Record<string, ModelEntry> = {
  euler: modelEuler,
  srmhd: modelSrmhd,
  "shallow-water": modelShallowWater,
  "k-turbulence": modelTurbulent,
};
