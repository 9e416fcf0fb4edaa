import { BY_MASS, COUPLED } from "../../../../assembly/models/mixture/records";
import type { Case } from "../../../case/types";
import { statesOf } from "../../cells/storage";
import { componentsOf, fractionKinds } from "../../composition";
import { mixtureFluxes } from "./fluxes";
import { mixtureFormulation } from "./formulation";
import { mixtureShape, type Plan } from "./plan";

/** With these heat capacities the closure by mass takes the means of G and PI over the mass fractions. */
function massWeightedPlan(flow: Case): Plan {
  const components = componentsOf(flow).map((component) => ({ ...component, cv: component.g, R: 1 }));
  return { components, closure: BY_MASS, carried: components.length, coupling: COUPLED };
}

/** The baseline of Liu, Xu and Chen (eq. 9) and of Cocchi and Saurel (1997). It has no temperature, and so takes liquids. */
export const formulationMassWeighted = mixtureFormulation({
  about: "1 / (gamma - 1) and its like for pInf are conserved with the mass; pressure oscillates at contacts",
  refuses: (flow) =>
    statesOf(flow).some((state) => state.T !== undefined || fractionKinds(state).length > 0)
      ? "it needs states of one material each, given by p"
      : undefined,
  fluxes: mixtureFluxes(),
  variables: ["primitive"],
  defaults: () => ({ flux: "hllc" }),
  plan: massWeightedPlan,
  reshape(flow, plan) {
    const fields = Object.entries(mixtureShape(flow, plan).fields);
    return { fields: Object.fromEntries(fields.filter(([name]) => name !== "T" && !name.startsWith("massFraction"))) };
  },
});
