import { z } from "zod";
import { InputError } from "../../case/errors";
import type { Case, Scheme } from "../../case/types";
import { checkNoSwirl, statesOf } from "../cells/storage";
import { isStiffened } from "../eos";
import { formulationVolumeFraction } from "../finite-volume/mixture/volume-fraction";
import { resolveScheme } from "../finite-volume/scheme";
import type { FiniteVolumeCase, FiniteVolumeScheme } from "../finite-volume/types";
import { nameIn } from "../options";
import { reconstructions } from "../reconstructions";
import type { Options } from "../types";

type PredictorKeys = Pick<FiniteVolumeScheme, "flux" | "reconstruction" | "splitting" | "cfl" | "fallback">;

export interface TrackingScheme extends Scheme, PredictorKeys {
  markersPerCell?: number;
  radialSource?: "areas" | "split";
}

export type TrackingCase = Case & { scheme: TrackingScheme };

export function trackingOptions(): Options {
  // A wider stencil or a second stage would spoil more than the two nodes beside the front.
  const narrow = Object.entries(reconstructions).filter(([, { order }]) => order <= 2);
  return {
    flux: nameIn(formulationVolumeFraction.fluxes, "the predictor's flux"),
    reconstruction: nameIn(Object.fromEntries(narrow), "the predictor's slopes"),
    splitting: z
      .enum(["none", "strang"])
      .describe("sweep both axes at once, or x, y and x with a correction after each"),
    cfl: z
      .number()
      .positive()
      .max(1)
      .describe("the time step times the cells crossed per unit time, summed over the axes swept at once"),
    fallback: z
      .boolean()
      .describe("give a node that turns unphysical first-order fluxes, and shorten a step that fails"),
    markersPerCell: z.number().min(2).max(64).describe("2D: markers per cell's length of interface"),
    radialSource: z
      .enum(["areas", "split"])
      .describe(
        "cylindrical and spherical: through the areas of the faces, or as a step of its own after the correction",
      ),
  };
}

/** The finite-volume run that predicts each step. */
export function predictorOf(flow: Case): FiniteVolumeCase {
  const { flux, reconstruction, splitting, cfl = 0.8, fallback } = flow.scheme as Partial<TrackingScheme>;
  const given = Object.entries({ flux, reconstruction, splitting, cfl, fallback }).filter(
    ([, value]) => value !== undefined,
  );
  const scheme = { method: "finite-volume", formulation: "volume-fraction", integrator: "muscl-hancock" };
  return { ...flow, scheme: resolveScheme({ ...flow, scheme: { ...scheme, ...Object.fromEntries(given) } }) };
}

function checkPhysics(flow: Case): void {
  const refuse = (message: string, ...path: string[]): never => {
    throw new InputError(`front-tracking ${message}`, path);
  };
  if (flow.model !== "euler") refuse("solves only the euler model; use the method finite-volume", "model");
  if (!flow.materials)
    refuse(
      "follows the interfaces between materials; name them, even if they share an EOS, or use finite-volume",
      "eos",
    );
  for (const [name, eos] of Object.entries(flow.materials!)) {
    if (!isStiffened(eos))
      refuse(`is for ideal and stiffened materials, not ${eos.type}; use ghost-fluid`, "materials", name);
  }
  if (statesOf(flow).some(({ material }) => material === undefined))
    refuse("has no mixtures; give each state one material, or use finite-volume", "initial");
  if (flow.grid.cells.length > 2) refuse("works in 1D and 2D; use ghost-fluid or finite-volume", "grid", "cells");
  checkNoSwirl(flow);
}

export function resolveTrackingScheme(flow: Case): TrackingScheme {
  checkPhysics(flow);
  const { flux, reconstruction, splitting, cfl, fallback } = predictorOf(flow).scheme;
  const given = flow.scheme as Partial<TrackingScheme>;
  const plane = flow.grid.cells.length === 2;
  const radial = !plane && flow.grid.geometry !== "cartesian";
  if (given.markersPerCell !== undefined && !plane)
    throw new InputError("in 1D an interface is one marker; leave markersPerCell out", ["scheme", "markersPerCell"]);
  if (given.radialSource !== undefined && !radial)
    throw new InputError("radialSource is for cylindrical and spherical grids; leave it out", [
      "scheme",
      "radialSource",
    ]);
  return {
    ...{ method: flow.scheme.method, flux, reconstruction, splitting, cfl, fallback },
    ...(plane && { markersPerCell: given.markersPerCell ?? 8 }),
    ...(radial && { radialSource: given.radialSource ?? "split" }),
  };
}
