import { z } from "zod";
import { FULL_STATE_SLOTS } from "../../../assembly/eos/state";
import { ROW } from "../../../bindings";
import { InputError } from "../../case/errors";
import { isBarotropic, placeEos } from "../eos";
import { linkEos } from "../eos/link";
import { integrators } from "../integrators";
import type { FiniteVolumeCase, Formulation } from "./types";

/** The conserved slots, then the densities on both sides of the face. */
const FLUX_SLOTS = 7;
/** Linearised at a mean of conserved variables, these see acoustic waves in the contact of a real gas. */
const DISTURBING_FLUXES = ["vfroe", "vffc"];

function isCorrected({ scheme }: FiniteVolumeCase): boolean {
  return (scheme.energyCorrection ?? "off") !== "off";
}

function checkCorrection({ eos, scheme }: FiniteVolumeCase): void {
  if (isBarotropic(eos!)) {
    const message = `the pressure of a ${eos!.type} fluid does not depend on its energy; leave energyCorrection out`;
    throw new InputError(message, ["scheme", "energyCorrection"]);
  }
  if (integrators[scheme.integrator].stages.length > 1) {
    const message = `energyCorrection needs a one-stage integrator; use muscl-hancock or forward-euler, not ${scheme.integrator}`;
    throw new InputError(message, ["scheme", "integrator"]);
  }
}

/** Adds the option `energyCorrection` (Banks 2010) to a formulation of the Euler equations for one material. */
export function withEnergyCorrection(plain: Formulation): Formulation {
  const addedSlotOf = (flow: FiniteVolumeCase): number => Math.max(5, plain.shape(flow).storedSlots);
  return {
    ...plain,
    options: {
      ...plain.options,
      energyCorrection: z
        .enum(["off", "switched", "always"])
        .describe("add the energy that keeps pressure smooth at a real gas's contacts; switched spares the shocks"),
    },

    defaults: (flow) => ({
      ...plain.defaults(flow),
      ...(isCorrected(flow as FiniteVolumeCase) && { integrator: "muscl-hancock" }),
    }),

    check(flow) {
      plain.check?.(flow);
      if (isCorrected(flow)) checkCorrection(flow);
    },

    shape(flow) {
      const shape = plain.shape(flow);
      if (!isCorrected(flow)) return shape;
      const added = addedSlotOf(flow);
      const more = { storedSlots: added + 1, fluxSlots: FLUX_SLOTS, hasFluxSources: true };
      return { ...shape, ...more, diagnostics: { energyAdded: added } };
    },

    link(space, flow, settings) {
      const hooks = plain.link(space, flow, settings);
      if (!isCorrected(flow)) return hooks;
      const { flux, energyCorrection } = flow.scheme;
      const kernel = space.link("energy-correction", {
        ...settings,
        ...hooks,
        ...linkEos(space),
        eos: placeEos(space, flow.eos!),
        switched: energyCorrection === "switched",
        upwindsContacts: plain.fluxes[flux].keepsContact && !DISTURBING_FLUXES.includes(flux),
        addedSlot: addedSlotOf(flow),
        correctionScratch: space.perThread(5 * FULL_STATE_SLOTS * ROW),
      });
      return {
        ...hooks,
        flux: kernel.fn("notingFlux"),
        shockFlux: kernel.fn("notingShockFlux"),
        lowFlux: kernel.fn("notingLowFlux"),
        addSources: kernel.fn("correctEnergy"),
      };
    },
  };
}
