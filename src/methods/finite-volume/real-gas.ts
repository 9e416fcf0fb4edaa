// What the single-material formulation needs for an EOS that is neither ideal nor stiffened.
import { FULL_STATE_SLOTS, INTERNAL, KELVIN, OWN_FIELDS, STATE_SLOTS } from "../../../assembly/eos/state";
import { ADIABATIC_INDEX, SPECIFIC_ENERGY, STORED_SLOTS } from "../../../assembly/models/euler/real-gas-slots";
import { ROW, type Settings, UNUSED, type Workspace } from "../../../bindings";
import { hasAdiabaticIndex, hasTemperature, isBarotropic, isStiffened, ownFields } from "../eos";
import { linkEos } from "../eos/link";
import { linkGeneralSolver } from "../riemann/general/link";
import { gammaRuleOf, realGasFluxes } from "./real-gas-fluxes";
import type { FiniteVolumeCase, Shape } from "./types";

export function usesRealGas({ eos, scheme }: FiniteVolumeCase): boolean {
  return !isStiffened(eos!) || scheme.flux in realGasFluxes;
}

/** The shape of an ideal gas, with room for what the EOS says of each state. */
export function realGasShape(flow: FiniteVolumeCase, ideal: Shape): Shape {
  const eos = flow.eos!;
  const barotropic = isBarotropic(eos);
  return {
    ...ideal,
    storedSlots: STORED_SLOTS,
    primitiveSlots: STATE_SLOTS,
    fields: {
      ...ideal.fields,
      e: SPECIFIC_ENERGY,
      ...(hasTemperature(eos) && { T: KELVIN / ROW }),
      rhoe: INTERNAL / ROW,
      ...(hasAdiabaticIndex(eos) && { Gamma: ADIABATIC_INDEX }),
      ...Object.fromEntries(ownFields(eos).map((name, n) => [name, OWN_FIELDS / ROW + n])),
    },
    ...(barotropic && {
      given: (state) => ideal.given({ ...state, T: state.p }),
      conservedTotals: Object.keys(ideal.totals).filter((name) => name !== "energy"),
    }),
  };
}

/** What the `real-gas` module needs beyond the settings of the `euler` one. */
export function realGasSettings(space: Workspace, { scheme, grid }: FiniteVolumeCase): Settings {
  return {
    ...linkEos(space),
    ...(scheme.flux === "godunov"
      ? linkGeneralSolver(space).settings
      : { solveGeneralFans: UNUSED, sampleGeneralFans: UNUSED }),
    gammaRule: gammaRuleOf(scheme),
    cellScratch: space.perThread(FULL_STATE_SLOTS * ROW),
    flatEdges: scheme.reconstruction === "constant" && grid.geometry === "cartesian",
  };
}
