import * as faults from "../../../../assembly/riemann/general/records";
import { InputError, short } from "../../../case/errors";
import type { Eos } from "../../../case/types";
import { describeRange } from "../../eos";
import type { Side } from "../types";

/** A Riemann problem with physical states that has no solution of two simple waves and a contact. */
export class UnsolvableError extends InputError {}

/** The error for a fault of the kernel on one side, near the density `rho`. */
export function refusal(fault: number, side: Side, eos: Eos, rho: number): InputError {
  const near = `near rho = ${short(rho)}`;
  const range = describeRange(eos);
  if (fault === faults.UNPHYSICAL) return new InputError(`${side}: the state is outside ${range}`, [side]);
  const composite = "the solution has a composite wave, which the exact solver does not build";
  const causes: Record<number, string> = {
    [faults.FAN_LEAVES_EOS]: `${near}, before it reaches the star pressure, the ${side} rarefaction leaves ${range}`,
    [faults.SHOCK_LEAVES_EOS]: `${near}, the ${side} shock leaves ${range}`,
    [faults.FAN_NOT_CONVEX]: `the ${side} rarefaction is non-convex ${near}: ${composite}`,
    [faults.SHOCK_NOT_CONVEX]: `the ${side} shock, to rho = ${short(rho)}, is non-convex: ${composite}`,
    [faults.TOO_FEW_STEPS]: `the ${side} rarefaction is too deep for its fixed steps; raise options.fanSteps, or leave it out`,
    [faults.BEYOND_DOUBLES]:
      "its star pressure, or the speed at which it fills a vacuum, is beyond the range of doubles",
    [faults.NO_ROOT]: "the iteration found no pressure at which the wave curves cross",
  };
  return new UnsolvableError(`this Riemann problem cannot be solved: ${causes[fault]}`);
}
