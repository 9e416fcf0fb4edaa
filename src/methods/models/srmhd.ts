import { checkThermodynamics, checkThermodynamicVariables } from "../eos";
import type { ModelEntry } from "../types";
import { modelEuler } from "./euler";
import { checkCausality, checkSpeed } from "./relativistic-limits";

export const FIELD_NAMES = ["Bx", "By", "Bz"];

export const modelSrmhd: ModelEntry = {
  about: "special relativistic ideal magnetohydrodynamics, with c = 1 and a magnetic pressure at rest of B^2/2",
  variables: {
    ...modelEuler.variables,
    rho: "rest-mass density, in the gas's own frame",
    Bx: "magnetic field along x (0 unless given)",
    By: "magnetic field along y (0 unless given)",
    Bz: "magnetic field along z (0 unless given)",
  },
  checkVariables: (given, eos) => checkCausality(eos) ?? checkThermodynamicVariables(given, eos),
  checkState: (state, eos) => checkThermodynamics(state, eos) ?? checkSpeed(state),
};
