import { z } from "zod";
import { CONSERVED_SLOTS, FIELD_SLOT, RECOVERY_SIZE } from "../../../assembly/models/relativistic/records";
import * as record from "../../../assembly/models/srmhd/records";
import { ROW } from "../../../bindings";
import { hasGravity } from "../../case/conditions";
import { InputError } from "../../case/errors";
import { MOMENTUM_NAMES, vectorSlots, VELOCITY_NAMES } from "../cells/storage";
import { hasTemperature, placeEos } from "../eos";
import { functionsOf } from "../kernel-functions";
import { FIELD_NAMES } from "../models/srmhd";
import { dampingFluxes, fluxHooks } from "./damping-fluxes";
import { BASIC_HOOKS } from "./hooks";
import { checkUniformNormalField, wallParity } from "./magnetic-sides";
import type { FluxEntry, Formulation, Measures } from "./types";

const fluxes: Record<string, FluxEntry> = dampingFluxes;

const POWELL: Record<string, number> = {
  "where-needed": record.POWELL_WHERE_NEEDED,
  everywhere: record.POWELL_EVERYWHERE,
  nowhere: record.POWELL_NOWHERE,
};

/** The largest and the mean |div B|, times the least cell width over the largest |B|. */
const divergenceMeasures: Measures = {
  maxima: 2,
  sums: 2,
  derive: ([largest, unit], [sum, cells]) => ({
    divB: unit > 0 ? largest / unit : 0,
    meanDivB: unit > 0 ? sum / (cells * unit) : 0,
  }),
};

export const formulationSrmhd: Formulation = {
  about: "rest mass, momentum, total energy and magnetic field of a relativistic plasma",
  model: "srmhd",
  refuses: (flow) => (flow.materials ? "it is for one material, given as eos" : undefined),
  fluxes,
  variables: ["primitive"],
  options: {
    powell: z
      .enum(Object.keys(POWELL))
      .describe("where the source of Godunov and Powell, which is not conservative, undoes the force of div B"),
  },
  // Steeper slopes or longer steps overshoot at the edges of fast rarefactions.
  defaults: ({ scheme }) => ({
    flux: "hll",
    ...(scheme.integrator !== "forward-euler" && { reconstruction: "van-leer" }),
    cfl: 0.8,
    powell: "where-needed",
  }),

  check(flow) {
    if (flow.grid.geometry !== "cartesian")
      throw new InputError("the srmhd model needs a cartesian grid", ["grid", "geometry"]);
    if (hasGravity(flow)) throw new InputError("the srmhd model has no gravity; leave it out", ["gravity"]);
    if (flow.grid.cells.length === 1) checkUniformNormalField(flow);
    else if (flow.scheme.splitting !== "none")
      throw new InputError("div B cannot be controlled one axis at a time; use none", ["scheme", "splitting"]);
  },

  shape(flow) {
    const parity = [0, 1, 2].map((axis) => wallParity(flow, axis));
    return {
      // The field turns any velocity into any other.
      velocities: 3,
      conservedSlots: CONSERVED_SLOTS,
      storedSlots: record.STORED_SLOTS,
      primitiveSlots: CONSERVED_SLOTS,
      fluxSlots: record.FACE_FIELD_SLOT + 1,
      hasSources: flow.grid.cells.length > 1 && flow.scheme.powell !== "nowhere",
      given: ({ rho, p, u, v, w, Bx, By, Bz, T }) => [rho, p, u ?? 0, v ?? 0, w ?? 0, Bx ?? 0, By ?? 0, Bz ?? 0, T],
      fields: {
        rho: 0,
        ...vectorSlots(VELOCITY_NAMES, 3),
        p: 1,
        ...vectorSlots(FIELD_NAMES, 3, FIELD_SLOT),
        lorentz: CONSERVED_SLOTS,
        ...(hasTemperature(flow.eos!) && { T: CONSERVED_SLOTS + 1 }),
      },
      totals: {
        mass: 0,
        ...vectorSlots(MOMENTUM_NAMES, 3),
        energy: 1,
        ...vectorSlots(["magneticX", "magneticY", "magneticZ"], 3, FIELD_SLOT),
      },
      oddSlots: (axis) => parity[axis],
      oddPrimitives: (axis) => parity[axis],
      measures: divergenceMeasures,
    };
  },

  link(space, flow, settings) {
    const kernel = space.link("srmhd", {
      ...settings,
      eos: placeEos(space, flow.eos!),
      powell: POWELL[flow.scheme.powell as string],
      work: space.perThread(RECOVERY_SIZE),
      plasmas: space.perThread(record.PLASMA_RECORDS * record.PLASMA_SIZE),
      spareStates: space.perThread(CONSERVED_SLOTS * ROW),
      spareCells: space.perThread(2 * record.STORED_SLOTS * ROW),
    });
    return {
      ...functionsOf(kernel, [...BASIC_HOOKS, "addSources", "measure"]),
      ...fluxHooks(kernel, fluxes, flow.scheme.flux),
    };
  },
};
