import * as slots from "../../../assembly/models/srhd/slots";
import { FAN_SCRATCH } from "../../../assembly/riemann/relativistic/fan-rows";
import { ROW, UNUSED } from "../../../bindings";
import { hasGravity } from "../../case/conditions";
import { InputError } from "../../case/errors";
import type { Case } from "../../case/types";
import { MOMENTUM_NAMES, vectorSlots, VELOCITY_NAMES, velocityCount } from "../cells/storage";
import { hasTemperature, isBarotropic, placeEos } from "../eos";
import { functionsOf } from "../kernel-functions";
import { dampingFluxes, fluxHooks } from "./damping-fluxes";
import { BASIC_HOOKS, WAVE_HOOKS } from "./hooks";
import type { FluxEntry, Formulation, Shape } from "./types";

const fluxes: Record<string, FluxEntry> = {
  ...dampingFluxes,
  hllc: { about: "two waves and the contact (Mignone and Bodo 2005)", kernel: "fluxHllc", keepsContact: true },
  "two-shock": {
    about: "relativistic Riemann solution with jumps in place of fans (Balsara 1994)",
    kernel: "fluxTwoShock",
    keepsContact: true,
  },
  godunov: { about: "the exact Riemann solution (Godunov 1959)", kernel: "fluxGodunov", keepsContact: true },
  "hllc-exact": {
    about: "hllc, but the exact relativistic solution at strong jumps in pressure with fast tangential flow",
    kernel: "fluxAdaptive",
    keepsContact: true,
  },
};

const RIEMANN_HOOKS = ["solveFans", "solveTwoShocks", "sampleFans"] as const;

function shape(flow: Case): Shape {
  const velocities = velocityCount(flow);
  const count = 2 + velocities;
  const gas = !isBarotropic(flow.eos!);
  return {
    velocities,
    conservedSlots: count,
    storedSlots: slots.STORED_SLOTS,
    primitiveSlots: count,
    fluxSlots: count,
    given: ({ rho, p, u, v, w, T }) => [rho, p, u ?? 0, v ?? 0, w ?? 0, T],
    fields: {
      rho: 0,
      ...vectorSlots(VELOCITY_NAMES, velocities),
      p: 1,
      lorentz: slots.LORENTZ_FIELD,
      ...(gas && { e: slots.ENERGY_FIELD }),
      ...(hasTemperature(flow.eos!) && { T: slots.TEMPERATURE_FIELD }),
    },
    totals: { ...(gas && { mass: 0 }), ...vectorSlots(MOMENTUM_NAMES, velocities), energy: 1 },
    storedApart: { energy: 0 },
  };
}

function relativisticFormulation(about: string, barotropic: boolean): Formulation {
  return {
    about,
    model: "srhd",
    refuses({ eos }) {
      if (!eos) return "it is for one material, given as eos";
      return isBarotropic(eos) === barotropic ? undefined : `it is for ${barotropic ? "a barotropic EOS" : "a gas"}`;
    },
    fluxes,
    variables: ["primitive", "characteristic"],
    defaults: (flow) => ({ flux: velocityCount(flow) > 1 ? "hllc-exact" : "hllc" }),

    check(flow) {
      if (hasGravity(flow))
        throw new InputError("special relativity has no gravity; leave it out, or use the euler model", ["gravity"]);
    },

    shape,

    link(space, flow, settings) {
      const samples = ["two-shock", "godunov", "hllc-exact"].includes(flow.scheme.flux);
      const kernel = space.link("srhd", {
        ...settings,
        ...(samples
          ? functionsOf(space.link("relativistic-riemann", {}), RIEMANN_HOOKS)
          : Object.fromEntries(RIEMANN_HOOKS.map((name) => [name, UNUSED]))),
        eos: placeEos(space, flow.eos!),
        leftSummary: space.perThread(slots.SUMMARY_ROWS * ROW),
        rightSummary: space.perThread(slots.SUMMARY_ROWS * ROW),
        fanScratch: space.perThread(samples ? FAN_SCRATCH : 0),
      });
      return {
        ...functionsOf(kernel, [...BASIC_HOOKS, ...WAVE_HOOKS]),
        ...fluxHooks(kernel, fluxes, flow.scheme.flux),
      };
    },
  };
}

export const formulationRelativisticGas = relativisticFormulation(
  "rest mass, momentum and energy of a relativistic gas",
  false,
);

export const formulationRelativisticBarotropic = relativisticFormulation(
  "momentum and energy of a barotropic relativistic fluid",
  true,
);
