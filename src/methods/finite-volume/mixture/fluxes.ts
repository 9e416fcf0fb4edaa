import type { Case } from "../../../case/types";
import { materialsOf, vacuumPressure } from "../../eos";
import { eulerFluxes } from "../euler-fluxes";
import type { FluxEntry } from "../types";

/** The exports of the `mixture-fluxes` module, and whether each takes liquids. */
const TAKES_LIQUIDS: Record<string, boolean> = {
  rusanov: true,
  hll: true,
  hllc: true,
  roe: true,
  godunov: true,
};

export function hasLiquid(flow: Case): boolean {
  return materialsOf(flow).some((eos) => vacuumPressure(eos) < 0);
}

/** The fluxes of one material that also serve mixtures, but for those in `without`. */
export function mixtureFluxes(without: string[] = []): Record<string, FluxEntry> {
  const names = Object.keys(TAKES_LIQUIDS).filter((name) => !without.includes(name));
  return Object.fromEntries(
    names.map((name) => [
      name,
      {
        ...eulerFluxes[name],
        refuses: (flow) => (hasLiquid(flow) && !TAKES_LIQUIDS[name] ? "it is for ideal gases" : undefined),
      } satisfies FluxEntry,
    ]),
  );
}
