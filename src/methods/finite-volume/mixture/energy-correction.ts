import * as record from "../../../../assembly/models/mixture/records";
import { InputError } from "../../../case/errors";
import { componentsOf } from "../../composition";
import { nameIn } from "../../options";
import { mixtureFluxes } from "./fluxes";
import { mixtureFormulation, needsOneTemperature } from "./formulation";

const faceStates: Record<string, { about: string; code: number }> = {
  "nearest-root": {
    about: "recovered from the flux; of two, the one nearer Roe's velocity",
    code: record.NEAREST_ROOT,
  },
  "roe-mach": { about: "of the two, by Roe's Mach number; fails at transonic contacts", code: record.ROOT_BY_MACH },
  direct: { about: "the godunov flux's own", code: record.KNOWN_TO_FLUX },
};

export const formulationEnergyCorrection = mixtureFormulation({
  about: "as conservative, but total energy gives way to keep pressure smooth (Jenny, Müller and Thomann 1997)",
  refuses: needsOneTemperature,
  fluxes: mixtureFluxes(),
  variables: ["primitive", "characteristic"],
  options: { faceState: nameIn(faceStates, "the state of a face, which the energy correction needs") },

  defaults: ({ scheme }) => ({
    flux: "roe",
    reconstruction: "minmod",
    integrator: "forward-euler",
    faceState: scheme.flux === "godunov" ? "direct" : "nearest-root",
  }),

  check({ scheme: { faceState, flux } }) {
    if (faceState !== "direct" || flux === "godunov") return;
    const advice = "use nearest-root, or the godunov flux";
    throw new InputError(`the ${flux} flux has no state of its own; ${advice}`, ["scheme", "faceState"]);
  },

  plan(flow) {
    const components = componentsOf(flow);
    const recovery = faceStates[flow.scheme.faceState as string].code;
    return { components, closure: record.BY_MASS, carried: components.length, coupling: record.COUPLED, recovery };
  },
});
