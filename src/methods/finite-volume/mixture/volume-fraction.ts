import { BY_VOLUME } from "../../../../assembly/models/mixture/records";
import { mixtureFluxes } from "./fluxes";
import { mixtureFormulation, positiveCoupling, stiffestFirst } from "./formulation";

export const formulationVolumeFraction = mixtureFormulation({
  about: "each material's mass is conserved and its volume fraction advected (Allaire, Clerc and Kokh 2002)",
  fluxes: mixtureFluxes(["van-leer"]),
  variables: ["primitive", "characteristic"],
  defaults: () => ({ flux: "hllc" }),
  plan(flow) {
    const components = stiffestFirst(flow);
    return { components, closure: BY_VOLUME, carried: components.length, coupling: positiveCoupling(flow) };
  },
});
