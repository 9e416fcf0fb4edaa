import { checkThermodynamics, checkThermodynamicVariables, isBarotropic } from "../eos";
import { checkBarotropicSound } from "../eos/relativistic-barotropic";
import type { ModelEntry } from "../types";
import { checkCausality, checkSpeed } from "./relativistic-limits";

export const modelSrhd: ModelEntry = {
  about: "special relativistic hydrodynamics, with c = 1",
  variables: {
    rho: "proper rest-mass density; with a barotropic EOS, proper energy density",
    p: "pressure; optional with a barotropic EOS",
    T: "temperature, in place of p",
    u: "three-velocity along x (0 unless given)",
    v: "three-velocity along y (0 unless given)",
    w: "three-velocity along z (0 unless given)",
  },
  checkVariables: checkThermodynamicVariables,
  checkState: (state, eos) =>
    checkThermodynamics(state, eos) ??
    checkSpeed(state) ??
    (isBarotropic(eos) ? checkBarotropicSound(eos, state) : checkCausality(eos)),
  describeLostCell: ({ rho }, eos) =>
    isBarotropic(eos) && rho === 0
      ? { variable: "rho", problem: "no density gives this energy and momentum with flow and sound slower than light" }
      : undefined,
};
