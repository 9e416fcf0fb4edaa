import { z } from "zod";
import { hasGravity } from "../../case/conditions";
import { InputError } from "../../case/errors";
import type { Case, Scheme } from "../../case/types";
import { nameIn } from "../options";
import type { Options } from "../types";

export interface KineticScheme extends Scheme {
  quadrature: "trapezoid" | "gauss" | "monte-carlo";
  cfl?: number;
  moments: boolean;
  intervals?: number;
  cutoff?: number;
  samples?: number;
  seed?: number;
  estimator?: "normalised" | "plain";
  sequence?: "random" | "sobol";
}

export type KineticCase = Case & { scheme: KineticScheme };

export const MONATOMIC_GAMMA = 5 / 3;
/** Quadrature points per node. */
export const MOST_POINTS = 2 ** 18;

/** The keys of `defaults` are the options that belong to that quadrature alone. */
const quadratures: Record<string, { about: string; defaults: Partial<KineticScheme> }> = {
  trapezoid: {
    about: "one box of velocities for all nodes; the only rule that sees strong waves",
    defaults: { cutoff: 4, intervals: undefined },
  },
  gauss: { about: "degree 7 around each node's Maxwellian; the fastest, for weak waves only", defaults: {} },
  "monte-carlo": {
    about: "paired normal samples around each node's Maxwellian, the same at every node",
    defaults: { samples: 1000, seed: 0, estimator: "normalised", sequence: "random" },
  },
};

export function kineticOptions(): Options {
  return {
    quadrature: nameIn(quadratures, "the rule for integrals over molecular velocities"),
    cfl: z
      .number()
      .positive()
      .describe(
        "cells that the fastest sound wave crosses in a step; it acts as viscosity, and unless given follows the strength of the waves",
      ),
    moments: z.boolean().describe("add the kinetic fluxes and the kinetic entropy to the fields"),
    intervals: z.int().min(4).describe("trapezoid: intervals per axis; unless given, enough for the coldest gas"),
    cutoff: z.number().min(3).max(20).describe("trapezoid: outside the box, Maxwellians are below exp(-cutoff^2)"),
    samples: z.int().min(8).max(MOST_POINTS).describe("monte-carlo: samples per step, an even number"),
    seed: z.int().min(0).max(0xffffffff).describe("monte-carlo: the same seed gives the same bits"),
    estimator: z
      .enum(["normalised", "plain"])
      .describe("monte-carlo: normalised samples keep the temperature of uniform gas, plain ones do not"),
    sequence: z.enum(["random", "sobol"]).describe("monte-carlo: pseudo-random or quasi-random points"),
  };
}

export function mostIntervals(dimensions: number): number {
  return Math.round(MOST_POINTS ** (1 / dimensions)) - 1;
}

function checkPhysics(flow: Case): void {
  const { model, eos, grid } = flow;
  const refuse = (need: string, ...path: string[]): never => {
    throw new InputError(`the kinetic method ${need}, or use the method finite-volume`, path);
  };
  if (model !== "euler") refuse("solves only the euler model; choose that", "model");
  // 1.667 is taken for 5/3.
  if (eos?.type !== "ideal" || !(Math.abs(Number(eos.gamma) - MONATOMIC_GAMMA) < 5e-4))
    refuse("is for one monatomic gas; give eos: { type: ideal, gamma: 5/3 }", eos ? "eos" : "materials");
  if (grid.geometry !== "cartesian") refuse("needs a cartesian grid; give one", "grid", "geometry");
  if (hasGravity(flow)) refuse("has no gravity; leave it out", "gravity");
}

export function resolveKineticScheme(flow: Case): KineticScheme {
  checkPhysics(flow);
  const given = flow.scheme as Partial<KineticScheme>;
  const ownerOf = (key: string): string | undefined =>
    Object.keys(quadratures).find((name) => key in quadratures[name].defaults);
  const quadrature = given.quadrature ?? Object.keys(given).map(ownerOf).find(Boolean) ?? "trapezoid";
  for (const key of Object.keys(given)) {
    const owner = ownerOf(key) ?? quadrature;
    if (owner === quadrature) continue;
    throw new InputError(`${key} belongs to the quadrature ${owner}, not to ${quadrature}; leave it out`, [
      "scheme",
      key,
    ]);
  }
  if ((given.samples ?? 0) % 2 !== 0) {
    throw new InputError(`samples is ${given.samples}, but must be even: they come in pairs`, ["scheme", "samples"]);
  }
  const most = mostIntervals(flow.grid.cells.length);
  if ((given.intervals ?? 0) > most) {
    throw new InputError(`intervals is ${given.intervals}, but this grid's limit is ${most}`, ["scheme", "intervals"]);
  }
  const defaults = Object.entries(quadratures[quadrature].defaults).filter(([, value]) => value !== undefined);
  return {
    method: flow.scheme.method,
    quadrature,
    moments: false,
    ...Object.fromEntries(defaults),
    ...given,
  } as KineticScheme;
}
