// Fluids whose pressure follows from their density.
import { z } from "zod";
import { TAIT } from "../../../assembly/eos/record";
import { PRESSURE_ROUNDING } from "../../../assembly/eos/state";
import { short } from "../../case/errors";
import type { EosEntry, Point, StateFault } from "../types";

type Tait = Record<"gamma" | "A" | "B" | "rho0", number>;

function recordOf({ gamma, A, B, rho0 }: Tait): number[] {
  return [TAIT, gamma, B - A, gamma === 1 ? 0 : 1 / (gamma - 1), B, rho0];
}

function checkPressure({ gamma, A, B, rho0 }: Tait, { rho, p }: Point): StateFault | undefined {
  if (rho === undefined || p === undefined) return undefined;
  const aboveVacuum = B * (rho / rho0) ** gamma;
  const own = aboveVacuum - (B - A);
  if (Math.abs(p - own) <= PRESSURE_ROUNDING * gamma * aboveVacuum) return undefined;
  const problem = `the pressure p is ${short(p)}, but this barotropic fluid has ${short(own)} at rho = ${short(rho)}; leave p out`;
  return { variable: "p", problem };
}

export const eosTait: EosEntry<Tait> = {
  about: "barotropic Tait liquid, p = B (rho / rho0)^gamma - B + A",
  models: ["euler"],
  parameters: {
    gamma: z.number().gt(1).describe("exponent"),
    A: z.number().describe("pressure at rho0"),
    B: z.number().positive().describe("stiffness"),
    rho0: z.number().positive().describe("reference density"),
  },
  record: recordOf,
  vacuumPressure: ({ A, B }) => A - B,
  hasTemperature: () => false,
  barotropic: true,
  checkState: checkPressure,
};

function asTait({ c }: { c: number }): Tait {
  return { gamma: 1, A: c * c, B: c * c, rho0: 1 };
}

export const eosIsothermal: EosEntry<{ c: number }> = {
  about: "isothermal gas, p = c^2 rho",
  models: ["euler"],
  parameters: { c: z.number().positive().describe("sound speed") },
  record: (gas) => recordOf(asTait(gas)),
  vacuumPressure: () => 0,
  hasTemperature: () => false,
  barotropic: true,
  checkState: (gas, state) => checkPressure(asTait(gas), state),
};
