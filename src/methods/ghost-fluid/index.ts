import { materialsOf } from "../eos";
import { formulations } from "../finite-volume/formulations";
import type { MethodEntry } from "../types";
import { type GhostFluidCase, ghostFluidOptions, hasMixtures, resolveGhostFluid } from "./scheme";
import { GhostFluidStepper } from "./stepper";

export const methodGhostFluid: MethodEntry = {
  about: "sharp interfaces between materials in 1-3D: a level set, and finite differences in each fluid",
  options: ghostFluidOptions(),
  isDefaultFor: (flow) =>
    flow.model === "euler" &&
    materialsOf(flow).length > 1 &&
    !hasMixtures(flow) &&
    Object.values(formulations).every((formulation) => formulation.model !== "euler" || formulation.refuses(flow)),
  resolve: resolveGhostFluid,
  create: (flow, resources) => new GhostFluidStepper(flow as GhostFluidCase, resources),
};
