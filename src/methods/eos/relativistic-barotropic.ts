// Relativistic fluids whose pressure follows from their proper energy density rho.
import { z } from "zod";
import { BAROTROPIC_FLUID } from "../../../assembly/eos/record";
import { PRESSURE_SLACK } from "../../../assembly/models/srhd/slots";
import { short } from "../../case/errors";
import type { Eos } from "../../case/types";
import type { EosEntry, Options, Point, StateFault } from "../types";

/** p = coefficient rho^gamma */
interface PowerLaw {
  gamma: number;
  coefficient: number;
}

export function powerLawOf({ gamma = 1, sigma2, k }: Record<string, unknown>): PowerLaw {
  return { gamma: Number(gamma), coefficient: Number(sigma2 ?? Number(k) * Number(k)) };
}

function checkPressure({ gamma, coefficient }: PowerLaw, { rho, p }: Point): StateFault | undefined {
  if (rho === undefined || p === undefined) return undefined;
  const own = coefficient * rho ** gamma;
  if (Math.abs(p - own) <= PRESSURE_SLACK * own) return undefined;
  return {
    variable: "p",
    problem: `the pressure p is ${p}, but this barotropic EOS gives ${own} at rho = ${short(rho)}; leave p out`,
  };
}

export function checkBarotropicSound(eos: Eos, { rho }: Point): StateFault | undefined {
  if (rho === undefined) return undefined;
  const { gamma, coefficient } = powerLawOf(eos);
  const sound = Math.sqrt(gamma * coefficient * rho ** (gamma - 1));
  if (sound < 1) return undefined;
  return {
    variable: "rho",
    problem: `the sound speed at rho = ${short(rho)} is ${short(sound)}, but must be below 1, the speed of light`,
  };
}

function barotropicFluid(about: string, parameters: Options, models = ["srhd"]): EosEntry {
  return {
    about,
    models,
    parameters,
    barotropic: true,
    record: (eos) => [BAROTROPIC_FLUID, powerLawOf(eos).gamma, powerLawOf(eos).coefficient],
    vacuumPressure: () => 0,
    hasTemperature: () => false,
    checkState: (eos, state) => checkPressure(powerLawOf(eos), state),
  };
}

export const eosBarotropicPowerLaw = barotropicFluid(
  "relativistic fluid, p = sigma2 rho^gamma with rho the proper energy density (Gremaud and Sun 2014)",
  {
    gamma: z.number().min(1).describe("exponent"),
    sigma2: z.number().positive().describe("pressure at unit energy density"),
  },
);

export const eosLinearBarotropic = barotropicFluid(
  "relativistic fluid, p = k^2 rho with rho the proper energy density; radiation has k^2 = 1/3",
  { k: z.number().positive().describe("sound speed") },
  ["srhd", "cosmological"],
);
