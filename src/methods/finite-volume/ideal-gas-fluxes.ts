import type { Case } from "../../case/types";
import { isStiffened, materialsOf, vacuumPressure } from "../eos";
import type { FluxEntry } from "./types";

function refuses(flow: Case): string | undefined {
  const ideal = materialsOf(flow).every((eos) => isStiffened(eos) && vacuumPressure(eos) === 0);
  return ideal ? undefined : "it is for ideal gases";
}

/** The fluxes of assembly/flux/ideal-gas, for one gas or several. */
export const idealGasFluxes: Record<string, FluxEntry> = {
  "van-leer": {
    about: "flux-vector splitting; smears contacts (van Leer 1982)",
    kernel: "fluxVanLeer",
    keepsContact: false,
    refuses,
  },
  osher: {
    about: "along isentropes, the fast wave first (Osher and Solomon 1982)",
    kernel: "fluxOsher",
    keepsContact: true,
    refuses,
  },
  "osher-physical": {
    about: "Osher's flux with the waves in their physical order",
    kernel: "fluxOsherPhysical",
    keepsContact: true,
    refuses,
  },
  ausmdv: {
    about: "splits convection from pressure (Wada and Liou 1997)",
    kernel: "fluxAusmdv",
    keepsContact: true,
    defaults: { entropyFix: false },
    refuses,
  },
};
