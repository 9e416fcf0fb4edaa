// The equations that spectral volumes advance are those of finite volumes, with their storage, fields and fluxes.
import { BY_MASS, COUPLED } from "../../../assembly/models/mixture/records";
import type { Case } from "../../case/types";
import { statesOf } from "../cells/storage";
import { componentsOf, fractionKinds } from "../composition";
import { isStiffened } from "../eos";
import { formulationEuler } from "../finite-volume/euler";
import { mixtureFluxes } from "../finite-volume/mixture/fluxes";
import { mixtureFormulation } from "../finite-volume/mixture/formulation";
import { mixtureShape, type Plan } from "../finite-volume/mixture/plan";
import { formulationQuasiConservative } from "../finite-volume/mixture/quasi-conservative";
import { formulationVolumeFraction } from "../finite-volume/mixture/volume-fraction";
import type { FiniteVolumeCase, Formulation } from "../finite-volume/types";

export interface Equations extends Formulation {
  /** Whether the last conserved slots are the volume fractions of all materials but one. */
  advects?: boolean;
}

/** With these heat capacities the closure by mass takes the means of G and PI over the mass fractions. */
function massWeightedPlan(flow: Case): Plan {
  const components = componentsOf(flow).map((component) => ({ ...component, cv: component.g, R: 1 }));
  return { components, closure: BY_MASS, carried: components.length, coupling: COUPLED };
}

/** Liu, Xu and Chen, eq. 9. Unlike its namesake among finite volumes it has no temperature, and so takes liquids. */
function conservative(): Equations {
  return mixtureFormulation({
    about: "1 / (gamma - 1) and its like for pInf are conserved with the mass; pressure oscillates at contacts",
    refuses: (flow) =>
      statesOf(flow).some((state) => state.T !== undefined || fractionKinds(state).length > 0)
        ? "it needs states of one material each, given by p"
        : undefined,
    fluxes: mixtureFluxes(),
    variables: ["primitive"],
    defaults: formulationVolumeFraction.defaults,
    plan: massWeightedPlan,
    reshape(flow, plan) {
      const fields = Object.entries(mixtureShape(flow, plan).fields);
      return {
        fields: Object.fromEntries(fields.filter(([name]) => name !== "T" && !name.startsWith("massFraction"))),
      };
    },
  });
}

/** The first that serves a case is its default. */
export const equations: Record<string, Equations> = {
  "single-material": {
    ...formulationEuler,
    fluxes: mixtureFluxes(),
    refuses: (flow) =>
      formulationEuler.refuses(flow) ??
      (isStiffened(flow.eos!) ? undefined : `it is for ideal and stiffened gases, not ${flow.eos!.type}`),
  },
  "volume-fraction": { ...formulationVolumeFraction, advects: true },
  "quasi-conservative": { ...formulationQuasiConservative, advects: true },
  conservative: conservative(),
};

/** The case as a formulation is to see it: one that is asked for fluxes alone. */
export function asFiniteVolumes(flow: Case): FiniteVolumeCase {
  const { defaults } = equations[flow.scheme.formulation as string].fluxes[flow.scheme.flux as string];
  const plain = { reconstruction: "constant", variables: "primitive", splitting: "none", advection: "flux" };
  return { ...flow, scheme: { ...defaults, ...flow.scheme, ...plain } } as FiniteVolumeCase;
}
