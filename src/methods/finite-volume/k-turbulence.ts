import { ROW } from "../../../bindings";
import { MOMENTUM_NAMES, vectorSlots, VELOCITY_NAMES, velocityCount } from "../cells/storage";
import { placeEos } from "../eos";
import { functionsOf } from "../kernel-functions";
import { fluxHooks } from "./damping-fluxes";
import { entropyFixOption, refuseEntropyFix } from "./entropy-fix";
import { eulerFluxes } from "./euler-fluxes";
import { BASIC_HOOKS } from "./hooks";
import type { FluxEntry, Formulation } from "./types";
import { vfroeDefaults } from "./vfroe-defaults";

const fluxes: Record<string, FluxEntry> = {
  rusanov: { ...eulerFluxes.rusanov, kernel: "fluxTurbulentRusanov" },
  hll: { ...eulerFluxes.hll, kernel: "fluxTurbulentHll" },
  hllc: { ...eulerFluxes.hllc, kernel: "fluxTurbulentHllc" },
  "vfroe-k": {
    about: "vfroe-s-u-p for turbulent gas (Gallouët, Hérard and Seguin 2003)",
    kernel: "fluxVfroeK",
    keepsContact: true,
  },
};

const K_SLOT = 5;

export const formulationTurbulent: Formulation = {
  about: "mass, momentum, total energy and turbulent energy",
  model: "k-turbulence",
  refuses: (flow) => (flow.materials ? "it is for one gas; give eos in place of materials" : undefined),
  fluxes,
  variables: ["primitive"],
  options: { entropyFix: entropyFixOption },
  defaults: ({ scheme }) => ({ flux: "hllc", ...(scheme.flux === "vfroe-k" && vfroeDefaults(scheme)) }),

  check({ scheme }) {
    if (scheme.flux !== "vfroe-k") refuseEntropyFix(scheme);
  },

  shape(flow) {
    const velocities = velocityCount(flow);
    const conserved = { mass: 0, ...vectorSlots(MOMENTUM_NAMES, velocities), energy: 1 };
    return {
      velocities,
      conservedSlots: K_SLOT + 1,
      takesSlopes: true,
      storedSlots: K_SLOT + 1,
      primitiveSlots: K_SLOT + 1,
      fluxSlots: K_SLOT + 3,
      hasSources: true,
      given: ({ rho, p, u, v, w, K }) => [rho, p, u ?? 0, v ?? 0, w ?? 0, K ?? 0],
      fields: { rho: 0, ...vectorSlots(VELOCITY_NAMES, velocities), p: 1, K: K_SLOT, pTotal: K_SLOT + 1 },
      totals: { ...conserved, turbulentEnergy: K_SLOT },
      conservedTotals: Object.keys(conserved),
    };
  },

  link(space, flow, settings) {
    const { flux, entropyFix } = flow.scheme;
    const kernel = space.link("k-turbulence", {
      ...settings,
      eos: placeEos(space, flow.eos!),
      entropyFix: entropyFix === true,
      meanOfFaces: flux === "vfroe-k",
      riemannScratch: space.perThread((K_SLOT + 1) * ROW),
    });
    return {
      ...functionsOf(kernel, [...BASIC_HOOKS, "addSources"]),
      ...fluxHooks(kernel, fluxes, flux),
    };
  },
};
