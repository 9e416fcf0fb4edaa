import { z } from "zod";
import { RIEMANN_SCRATCH } from "../../../assembly/riemann/fan-rows";
import { InputError } from "../../case/errors";
import { MOMENTUM_NAMES, vectorSlots, VELOCITY_NAMES, velocityCount } from "../cells/storage";
import { hasTemperature, placeEos } from "../eos";
import { integrators } from "../integrators";
import { functionsOf } from "../kernel-functions";
import { fluxHooks } from "./damping-fluxes";
import { entropyFixOption, refuseEntropyFix } from "./entropy-fix";
import { eulerFluxes } from "./euler-fluxes";
import { BASIC_HOOKS, POINT_HOOKS, WAVE_HOOKS } from "./hooks";
import { checkEta, etaOf, etaOption } from "./kinetic-flux";
import { realGasSettings, realGasShape, usesRealGas } from "./real-gas";
import { checkWaveGamma, realGasFluxes, waveGamma } from "./real-gas-fluxes";
import type { Formulation, Shape } from "./types";

const fluxes = { ...eulerFluxes, ...realGasFluxes };

export const formulationEuler: Formulation = {
  about: "mass, momentum and total energy of one material",
  model: "euler",
  refuses: (flow) => (flow.materials ? "it is for one material, given as eos" : undefined),
  fluxes,
  variables: ["primitive", "characteristic"],
  options: {
    entropyFix: entropyFixOption,
    waveGamma,
    eta: etaOption,
    tracing: z.boolean().describe("muscl-hancock advances an edge only by the waves that move towards it (Banks 2010)"),
  },
  defaults: () => ({ flux: "hllc" }),

  check({ scheme }) {
    checkWaveGamma(scheme);
    checkEta(scheme);
    if (fluxes[scheme.flux].defaults?.entropyFix === undefined) refuseEntropyFix(scheme);
    if (scheme.tracing && !integrators[scheme.integrator].predictor) {
      throw new InputError(`tracing needs the muscl-hancock integrator, not ${scheme.integrator}`, [
        "scheme",
        "tracing",
      ]);
    }
  },

  shape(flow) {
    const velocities = velocityCount(flow);
    const slots = 2 + velocities;
    const shape: Shape = {
      velocities,
      conservedSlots: slots,
      storedSlots: slots,
      primitiveSlots: slots,
      fluxSlots: slots,
      takesSlopes: true,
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
    return usesRealGas(flow) ? realGasShape(flow, shape) : shape;
  },

  link(space, flow, settings) {
    const general = usesRealGas(flow);
    const kernel = space.link(general ? "real-gas" : "euler", {
      ...settings,
      ...(general && realGasSettings(space, flow)),
      eos: placeEos(space, flow.eos!),
      entropyFix: flow.scheme.entropyFix === true,
      eta: etaOf(flow.scheme),
      riemannScratch: space.perThread(RIEMANN_SCRATCH),
    });
    return {
      ...functionsOf(kernel, [...BASIC_HOOKS, ...WAVE_HOOKS]),
      ...(!general && functionsOf(kernel, POINT_HOOKS)),
      ...(flow.scheme.tracing === true && { adjustEdges: kernel.fn("traceEdges") }),
      ...fluxHooks(kernel, fluxes, flow.scheme.flux),
    };
  },
};
