import type { ModelEntry } from "../types";
import { modelEuler } from "./euler";

export const models: Record<string, ModelEntry> = {
  euler: modelEuler,
};
