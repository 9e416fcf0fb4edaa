// Cao, Ghazizadeh and LeFloch (2019). The paper names alpha, m and M but gives no values; the defaults are ours.
import { z } from "zod";
import * as slots from "../../../assembly/models/cosmological/slots";
import { hasGravity } from "../../case/conditions";
import { InputError, short } from "../../case/errors";
import type { Case } from "../../case/types";
import { MOMENTUM_NAMES, vectorSlots, VELOCITY_NAMES, velocityCount } from "../cells/storage";
import { integrators } from "../integrators";
import { functionsOf } from "../kernel-functions";
import { backgroundOf } from "../models/cosmological";
import { reconstructions } from "../reconstructions";
import { dampingFluxes } from "./damping-fluxes";
import { BASIC_HOOKS } from "./hooks";
import type { FiniteVolumeCase, FluxEntry, Formulation, Shape } from "./types";

const WELL_BALANCED = "hll-well-balanced";

const fluxes: Record<string, FluxEntry> = {
  [WELL_BALANCED]: {
    about: "cosmological: four states, which keep a fluid at rest in its geometry (Cao, Ghazizadeh and LeFloch 2019)",
    kernel: "fluxWellBalanced",
    keepsContact: false,
  },
  hll: dampingFluxes.hll,
  rusanov: dampingFluxes.rusanov,
};

/** Of the options that only the well-balanced flux takes. */
const BALANCE_DEFAULTS = { sourceSwitch: 2, steadyBelow: 1e-10, unsteadyAbove: 1e-4 };

/** The largest relative change of the scale factor in a step. */
const LARGEST_EXPANSION = 0.2;

function isUneven(flow: Case): boolean {
  return typeof backgroundOf(flow).b !== "number";
}

function hasSlopes({ scheme }: FiniteVolumeCase): boolean {
  return reconstructions[scheme.reconstruction].order > 1;
}

/** The step over which the scale factor, and t itself, change by at most a share. */
function stepFor(flow: Case, share: number, time: number): number {
  return (share * Math.abs(time)) / Math.max(backgroundOf(flow).kappa, 1);
}

/** Fields that tend to a limit (2.15, 2.20). The paper's exponent for contraction holds only where the flow nears light. */
function rescaledFields(flow: Case): Shape["scaledFields"] {
  const { kappa, eps, stiffness } = backgroundOf(flow);
  const scaled = (field: string, exponent: number) => ({ field, factor: (t: number) => Math.abs(t) ** exponent });
  const alpha = kappa * (1 + 3 * stiffness);
  if (flow.time.start < 0) return { rhoRescaled: scaled("rho", eps > 0 ? Math.max(2 * kappa, alpha) : alpha) };
  const velocities = VELOCITY_NAMES.slice(0, velocityCount(flow));
  return {
    rhoRescaled: scaled("rho", alpha),
    ...Object.fromEntries(velocities.map((name) => [`${name}Rescaled`, scaled(name, kappa * (1 - 3 * stiffness))])),
  };
}

function checkTimes(flow: Case): void {
  const { start, end, step } = flow.time;
  if (start <= 0 && end >= 0) {
    const advice = "start after 0 to expand, end before 0 to contract, or set parameters.kappa to 0";
    const key = start === 0 ? "start" : "end";
    throw new InputError(`the run from ${start} to ${end} meets the singularity at t = 0; ${advice}`, ["time", key]);
  }
  const nearest = start > 0 ? start : end;
  const longest = stepFor(flow, LARGEST_EXPANSION, nearest);
  if (step === undefined || step <= longest) return;
  const message = `step is ${step}, too long to follow the background at t = ${nearest}`;
  throw new InputError(`${message}; give at most ${short(longest)}, or leave it out`, ["time", "step"]);
}

function checkBalance({ scheme }: FiniteVolumeCase): void {
  if (scheme.flux !== WELL_BALANCED) {
    const key = ["blend", ...Object.keys(BALANCE_DEFAULTS)].find((name) => name in scheme);
    if (key) throw new InputError(`${key} belongs to the flux ${WELL_BALANCED}; leave it out`, ["scheme", key]);
  } else if (!(Number(scheme.steadyBelow) < Number(scheme.unsteadyAbove))) {
    const message = `steadyBelow is ${scheme.steadyBelow}, but must be below unsteadyAbove, ${scheme.unsteadyAbove}`;
    throw new InputError(message, ["scheme", "steadyBelow"]);
  }
}

