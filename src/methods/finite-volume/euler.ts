import { z } from "zod";
import { RIEMANN_SCRATCH } from "../../../assembly/riemann/fan-rows";
import { InputError } from "../../case/errors";
import { MOMENTUM_NAMES, vectorSlots, VELOCITY_NAMES, velocityCount } from "../cells/storage";
import { hasTemperature, placeEos } from "../eos";
import { BASIC_HOOKS, functionsOf, WAVE_HOOKS } from "./hooks";
import type { FluxEntry, Formulation } from "./types";

const fluxes: Record<string, FluxEntry> = {
  rusanov: { about: "one wave speed; the most diffusive (Rusanov 1961)", kernel: "fluxRusanov", keepsContact: false },
  hll: { about: "two waves (Harten, Lax and van Leer 1983)", kernel: "fluxHll", keepsContact: false },
  hllc: { about: "two waves and the contact (Toro, Spruce and Speares 1994)", kernel: "fluxHllc", keepsContact: true },
  roe: {
    about: "all waves, linearised (Roe 1981), with the entropy fix of Harten and Hyman (1983)",
    kernel: "fluxRoe",
    keepsContact: true,
    defaults: { entropyFix: true },
  },
  godunov: { about: "the exact Riemann solution (Godunov 1959)", kernel: "fluxGodunov", keepsContact: true },
};

export const formulationEuler: Formulation = {
  about: "mass, momentum and total energy of one material",
  model: "euler",
  refuses: (flow) => (flow.materials ? "it is for one material, given as eos" : undefined),
  fluxes,
  variables: ["primitive", "characteristic"],
  options: { entropyFix: z.boolean().describe("keep the roe flux from forming expansion shocks") },
  defaults: () => ({ flux: "hllc" }),

  check({ scheme }) {
    if (scheme.entropyFix === undefined || fluxes[scheme.flux].defaults?.entropyFix !== undefined) return;
    throw new InputError(`the ${scheme.flux} flux has no entropy fix; leave entropyFix out`, ["scheme", "entropyFix"]);
  },

  shape(flow) {
    const velocities = velocityCount(flow);
    const slots = 2 + velocities;
    return {
      velocities,
      conservedSlots: slots,
      storedSlots: slots,
      primitiveSlots: slots,
      fluxSlots: slots,
      given: ({ rho, p, u, v, w, T }) => [rho, p, u ?? 0, v ?? 0, w ?? 0, T],
      fields: {
        rho: 0,
        ...vectorSlots(VELOCITY_NAMES, velocities),
        p: 1,
        e: 5,
        ...(hasTemperature(flow.eos!) && { T: 6 }),
      },
      totals: { mass: 0, ...vectorSlots(MOMENTUM_NAMES, velocities), energy: 1 },
    };
  },

  link(space, flow, settings) {
    const kernel = space.link("euler", {
      ...settings,
      eos: placeEos(space, flow.eos!),
      entropyFix: flow.scheme.entropyFix === true,
      riemannScratch: space.perThread(RIEMANN_SCRATCH),
    });
    return {
      ...functionsOf(kernel, [...BASIC_HOOKS, ...WAVE_HOOKS]),
      flux: kernel.fn(fluxes[flow.scheme.flux].kernel),
      shockFlux: kernel.fn(fluxes.hll.kernel),
      lowFlux: kernel.fn(fluxes.rusanov.kernel),
    };
  },
};
