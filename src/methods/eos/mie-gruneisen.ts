import { z } from "zod";
import { MIE_GRUNEISEN } from "../../../assembly/eos/record";
import { short } from "../../case/errors";
import type { EosEntry } from "../types";

/** The least density, over rho0. */
const THINNEST = 0.1;

export const eosMieGruneisen: EosEntry<Record<"rho0" | "c0" | "s" | "gamma0", number>> = {
  about: "Mie-Gruneisen solid, about the Hugoniot whose shock speed is c0 + s u",
  models: ["euler"],
  parameters: {
    rho0: z.number().positive().describe("density at zero pressure and energy"),
    c0: z.number().positive().describe("bulk sound speed there"),
    s: z.number().nonnegative().describe("slope of shock speed against particle speed"),
    gamma0: z.number().positive().describe("Gruneisen coefficient at rho0; it varies as 1 / rho"),
  },
  record: ({ rho0, c0, s, gamma0 }) => [MIE_GRUNEISEN, gamma0, 0, rho0, rho0 * c0 * c0, s, THINNEST * rho0],
  vacuumPressure: () => 0,
  hasTemperature: () => false,
  holdsTension: true,
  range: ({ rho0 }) => `states with a real sound speed and rho above ${short(THINNEST * rho0)}`,
  checkState({ rho0, s }, { rho }) {
    if (rho === undefined || s * (1 - rho0 / rho) < 1) return undefined;
    const limit = `rho0 s / (s - 1) = ${short((rho0 * s) / (s - 1))}`;
    return { variable: "rho", problem: `the density rho is ${short(rho)}, but must be below ${limit}` };
  },
};
