import { BY_VOLUME } from "../../../../assembly/models/mixture/records";
import { InputError } from "../../../case/errors";
import { nameIn } from "../../options";
import { reconstructions } from "../../reconstructions";
import { hasLiquid, mixtureFluxes } from "./fluxes";
import { mixtureFormulation, positiveCoupling, stiffestFirst } from "./formulation";
import { slotsOf } from "./plan";
import { checkPredictor, integratorFor, predictorFor, predictorOption, usesEdgeFluxes } from "./predictor";

const advections = {
  "cell-velocity": { about: "upwind, with the velocity of the cell (Abgrall 1996)" },
  flux: { about: "with the speeds at which the flux itself moves a contact" },
};

const fluxes = mixtureFluxes(["van-leer"]);

/** G and PI are linear in the volume fractions, so those are advected in their place: equal gammas then do no harm. */
export const formulationQuasiConservative = mixtureFormulation({
  about: "1 / (gamma - 1) is advected, and the materials' own masses are not conserved (Abgrall 1996)",
  fluxes,
  variables: ["primitive", "characteristic"],
  options: {
    advection: nameIn(advections, "how the quasi-conservative formulation moves gamma"),
    ...predictorOption(),
  },

  defaults(flow) {
    const flux = (flow.scheme.flux as string | undefined) ?? (hasLiquid(flow) ? "hllc" : "roe");
    const asPublished = flux === "roe";
    const integrator = integratorFor(flow, "minmod", asPublished ? "midpoint" : "muscl-hancock");
    return {
      flux,
      reconstruction: "minmod",
      integrator,
      predictor: asPublished ? predictorFor(integrator) : "standard",
      advection: asPublished ? "cell-velocity" : "flux",
    };
  },

  check(flow) {
    checkPredictor(flow);
    const { advection, flux, entropyFix } = flow.scheme;
    const smears = !fluxes[flux].keepsContact || (flux === "ausmdv" && entropyFix === true);
    if (advection === "flux" || !smears) return;
    const problem = `the ${flux} flux smears contacts in a way that cell-velocity cannot follow`;
    throw new InputError(`${problem}; use advection: flux`, ["scheme", "advection"]);
  },

  plan(flow) {
    const components = stiffestFirst(flow);
    return {
      components,
      closure: BY_VOLUME,
      // Section 6 of the paper: all materials but two keep a partial density.
      carried: Math.max(components.length - 2, 0),
      coupling: positiveCoupling(flow),
      byCellVelocity: flow.scheme.advection === "cell-velocity",
      edgeFluxes: usesEdgeFluxes(flow),
    };
  },

  reshape: ({ scheme }, plan) =>
    plan.byCellVelocity && reconstructions[scheme.reconstruction].order === 2
      ? { firstMinmodSlot: slotsOf(plan).shares }
      : {},
});
