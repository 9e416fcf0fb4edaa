import { short } from "../../case/errors";
import { checkThermodynamics, checkThermodynamicVariables } from "../eos";
import type { ModelEntry } from "../types";
import { modelEuler } from "./euler";

export const modelTurbulent: ModelEntry = {
  about: "ideal gas with turbulent kinetic energy K, which adds 2 K / 3 to the pressure",
  get variables() {
    const { rho, u, v, w } = modelEuler.variables;
    return { rho, p: "pressure of the gas alone", K: "turbulent kinetic energy per volume (0 unless given)", u, v, w };
  },
  checkVariables: checkThermodynamicVariables,
  checkState(state, eos) {
    const { K = 0 } = state;
    const problem = `the turbulent energy K is ${short(K)}, but must be 0 or more`;
    return checkThermodynamics(state, eos) ?? (K >= 0 ? undefined : { variable: "K", problem });
  },
};
