import type { ModelEntry } from "../types";
import { modelEuler } from "./euler";
import { modelSrmhd } from "./srmhd";

export const models: Record<string, ModelEntry> = {
  euler: modelEuler,
  srmhd: modelSrmhd,
};
