// The equations that spectral volumes advance are those of finite volumes, with their storage, fields and fluxes.
import type { Case } from "../../case/types";
import { isStiffened } from "../eos";
import { formulationEuler } from "../finite-volume/euler";
import { mixtureFluxes } from "../finite-volume/mixture/fluxes";
import { formulationMassWeighted } from "../finite-volume/mixture/mass-weighted";
import { formulationQuasiConservative } from "../finite-volume/mixture/quasi-conservative";
import { formulationVolumeFraction } from "../finite-volume/mixture/volume-fraction";
import type { FiniteVolumeCase, Formulation } from "../finite-volume/types";

export interface Equations extends Formulation {
  /** Whether the last conserved slots are the volume fractions of all materials but one. */
  advects?: boolean;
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
  conservative: formulationMassWeighted,
};

/** The case as a formulation is to see it: one that is asked for fluxes alone. */
export function asFiniteVolumes(flow: Case): FiniteVolumeCase {
  const { defaults } = equations[flow.scheme.formulation as string].fluxes[flow.scheme.flux as string];
  const plain = { reconstruction: "constant", variables: "primitive", splitting: "none", advection: "flux" };
  return { ...flow, scheme: { ...defaults, ...flow.scheme, ...plain } } as FiniteVolumeCase;
}
