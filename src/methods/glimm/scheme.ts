import { z } from "zod";
import { InputError } from "../../case/errors";
import type { Case, Scheme } from "../../case/types";
import { finiteVolumeOptions, resolveScheme } from "../finite-volume/scheme";
import type { FiniteVolumeCase } from "../finite-volume/types";
import { alternatives } from "../options";
import type { Options } from "../types";
import { MODELS_WITH_FANS } from "./fans";

export interface GlimmScheme extends Scheme {
  hybrid: boolean;
  threshold?: number;
  margin?: number;
  cfl: number;
  fallback: boolean;
  characteristics: boolean;
  traceUntil?: number;
}

export type GlimmCase = Case & { scheme: GlimmScheme };

/** Waves from neighbouring faces must not reach the same point. */
export const CFL_LIMIT = 0.5;

/** HLL on reconstructed states is the central-upwind scheme of Kurganov, Noelle and Petrova (2001). */
const CENTRAL_UPWIND = { flux: "hll", reconstruction: "minmod", integrator: "ssp-rk2" };
const SMOOTH_KEYS = [...Object.keys(CENTRAL_UPWIND), "sampling"];

const pick = <Value>(from: Record<string, Value>, keys: string[]): Record<string, Value> =>
  Object.fromEntries(keys.filter((key) => key in from).map((key) => [key, from[key]]));

export function glimmOptions(): Options {
  return {
    hybrid: z
      .boolean()
      .describe("sample only near jumps in density, and use finite volumes elsewhere; true by default"),
    threshold: z.number().min(0).max(1).describe("a face is a jump if the densities differ by this share of their sum"),
    margin: z.int().min(0).max(1).describe("cells that are sampled beyond the two of a jump, on each side"),
    ...pick(finiteVolumeOptions(), SMOOTH_KEYS),
    cfl: z.number().positive().max(CFL_LIMIT).describe("the time step times the cells crossed per unit time"),
    fallback: z
      .boolean()
      .describe("give a cell whose sample is a vacuum the finite-volume value, and shorten a step that fails"),
    characteristics: z.boolean().describe("trace the characteristics and test them for shocks; true by default"),
    traceUntil: z.number().describe("stop tracing when the band of the fastest family reaches this x"),
  };
}

/** The finite-volume case that advances the cells which are not sampled. */
export function smoothCase(flow: Case): FiniteVolumeCase {
  const given = pick(flow.scheme, [...SMOOTH_KEYS, "cfl", "fallback"]);
  const { integrator, ...usual } = CENTRAL_UPWIND;
  const scheme = {
    method: "finite-volume",
    ...usual,
    ...(!given.reconstruction && { integrator }),
    cfl: 0.45,
    ...given,
  };
  return { ...flow, scheme: resolveScheme({ ...flow, scheme }) };
}

function objection(flow: Case): string | undefined {
  if (flow.grid.cells.length > 1) return "works only in 1D, planar or radial";
  if (!MODELS_WITH_FANS.includes(flow.model))
    return `needs an exact Riemann solver, as ${alternatives(MODELS_WITH_FANS)} has`;
  if (flow.materials) return "is for one material, given as eos";
  if (typeof flow.parameters?.bottom === "string") return "needs a flat bottom";
  return undefined;
}

export function resolveGlimmScheme(flow: Case): GlimmScheme {
  const reason = objection(flow);
  if (reason) throw new InputError(`the glimm method ${reason}; use finite-volume`, ["scheme", "method"]);
  const { method, hybrid = true, characteristics = true, ...given } = flow.scheme as Partial<GlimmScheme> & Scheme;
  const needs = { threshold: "hybrid", margin: "hybrid", traceUntil: "characteristics" };
  for (const [key, owner] of Object.entries(needs)) {
    if (key in given && flow.scheme[owner] === false)
      throw new InputError(`${key} has no effect with ${owner}: false; leave it out`, ["scheme", key]);
  }
  const { scheme } = smoothCase(flow);
  return {
    method,
    hybrid,
    ...(hybrid && { threshold: 0.05, margin: 1 }),
    ...pick(scheme, SMOOTH_KEYS),
    cfl: scheme.cfl,
    fallback: scheme.fallback,
    characteristics,
    ...given,
  };
}
