import { z } from "zod";
import type { EosEntry } from "../types";

export const STANDARD_GRAVITY = 9.81;

export const eosShallowWater: EosEntry<{ g: number }> = {
  about: "hydrostatic pressure integrated over the depth rho, p = g rho^2 / 2",
  models: ["shallow-water"],
  parameters: { g: z.number().positive().default(STANDARD_GRAVITY).describe("acceleration of gravity") },
  record: ({ g }) => [g],
  vacuumPressure: () => 0,
  hasTemperature: () => false,
  barotropic: true,
};
