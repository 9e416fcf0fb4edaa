// The keys of `scheme` for split-flux finite differences, which the ghost-fluid method shares.
import { z } from "zod";
import {
  HYBRID,
  HYBRID_BY_ROOTS,
  LINEAR,
  NOISE_SHARE,
  WENO,
} from "../../../assembly/methods/finite-difference/records";
import { InputError } from "../../case/errors";
import type { Case, Scheme } from "../../case/types";
import { checkNoSwirl } from "../cells/storage";
import { integrators } from "../integrators";
import { nameIn, refuseOption } from "../options";
import type { Options } from "../types";

export interface DifferenceScheme extends Scheme {
  flux: string;
  reconstruction: string;
  switchFloor?: number;
  integrator: string;
  cfl: number;
  fallback: boolean;
}

export type DifferenceCase = Case & { scheme: DifferenceScheme };

/** `ownSpeeds` counts the characteristic fields that have their own speed, the acoustic ones first. */
export const splittings: Record<string, { about: string; global: boolean; ownSpeeds: number }> = {
  "local-acoustic": {
    about: "as local-lax-friedrichs, but contacts and shear take the fastest speed, which keeps strong shocks flat",
    global: false,
    ownSpeeds: 2,
  },
  "local-lax-friedrichs": {
    about: "each characteristic field is split by its own largest speed on the stencil (Jiang and Shu 1996)",
    global: false,
    ownSpeeds: 5,
  },
  "lax-friedrichs": { about: "all fields are split by the fastest signal on the grid", global: true, ownSpeeds: 0 },
};

export const upwindings: Record<string, { about: string; kind: number; hybrid: boolean }> = {
  hybrid: {
    about: "linear, but WENO5 where the stencil's quartic has an extremum (Zhao, Chen and Qiu)",
    kind: HYBRID,
    hybrid: true,
  },
  "hybrid-roots": {
    about: "the same switch, decided by solving a cubic (Zhu and Qiu 2017)",
    kind: HYBRID_BY_ROOTS,
    hybrid: true,
  },
  weno5: { about: "WENO5 in characteristic fields everywhere (Jiang and Shu 1996)", kind: WENO, hybrid: false },
  linear: { about: "fifth-order upwind without a limiter, for smooth flow only", kind: LINEAR, hybrid: false },
};

export const ORDER = 5;

export function differenceOptions(integratorNames: string[]): Options {
  return {
    flux: nameIn(splittings, "the speed by which the flux is split"),
    reconstruction: nameIn(upwindings, "how each part of the flux is taken to a face"),
    switchFloor: z
      .number()
      .min(0)
      .max(0.1)
      .describe(`the hybrid switch ignores slopes below this share of the flux; ${NOISE_SHARE} unless given`),
    integrator: nameIn(
      Object.fromEntries(integratorNames.map((name) => [name, integrators[name]])),
      "the time integrator",
    ),
    cfl: z.number().positive().describe("the time step times the cells crossed per unit time, summed over the axes"),
    fallback: z
      .boolean()
      .describe("give a node that turns unphysical first-order fluxes, and shorten a step that fails"),
  };
}

export function resolveDifferences(flow: Case, defaults: Partial<DifferenceScheme> = {}): DifferenceScheme {
  const { method } = flow.scheme;
  if (flow.model !== "euler") {
    const message = `${method} serves only the euler model; leave the method out for ${flow.model}`;
    throw new InputError(message, ["scheme", "method"]);
  }
  // The papers take 0.6. Summed over several axes, that would be needlessly short.
  const cfl = flow.grid.cells.length === 1 ? 0.6 : 0.9;
  const scheme: DifferenceScheme = {
    ...{ method, flux: "local-acoustic", reconstruction: "hybrid", integrator: "ssp-rk3", cfl, fallback: true },
    ...defaults,
    ...flow.scheme,
  };
  const { limit } = integrators[scheme.integrator].cfl(ORDER);
  if (scheme.cfl > limit) {
    throw new InputError(`cfl is ${scheme.cfl}, but ${method} is stable only up to ${limit}`, ["scheme", "cfl"]);
  }
  if (scheme.switchFloor !== undefined && !upwindings[scheme.reconstruction].hybrid)
    refuseOption("switchFloor", `${scheme.reconstruction} has no switch; use hybrid, or leave switchFloor out`);
  checkNoSwirl(flow);
  return scheme;
}
