import { z } from "zod";
import { PRESSURE_SLACK } from "../../../assembly/models/srhd/slots";
import { short } from "../../case/errors";
import type { Case, Value } from "../../case/types";
import type { ModelEntry } from "../types";

/** The constants of a cosmological case. */
export interface Background {
  eps: number;
  kappa: number;
  b: Value;
  k: number;
  /** eps^2 k^2 */
  stiffness: number;
}

export function backgroundOf({ parameters, eos }: Pick<Case, "parameters" | "eos">): Background {
  const { eps, kappa, b } = parameters as Pick<Background, "eps" | "kappa" | "b">;
  const k = Number(eos!.k);
  return { eps, kappa, b, k, stiffness: (eps * k) ** 2 };
}

export const modelCosmological: ModelEntry = {
  about: "isothermal relativistic fluid in 1D and 2D, in a universe that expands or contracts",
  variables: {
    rho: "proper energy density times the square of the Lorentz factor; 0 is a vacuum",
    p: "k^2 times the proper density; optional, and checked if given",
    u: "velocity along x (0 unless given)",
    v: "velocity along y (0 unless given)",
  },
  parameters: {
    kappa: z.number().min(0).default(0).describe("the scale factor is |t|^kappa; 0 is a static background"),
    b: z
      .union([z.number(), z.string()])
      .default(1)
      .describe("the spatial geometry: a number or a formula in x, y, above 0"),
    eps: z.number().min(0).default(1).describe("one over the speed of light; 0 is the Newtonian limit"),
  },
  fieldParameters: ["b"],
  positiveParameters: ["b"],

  checkVariables: (given) =>
    given.includes("rho") ? undefined : { variable: "rho", problem: "the density rho is missing" },

  checkState({ rho, p, u, v = 0 }, eos, parameters) {
    const { eps, k } = backgroundOf({ parameters, eos });
    if (rho !== undefined && !(rho >= 0))
      return { variable: "rho", problem: `the density rho is ${short(rho)}, but must be 0 or more` };
    if (u === undefined) return undefined;
    const speed = Math.hypot(u, v);
    if (!(eps * speed < 1)) {
      const problem = `the speed is ${short(speed)}, but must be below ${short(1 / eps)}, the speed of light`;
      return { variable: Math.abs(v) > Math.abs(u) ? "v" : "u", problem };
    }
    if (rho === undefined || p === undefined) return undefined;
    const own = k * k * rho * (1 - (eps * speed) ** 2);
    if (Math.abs(p - own) <= PRESSURE_SLACK * own) return undefined;
    return { variable: "p", problem: `p is ${p}, but k^2 rho (1 - eps^2 V^2) is ${own}; leave p out` };
  },
};
