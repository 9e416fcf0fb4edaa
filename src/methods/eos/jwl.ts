import { z } from "zod";
import { JWL } from "../../../assembly/eos/record";
import type { EosEntry } from "../types";

type Jwl = Record<"A" | "B" | "R1" | "R2" | "omega" | "rho0", number> & { cv?: number };

export const eosJwl: EosEntry<Jwl> = {
  about: "Jones-Wilkins-Lee detonation products: two exponentials in rho0 / rho, plus omega rho e",
  models: ["euler"],
  parameters: {
    A: z.number().describe("pressure of the first exponential"),
    B: z.number().describe("pressure of the second exponential"),
    R1: z.number().positive().describe("rate of the first exponential"),
    R2: z.number().positive().describe("rate of the second exponential"),
    omega: z.number().positive().describe("Gruneisen coefficient"),
    rho0: z.number().positive().describe("reference density"),
    cv: z.number().positive().optional().describe("specific heat at constant volume; gives the gas a temperature"),
  },
  record({ A, B, R1, R2, omega, rho0, cv }) {
    const term = (pressure: number, rate: number): number[] => [pressure, rate * rho0, omega / (rate * rho0)];
    return [JWL, omega, 0, 1 / omega, cv ?? NaN, ...term(A, R1), ...term(B, R2)];
  },
  vacuumPressure: () => 0,
  hasTemperature: ({ cv }) => cv !== undefined,
  holdsTension: true,
};
