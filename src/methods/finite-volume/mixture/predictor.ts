// The half step of Chargy et al. (1990) and Abgrall (1996), as an option of the scheme.
import { InputError } from "../../../case/errors";
import type { Case } from "../../../case/types";
import { alternatives, nameIn } from "../../options";
import { reconstructions } from "../../reconstructions";
import type { Options } from "../../types";
import type { FiniteVolumeCase, FiniteVolumeScheme } from "../types";

const predictors = {
  standard: { about: "the integrator's own half step" },
  "edge-fluxes": {
    about: "physical fluxes of the cell's own edges; muscl-hancock keeps its slopes, midpoint renews them",
  },
};

const WITH_HALF_STEP = ["muscl-hancock", "midpoint"];

export function predictorOption(): Options {
  return { predictor: nameIn(predictors, "how muscl-hancock and midpoint reach the half step") };
}

/** The integrator of a case that has `secondOrder` where it has limited slopes, and `reconstruction` unless it names one. */
export function integratorFor({ scheme }: Case, reconstruction: string, secondOrder: string): string {
  const given = scheme as Partial<FiniteVolumeScheme>;
  const { order } = reconstructions[given.reconstruction ?? reconstruction];
  return given.integrator ?? (order < 2 ? "forward-euler" : order > 2 ? "ssp-rk3" : secondOrder);
}

export function predictorFor(integrator: string): string {
  return WITH_HALF_STEP.includes(integrator) ? "edge-fluxes" : "standard";
}

export function usesEdgeFluxes({ scheme }: FiniteVolumeCase): boolean {
  return scheme.predictor === "edge-fluxes";
}

export function checkPredictor(flow: FiniteVolumeCase): void {
  const { integrator } = flow.scheme;
  if (!usesEdgeFluxes(flow) || WITH_HALF_STEP.includes(integrator)) return;
  const advice = `use ${alternatives(WITH_HALF_STEP)}, or leave predictor out`;
  throw new InputError(`${integrator} has no half step for edge-fluxes to take; ${advice}`, ["scheme", "predictor"]);
}
