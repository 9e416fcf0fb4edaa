import { z } from "zod";
import * as rules from "../../../assembly/flux/real-gas/gamma-rules";
import { InputError } from "../../case/errors";
import type { Scheme } from "../../case/types";
import type { FluxEntry } from "./types";

const GAMMA_RULES: Record<string, number> = {
  each: rules.EACH,
  min: rules.LEAST,
  max: rules.LARGEST,
  mean: rules.MEAN,
  upwind: rules.UPWIND,
  downwind: rules.DOWNWIND,
};

/** Exports of the `real-gas` module alone, which therefore runs ideal gases too when one of these is named. */
export const realGasFluxes: Record<string, FluxEntry> = {
  "hllc-pressure": {
    about: "HLLC with wave speeds from an estimate of the star pressure (Chen et al. 2019)",
    kernel: "fluxHllcPressure",
    keepsContact: true,
    defaults: { waveGamma: "each" },
  },
  "hllc-roe": { about: "HLLC with the wave speeds of Roe's mean state", kernel: "fluxHllcRoe", keepsContact: true },
};

export const waveGamma = z
  .enum(Object.keys(GAMMA_RULES))
  .describe("whose rho c^2 / p the wave speeds of hllc-pressure take");

export function checkWaveGamma(scheme: Scheme): void {
  if (scheme.waveGamma === undefined || scheme.flux === "hllc-pressure") return;
  throw new InputError("waveGamma belongs to the hllc-pressure flux; leave it out", ["scheme", "waveGamma"]);
}

export function gammaRuleOf(scheme: Scheme): number {
  return GAMMA_RULES[String(scheme.waveGamma ?? "each")];
}
