import { checkThermodynamics, checkThermodynamicVariables } from "../eos";
import type { ModelEntry } from "../types";

export const modelEuler: ModelEntry = {
  about: "Euler equations of compressible, inviscid flow",
  variables: {
    rho: "density",
    p: "pressure",
    T: "temperature, in place of p",
    u: "velocity along x (0 unless given)",
    v: "velocity along y (0 unless given)",
    w: "velocity along z (0 unless given)",
  },
  checkVariables: checkThermodynamicVariables,
  checkState: checkThermodynamics,
};
