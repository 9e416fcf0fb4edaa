import { z } from "zod";
import { InputError } from "../../case/errors";
import type { FiniteVolumeScheme } from "./types";

export const entropyFixOption = z
  .boolean()
  .describe("keep a linearised flux (roe, vfroe and its kin) from forming expansion shocks at sonic points");

/** For a flux that has no entropy fix. */
export function refuseEntropyFix({ flux, entropyFix }: FiniteVolumeScheme): void {
  if (entropyFix === undefined) return;
  throw new InputError(`the ${flux} flux has no entropy fix; leave entropyFix out`, ["scheme", "entropyFix"]);
}
