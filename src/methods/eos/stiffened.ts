import { z } from "zod";
import { STIFFENED } from "../../../assembly/eos/record";
import type { EosEntry } from "../types";

export interface StiffenedGas {
  gamma: number;
  pInf?: number;
  cv?: number;
  R?: number;
}

/** Specific heat at constant volume, if the parameters fix it. */
export function heatCapacity({ gamma, cv, R }: StiffenedGas): number | undefined {
  return cv ?? (R === undefined ? undefined : R / (gamma - 1));
}

export const eosIdeal: EosEntry<StiffenedGas> = {
  about: "ideal gas, p = (gamma - 1) rho e",
  models: ["euler", "k-turbulence", "srhd", "srmhd"],
  parameters: {
    gamma: z.number().gt(1).describe("ratio of specific heats"),
    cv: z.number().positive().optional().describe("specific heat at constant volume; gives the gas a temperature"),
    R: z.number().positive().optional().describe("specific gas constant, used where cv is not given"),
  },
  record: (gas) => [STIFFENED, gas.gamma, gas.pInf ?? 0, 1 / (gas.gamma - 1), heatCapacity(gas) ?? NaN],
  vacuumPressure: (gas) => 0 - (gas.pInf ?? 0),
  hasTemperature: (gas) => heatCapacity(gas) !== undefined,
};

export const eosStiffened: EosEntry<StiffenedGas> = {
  ...eosIdeal,
  about: "stiffened (Tammann) gas for liquids, p = (gamma - 1) rho e - gamma pInf",
  models: ["euler"],
  parameters: { ...eosIdeal.parameters, pInf: z.number().nonnegative().describe("stiffening pressure") },
};
