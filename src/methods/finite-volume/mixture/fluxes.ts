import type { Case } from "../../../case/types";
import { materialsOf, vacuumPressure } from "../../eos";
import { eulerFluxes } from "../euler-fluxes";
import { idealGasFluxes } from "../ideal-gas-fluxes";
import type { FluxEntry } from "../types";

export function hasLiquid(flow: Case): boolean {
  return materialsOf(flow).some((eos) => vacuumPressure(eos) < 0);
}

/** The exports of the `mixture-fluxes` module, but for those in `without`. */
export function mixtureFluxes(without: string[] = []): Record<string, FluxEntry> {
  const names = ["rusanov", "hll", "hllc", "roe", "godunov", "nok", ...Object.keys(idealGasFluxes)];
  return Object.fromEntries(names.filter((name) => !without.includes(name)).map((name) => [name, eulerFluxes[name]]));
}
