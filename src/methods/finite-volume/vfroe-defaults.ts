import type { Scheme } from "../../case/types";
import { reconstructions } from "../reconstructions";
import type { FiniteVolumeScheme } from "./types";

/**
 * The schemes of Gallouët, Hérard and Seguin (2002): first order with the sonic fix, or minmod and two stages without
 * it. Nothing rescues a cell, and unless the case sets the CFL number it rises from 0.1 to 0.4.
 */
export function vfroeDefaults(scheme: Scheme): Partial<FiniteVolumeScheme> {
  const given = scheme as Partial<FiniteVolumeScheme>;
  const reconstruction = given.reconstruction ?? (given.integrator === "forward-euler" ? "constant" : "minmod");
  const firstOrder = reconstructions[reconstruction].order === 1;
  return {
    reconstruction,
    integrator: firstOrder ? "forward-euler" : "ssp-rk2",
    entropyFix: firstOrder,
    fallback: false,
    ...(given.cfl === undefined && { cfl: 0.4, initialCfl: 0.1 }),
  };
}