export const formulationCosmological: Formulation = {
  about: "energy and momentum of an isothermal fluid, with the sources of a cosmological background",
  model: "cosmological",
  refuses(flow) {
    if (flow.materials) return "it is for one fluid; give eos in place of materials";
    if (flow.grid.cells.length > 2) return "the model has no third axis; use a 1D or 2D grid";
    if (flow.grid.geometry !== "cartesian") return "use cartesian geometry, or the srhd model for a static, flat space";
    if (hasGravity(flow)) return "it has no uniform gravity; give parameters.b in its place";
    return undefined;
  },
  fluxes,
  variables: ["primitive"],
  integrators: Object.keys(integrators).filter((name) => !integrators[name].predictor),
  options: {
    expansionPerStep: z
      .number()
      .positive()
      .max(LARGEST_EXPANSION)
      .describe("cosmological: the largest relative change of the scale factor, and of t, in a step"),
    geometrySource: z
      .enum(["edges", "centres"])
      .describe("cosmological: take b at the reconstructed edges (second order), or at the cell centres (first order)"),
    blend: z.boolean().describe(`${WELL_BALANCED}: take slopes away near steady states; on if b varies`),
    steadyBelow: z.number().min(0).describe("blend: the imbalance per density and length below which slopes are 0"),
    unsteadyAbove: z.number().positive().describe("blend: the imbalance above which slopes are whole"),
    sourceSwitch: z
      .number()
      .gt(1)
      .describe(`${WELL_BALANCED}: a source this many times its leading term marks a jump, and is cut to that term`),
  },

  defaults: (flow) => ({
    flux: WELL_BALANCED,
    integrator: flow.grid.cells.length === 1 ? "rk4" : "ssp-rk3",
    expansionPerStep: 0.02,
    geometrySource: "edges",
    ...((flow.scheme.flux ?? WELL_BALANCED) === WELL_BALANCED && { blend: isUneven(flow), ...BALANCE_DEFAULTS }),
  }),

  check(flow) {
    const { eps, k, kappa } = backgroundOf(flow);
    if (!(eps * k < 1))
      throw new InputError(`k is ${k}, but must be below ${short(1 / eps)}, the speed of light`, ["eos", "k"]);
    if (kappa > 0) checkTimes(flow);
    checkBalance(flow);
  },

  shape(flow) {
    const { b, kappa } = backgroundOf(flow);
    const velocities = velocityCount(flow);
    const uneven = isUneven(flow);
    const momenta = vectorSlots(MOMENTUM_NAMES, velocities);
    return {
      velocities,
      conservedSlots: 2 + velocities,
      storedSlots: slots.STORED_SLOTS,
      primitiveSlots: 2 + velocities,
      fluxSlots: uneven ? slots.FACE_SOURCE + 1 : 2 + velocities,
      hasSources: uneven && hasSlopes(flow) && flow.scheme.geometrySource === "edges",
      hasFluxSources: uneven || kappa > 0,
      given: ({ rho, p, u, v }) => [rho, p, u ?? 0, v ?? 0, 0, b],
      fields: {
        rho: 0,
        ...vectorSlots(VELOCITY_NAMES, velocities),
        p: 1,
        rhoProper: slots.PROPER_FIELD,
        ...(uneven && { b: slots.GEOMETRY_FIELD }),
      },
      totals: { energy: 0, ...momenta },
      conservedTotals: kappa > 0 ? [] : ["energy", ...(uneven ? [] : Object.keys(momenta))],
      measures: { maxima: 0, sums: 1, derive: (_, [luminalCells]) => ({ luminalCells }) },
      ...(kappa > 0 && {
        scaledFields: rescaledFields(flow),
        longestStep: (time) => stepFor(flow, Number(flow.scheme.expansionPerStep), time),
      }),
    };
  },

  link(space, flow, settings) {
    const { eps, k, kappa } = backgroundOf(flow);
    const { flux, blend, geometrySource, sourceSwitch, steadyBelow, unsteadyAbove } = {
      ...BALANCE_DEFAULTS,
      ...flow.scheme,
    } as FiniteVolumeCase["scheme"] & typeof BALANCE_DEFAULTS;
    const kernel = space.link("cosmological", {
      ...settings,
      ...{ k, kappa, epsSquared: eps * eps, startTime: flow.time.start, uneven: isUneven(flow) },
      ...{ sourceSwitch, steadyBelow, unsteadyAbove },
      wellBalanced: flux === WELL_BALANCED,
      hasSlopes: hasSlopes(flow),
      blends: blend === true,
      centredGeometry: geometrySource === "centres",
    });
    return {
      ...functionsOf(kernel, [...BASIC_HOOKS, "addSources", "measure"]),
      flux: kernel.fn(fluxes[flux].kernel),
      shockFlux: kernel.fn(fluxes[flux].kernel),
      lowFlux: kernel.fn(fluxes.rusanov.kernel),
    };
  },
};
