import { MATHEWS, RYU_CHATTOPADHYAY } from "../../../assembly/eos/record";
import type { EosEntry } from "../types";

function relativisticGas(kind: number, about: string): EosEntry {
  return {
    about,
    models: ["srhd", "srmhd"],
    parameters: {},
    record: () => [kind],
    vacuumPressure: () => 0,
    hasTemperature: () => false,
  };
}

export const eosMathews = relativisticGas(
  MATHEWS,
  "relativistic gas, h = 5T/2 + sqrt(9T^2/4 + 1) with T = p/rho (Mathews 1971)",
);

export const eosRyuChattopadhyay = relativisticGas(
  RYU_CHATTOPADHYAY,
  "relativistic gas, h = 2(6T^2 + 4T + 1)/(3T + 2) with T = p/rho (Ryu, Chattopadhyay and Choi 2006)",
);
