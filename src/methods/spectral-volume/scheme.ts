import { z } from "zod";
import { InputError } from "../../case/errors";
import type { Case, Scheme } from "../../case/types";
import { checkEta, etaOption } from "../finite-volume/kinetic-flux";
import { checkFlux } from "../finite-volume/scheme";
import { integrators } from "../integrators";
import { alternatives, nameIn } from "../options";
import type { Options } from "../types";
import { equations } from "./equations";
import { partitions } from "./partition";

export interface SpectralScheme extends Scheme {
  formulation: string;
  flux: string;
  order: number;
  partition: string;
  limiter: string;
  tvbConstant?: number;
  integrator: string;
  cfl: number;
  fallback: boolean;
}

export type SpectralCase = Case & { scheme: SpectralScheme };

export const CFL_LIMIT = 1;
// Those of Liu, Xu and Chen.
const USUAL_CFL = 0.8;
const USUAL_TVB_CONSTANT = 50;

const limiters = {
  tvd: { about: "no edge passes its neighbours' means; second order at extrema" },
  tvb: { about: "as tvd, but spares edges within tvbConstant h^2 of their mean (Shu 1987)" },
  none: { about: "for smooth flow" },
};

export function spectralOptions(): Options {
  return {
    order: z
      .int()
      .min(2)
      .max(12)
      .describe("the order, and the control volumes along each axis of a cell; 3 unless given"),
    formulation: nameIn(equations, "the form in which the equations are advanced"),
    flux: nameIn(equations["single-material"].fluxes, "the numerical flux, where the reconstruction jumps"),
    eta: etaOption,
    partition: nameIn(partitions, "where a cell is cut into control volumes"),
    limiter: nameIn(limiters, "which control volumes give up the polynomial for a minmod slope"),
    tvbConstant: z
      .number()
      .min(0)
      .describe(`M of the tvb limiter, in the units of the case; ${USUAL_TVB_CONSTANT} unless given`),
    integrator: nameIn({ "ssp-rk3": integrators["ssp-rk3"], rk4: integrators.rk4 }, "the time integrator"),
    cfl: z
      .number()
      .positive()
      .max(CFL_LIMIT)
      .describe("the time step times the narrowest control volumes crossed per unit time, summed over the axes"),
    fallback: z
      .boolean()
      .describe("give unphysical edges and control volumes first order, and shorten a step that fails"),
  };
}

function checkFlow({ model, grid }: Case): void {
  const refuse = (problem: string): never => {
    throw new InputError(`spectral-volume is for ${problem}; use finite-volume`, ["scheme", "method"]);
  };
  if (model !== "euler") refuse(`the euler model, not ${model}`);
  if (grid.cells.length > 2) refuse("1D and 2D grids");
  if (grid.geometry !== "cartesian") refuse(`cartesian grids, not ${grid.geometry} ones`);
}

function chooseEquations(flow: Case, named?: string): string {
  const able = Object.keys(equations).filter((name) => !equations[name].refuses(flow));
  if (able.length === 0) {
    const reason = equations[flow.materials ? "volume-fraction" : "single-material"].refuses(flow);
    const other = flow.materials ? "ghost-fluid" : "finite-volume";
    throw new InputError(`spectral-volume cannot serve this case: ${reason}; use ${other}`, ["scheme", "method"]);
  }
  if (named === undefined || able.includes(named)) return named ?? able[0];
  const message = `${named} cannot serve this case: ${equations[named].refuses(flow)}; use ${alternatives(able)}`;
  throw new InputError(message, ["scheme", "formulation"]);
}

export function resolveSpectralScheme(flow: Case): SpectralScheme {
  checkFlow(flow);
  const given = flow.scheme as Partial<SpectralScheme>;
  const { order = 3, flux = given.eta === undefined ? "hllc" : "nok", tvbConstant } = given;
  const formulation = chooseEquations(flow, given.formulation);
  checkFlux(flow, formulation, equations[formulation], flux);
  const limiter = given.limiter ?? (tvbConstant === undefined ? "tvd" : "tvb");
  if (limiter !== "tvb" && tvbConstant !== undefined) {
    throw new InputError(`tvbConstant belongs to the limiter tvb, not to ${limiter}`, ["scheme", "tvbConstant"]);
  }
  const scheme: SpectralScheme = {
    method: flow.scheme.method,
    order,
    formulation,
    flux,
    ...(flux === "nok" && { eta: 1 }),
    partition: "gauss-lobatto",
    limiter,
    ...(limiter === "tvb" && { tvbConstant: USUAL_TVB_CONSTANT }),
    integrator: order > 3 ? "rk4" : "ssp-rk3",
    cfl: Math.min(USUAL_CFL, equations[formulation].fluxes[flux].safeCfl?.(flow) ?? USUAL_CFL),
    fallback: true,
    ...given,
  };
  checkEta(scheme);
  return scheme;
}
