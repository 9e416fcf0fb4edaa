import { dampingFluxes } from "./damping-fluxes";
import { idealGasFluxes } from "./ideal-gas-fluxes";
import { fluxNok } from "./kinetic-flux";
import type { FluxEntry } from "./types";

/** The fluxes of one material. The `euler` module exports each, and `real-gas` those that take any EOS. */
export const eulerFluxes: Record<string, FluxEntry> = {
  ...dampingFluxes,
  hllc: { about: "two waves and the contact (Toro, Spruce and Speares 1994)", kernel: "fluxHllc", keepsContact: true },
  roe: {
    about: "all waves, linearised (Roe 1981), with the entropy fix of Harten and Hyman (1983)",
    kernel: "fluxRoe",
    keepsContact: true,
    defaults: { entropyFix: true },
  },
  godunov: {
    about: "the exact Riemann solution (Godunov 1959)",
    kernel: "fluxGodunov",
    keepsContact: true,
  },
  nok: fluxNok,
  ...idealGasFluxes,
};
