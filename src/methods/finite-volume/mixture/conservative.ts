import { z } from "zod";
import * as record from "../../../../assembly/models/mixture/records";
import { InputError } from "../../../case/errors";
import { componentsOf } from "../../composition";
import { nameIn } from "../../options";
import { mixtureFluxes } from "./fluxes";
import { mixtureFormulation, needsOneTemperature } from "./formulation";
import { checkPredictor, integratorFor, predictorFor, predictorOption, usesEdgeFluxes } from "./predictor";

/** Chargy et al. (1990), sections 3 and 5.1.3. */
const couplings: Record<string, { about: string; code: number; frozenGamma?: boolean }> = {
  "mass-flux": {
    about: "the mass flux times the upwind mass fraction, which stays in range",
    code: record.WITH_MASS_FLUX,
  },
  coupled: { about: "the flux treats the gases as it treats every other variable", code: record.COUPLED },
  "mass-flux-frozen": {
    about: "as mass-flux, with one gamma per face",
    code: record.WITH_MASS_FLUX,
    frozenGamma: true,
  },
  "donor-cell": {
    about: "upwind by donorVelocity, with one gamma per face",
    code: record.DONOR_ROE,
    frozenGamma: true,
  },
};

export const formulationConservative = mixtureFormulation({
  about: "gases at one temperature, all conserved; pressure oscillates at contacts (Chargy et al. 1990)",
  refuses: needsOneTemperature,
  fluxes: mixtureFluxes(),
  variables: ["primitive", "characteristic", "conservative", "partial-densities"],
  options: {
    coupling: nameIn(couplings, "how the gases of a conservative mixture cross a face"),
    donorVelocity: z.enum(["roe", "mean"]).describe("the mean of the two velocities that donor-cell coupling takes"),
    ...predictorOption(),
  },

  defaults(flow) {
    const integrator = integratorFor(flow, "mc", "muscl-hancock");
    const donor = flow.scheme.coupling === "donor-cell" && { donorVelocity: "roe" };
    // As in Shieh and Li (2009).
    const slopes = flow.scheme.flux === "ausmdv" && { variables: "partial-densities" };
    return { flux: "roe", integrator, predictor: predictorFor(integrator), coupling: "mass-flux", ...donor, ...slopes };
  },

  check(flow) {
    checkPredictor(flow);
    if (flow.scheme.donorVelocity === undefined || flow.scheme.coupling === "donor-cell") return;
    throw new InputError("donorVelocity is for coupling: donor-cell; leave it out", ["scheme", "donorVelocity"]);
  },

  plan(flow) {
    const components = componentsOf(flow);
    const { code, frozenGamma } = couplings[flow.scheme.coupling as string];
    return {
      components,
      closure: record.BY_MASS,
      carried: components.length,
      coupling: flow.scheme.donorVelocity === "mean" ? record.DONOR_MEAN : code,
      frozenGamma,
      edgeFluxes: usesEdgeFluxes(flow),
    };
  },
});
