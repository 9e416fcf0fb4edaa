import type { Kernel } from "../../../bindings";
import type { FluxEntry, Hooks } from "./types";

/** Every model has these two, for shocks and for cells in trouble. */
export const dampingFluxes: Record<"rusanov" | "hll", FluxEntry> = {
  rusanov: { about: "one wave speed; the most diffusive (Rusanov 1961)", kernel: "fluxRusanov", keepsContact: false },
  hll: { about: "two waves (Harten, Lax and van Leer 1983)", kernel: "fluxHll", keepsContact: false },
};

/** The flux of that name, with HLL across strong shocks and Rusanov's as the fallback. */
export function fluxHooks(
  kernel: Kernel<unknown>,
  fluxes: Record<string, FluxEntry>,
  name: string,
): Pick<Hooks, "flux" | "shockFlux" | "lowFlux"> {
  return {
    flux: kernel.fn(fluxes[name].kernel),
    shockFlux: kernel.fn(fluxes.hll.kernel),
    lowFlux: kernel.fn(fluxes.rusanov.kernel),
  };
}
