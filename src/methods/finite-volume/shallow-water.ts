import { FAN_ROWS } from "../../../assembly/riemann/shallow-water/rows";
import { ROW } from "../../../bindings";
import { hasGravity } from "../../case/conditions";
import type { Case, Value } from "../../case/types";
import { MOMENTUM_NAMES, vectorSlots, VELOCITY_NAMES, velocityCount } from "../cells/storage";
import { functionsOf } from "../kernel-functions";
import { PRESSURE_TOLERANCE } from "../models/shallow-water";
import { dampingFluxes, fluxHooks } from "./damping-fluxes";
import { entropyFixOption, refuseEntropyFix } from "./entropy-fix";
import { BASIC_HOOKS } from "./hooks";
import type { FluxEntry, Formulation } from "./types";
import { vfroeDefaults } from "./vfroe-defaults";

// The depth has no contact, and its flux is damped by every one of these.
const fluxes: Record<string, FluxEntry> = {
  ...dampingFluxes,
  hllc: { about: "two waves and the shear wave (Fraccarollo and Toro 1995)", kernel: "fluxHllc", keepsContact: false },
  godunov: { about: "the exact Riemann solution (Godunov 1959)", kernel: "fluxGodunov", keepsContact: false },
  "vfroe-c-u": {
    about: "shallow water, linearised in wave speed and velocity (Gallouët, Hérard and Seguin 2003)",
    kernel: "fluxVfroeCU",
    keepsContact: false,
  },
};

const ENERGY_SLOT = 5;
/** The row of a third velocity, which holds zero. */
const ZERO_SLOT = 4;

function bottomOf(flow: Case): Value {
  return flow.parameters!.bottom as Value;
}

export const formulationShallowWater: Formulation = {
  about: "depth and discharge, with a bottom that keeps a lake at rest",
  model: "shallow-water",
  refuses(flow) {
    if (flow.materials) return "it is for one liquid; give eos in place of materials";
    if (flow.grid.cells.length > 2) return "shallow water has no third axis; use a 1D or 2D grid";
    if (!["cartesian", "cylindrical"].includes(flow.grid.geometry)) return "use cartesian or cylindrical geometry";
    if (hasGravity(flow)) return "its gravity is eos.g; for a slope, give parameters.bottom";
    return undefined;
  },
  fluxes,
  variables: ["primitive"],
  options: { entropyFix: entropyFixOption },
  defaults: ({ scheme }) => ({ flux: "hllc", ...(scheme.flux === "vfroe-c-u" && vfroeDefaults(scheme)) }),

  check({ scheme }) {
    if (scheme.flux !== "vfroe-c-u") refuseEntropyFix(scheme);
  },

  shape(flow) {
    const velocities = velocityCount(flow);
    const flat = typeof bottomOf(flow) === "number";
    const hasSources = !flat || flow.grid.geometry !== "cartesian";
    const momenta = vectorSlots(MOMENTUM_NAMES, velocities);
    return {
      velocities,
      conservedSlots: 2 + velocities,
      storedSlots: ENERGY_SLOT + 1,
      primitiveSlots: 2 + velocities,
      fluxSlots: hasSources ? 8 : 2 + velocities,
      hasSources,
      // The sources hold the push of the side walls.
      hoopSlot: ZERO_SLOT,
      given: ({ rho, h, p, u, v, level }) => [rho ?? h, p, u ?? 0, v ?? 0, level, bottomOf(flow)],
      fields: { rho: 0, ...vectorSlots(VELOCITY_NAMES, velocities), p: 1, ...(!flat && { level: 5, bottom: 6 }) },
      totals: { mass: 0, ...momenta, energy: ENERGY_SLOT },
      conservedTotals: ["mass", ...(flat ? Object.keys(momenta) : [])],
    };
  },

  link(space, flow, settings) {
    const kernel = space.link("shallow-water", {
      ...settings,
      g: flow.eos!.g as number,
      pressureTolerance: PRESSURE_TOLERANCE,
      entropyFix: flow.scheme.entropyFix === true,
      riemannScratch: space.perThread(FAN_ROWS * ROW),
    });
    return {
      ...functionsOf(kernel, [...BASIC_HOOKS, "addSources"]),
      ...fluxHooks(kernel, fluxes, flow.scheme.flux),
    };
  },
};
