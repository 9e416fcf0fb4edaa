// What the formulations for several materials have in common.
import { COUPLED, WITH_MASS_FLUX } from "../../../../assembly/models/mixture/records";
import type { Case } from "../../../case/types";
import { statesOf } from "../../cells/storage";
import { type Component, componentsOf, fractionKinds } from "../../composition";
import { isStiffened } from "../../eos";
import { entropyFixOption } from "../entropy-fix";
import { formulationEuler } from "../euler";
import { etaOption } from "../kinetic-flux";
import type { FiniteVolumeCase, Formulation, Shape } from "../types";
import { linkMixture } from "./link";
import { mixtureShape, type Plan } from "./plan";

type Parts = Omit<Formulation, "model" | "refuses" | "shape" | "link"> & {
  /** Why it cannot serve these ideal or stiffened materials, if it cannot. */
  refuses?(flow: Case): string | undefined;
  plan(flow: FiniteVolumeCase): Plan;
  /** Changes to the shape that follows from the plan. */
  reshape?(flow: FiniteVolumeCase, plan: Plan): Partial<Shape>;
};

export function mixtureFormulation({ plan, reshape, ...parts }: Parts): Formulation {
  return {
    ...parts,
    model: "euler",
    options: { entropyFix: entropyFixOption, eta: etaOption, ...parts.options },
    refuses(flow) {
      if (!flow.materials) return "it is for materials, given in place of eos";
      const [name, eos] = Object.entries(flow.materials).find(([, eos]) => !isStiffened(eos)) ?? [];
      return eos ? `it is for ideal and stiffened materials, and ${name} is ${eos.type}` : parts.refuses?.(flow);
    },
    check(flow) {
      formulationEuler.check!(flow);
      parts.check?.(flow);
    },
    shape: (flow) => ({ ...mixtureShape(flow, plan(flow)), ...reshape?.(flow, plan(flow)) }),
    link: (space, flow, settings) => linkMixture(space, flow, settings, plan(flow), parts.fluxes[flow.scheme.flux]),
  };
}

/** The softest comes last. Its fraction is what the others leave, and a stiff one would magnify the round-off. */
export function stiffestFirst(flow: Case): Component[] {
  return componentsOf(flow).sort((a, b) => b.pi - a.pi);
}

/** Fluxes that sum waves would give partial densities of either sign; these follow the mass flux (Larrouturou 1991). */
export function positiveCoupling({ scheme }: FiniteVolumeCase): number {
  return ["roe", "osher", "osher-physical"].includes(scheme.flux) ? WITH_MASS_FLUX : COUPLED;
}

export function needsIdealGases(flow: Case): string | undefined {
  const liquid = componentsOf(flow).find(({ pInf }) => pInf > 0);
  return liquid && `it is for ideal gases, and ${liquid.name} is stiffened`;
}

export function needsOneTemperature(flow: Case): string | undefined {
  const bare = componentsOf(flow).find(({ cv }) => Number.isNaN(cv));
  const why = "it gives the gases of a cell one temperature";
  if (statesOf(flow).some((state) => fractionKinds(state).length > 1)) {
    return `${why}, so a state cannot fix both fraction and massFraction`;
  }
  return needsIdealGases(flow) ?? (bare && `${why}, so ${bare.name} needs a cv or an R`);
}
