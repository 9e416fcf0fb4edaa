import { z } from "zod";
import { HYDROGEN, HYDROGEN_REGIONS } from "../../../assembly/eos/record";
import type { EosEntry } from "../types";

export const eosHydrogen: EosEntry<{ form: "full" | "six-region" }> = {
  about: "dissociating and ionising hydrogen in Saha equilibrium, in cgs units (Chen et al. 2019)",
  models: ["euler"],
  parameters: {
    form: z
      .enum(["full", "six-region"])
      .default("full")
      .describe("keep all four species everywhere, or drop those below 1e-6 as the paper does"),
  },
  record: ({ form }) => [form === "six-region" ? HYDROGEN_REGIONS : HYDROGEN, NaN, 0],
  vacuumPressure: () => 0,
  hasTemperature: () => true,
  fields: () => ["mu", "chiH2", "chiH", "chiHp"],
};
