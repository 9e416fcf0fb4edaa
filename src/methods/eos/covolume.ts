// Gases whose molecules take up room, so that the density stays below 1 / b.
import { z } from "zod";
import { NOBLE_ABEL, VAN_DER_WAALS } from "../../../assembly/eos/record";
import { short } from "../../case/errors";
import type { EosEntry, Point, StateFault } from "../types";
import { eosStiffened, type StiffenedGas } from "./stiffened";

const covolume = z.number().nonnegative().describe("covolume, the least volume per mass");

function checkCovolume({ b }: { b: number }, { rho }: Point): StateFault | undefined {
  if (rho === undefined || b * rho < 1) return undefined;
  return { variable: "rho", problem: `the density rho is ${short(rho)}, but must be below 1 / b = ${short(1 / b)}` };
}

export const eosVanDerWaals: EosEntry<Record<"a" | "b" | "R" | "cv", number>> = {
  about: "van der Waals gas, (p + a rho^2) (1 / rho - b) = R T",
  models: ["euler"],
  parameters: {
    a: z.number().nonnegative().describe("attraction between molecules"),
    b: covolume,
    R: z.number().positive().describe("specific gas constant"),
    cv: z.number().positive().describe("specific heat at constant volume"),
  },
  record: ({ a, b, R, cv }) => [VAN_DER_WAALS, 1 + R / cv, 0, cv / R, R, b, a],
  vacuumPressure: () => 0,
  hasTemperature: () => true,
  holdsTension: true,
  checkState: checkCovolume,
};

export const eosNobleAbel: EosEntry<StiffenedGas & { b: number; q: number }> = {
  ...eosStiffened,
  about: "Noble-Abel stiffened gas, p = (gamma - 1) (e - q) / (1 / rho - b) - gamma pInf",
  models: ["euler"],
  parameters: {
    ...eosStiffened.parameters,
    pInf: z.number().nonnegative().default(0).describe("stiffening pressure"),
    b: covolume,
    q: z.number().default(0).describe("heat of formation"),
  },
  record: (gas, space) => [NOBLE_ABEL, ...eosStiffened.record(gas, space).slice(1), gas.b, gas.q],
  checkState: checkCovolume,
};
