import { z } from "zod";
import { InputError } from "../../case/errors";
import type { Scheme } from "../../case/types";
import { isStiffened, materialsOf } from "../eos";
import type { FluxEntry } from "./types";

export const fluxNok: FluxEntry = {
  about: "non-oscillatory kinetic flux; smears contacts, but keeps their p and u uniform (Liu, Xu and Chen)",
  kernel: "fluxNok",
  keepsContact: false,
  // At rest it damps velocity at c / sqrt(pi), which one stage needs to exceed the CFL number times c,
  defaults: { eta: 1, cfl: 0.5 },
  // and pressure (gamma + 1) / 2 times as fast, which must not cross a cell in a step.
  safeCfl: (flow) =>
    (0.9 * 2 * Math.sqrt(Math.PI)) / (1 + Math.max(...materialsOf(flow).map(({ gamma }) => gamma as number))),
  refuses: (flow) => (materialsOf(flow).every(isStiffened) ? undefined : "it is for ideal and stiffened gases"),
};

export const etaOption = z
  .number()
  .min(0)
  .max(1)
  .describe("the weight of free flight in the nok flux, 1 unless given; the rest, at equilibrium, damps nothing");

export function checkEta({ flux, eta }: Scheme): void {
  if (eta === undefined || flux === "nok") return;
  throw new InputError(`eta belongs to the nok flux, not to ${flux}; leave it out`, ["scheme", "eta"]);
}

export function etaOf({ eta = 1 }: Scheme): number {
  return eta as number;
}
