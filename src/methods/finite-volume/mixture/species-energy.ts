import { BY_PRESSURE } from "../../../../assembly/models/mixture/records";
import { componentsOf } from "../../composition";
import { integrators } from "../../integrators";
import { nameIn } from "../../options";
import { mixtureFluxes } from "./fluxes";
import { mixtureFormulation, needsIdealGases, positiveCoupling } from "./formulation";
import { integratorFor } from "./predictor";

const gradients = {
  central: { about: "from both neighbours" },
  "one-sided": { about: "from the lower neighbour, whichever way the gas moves" },
};

export const formulationSpeciesEnergy = mixtureFormulation({
  about: "each gas has an energy and a temperature of its own; wrong at shocks (Shieh and Li 2009)",
  refuses: needsIdealGases,
  fluxes: mixtureFluxes(["van-leer"]),
  variables: ["primitive"],
  integrators: Object.keys(integrators).filter((name) => !integrators[name].predictor),
  options: { gradient: nameIn(gradients, "the gradients in the work that species-energy does on each gas") },

  defaults: (flow) => ({
    flux: "ausmdv",
    reconstruction: "minmod",
    integrator: integratorFor(flow, "minmod", "ssp-rk2"),
    gradient: "central",
  }),

  plan(flow) {
    const components = componentsOf(flow);
    return {
      components,
      closure: BY_PRESSURE,
      carried: components.length,
      coupling: positiveCoupling(flow),
      oneSided: flow.scheme.gradient === "one-sided",
    };
  },
});
