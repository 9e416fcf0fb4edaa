import { z } from "zod";
import type { Case } from "../../case/types";
import { checkNoSwirl } from "../cells/storage";
import { integrators } from "../integrators";
import { alternatives, nameIn, refuseOption } from "../options";
import { reconstructions } from "../reconstructions";
import type { Options } from "../types";
import { formulations } from "./formulations";
import type { FiniteVolumeScheme, FluxEntry, Formulation } from "./types";

/** Every flux of every formulation. Where several share a name, the first describes it. */
function allFluxes(): Record<string, FluxEntry> {
  const fluxes: Record<string, FluxEntry> = {};
  for (const formulation of Object.values(formulations)) {
    for (const [name, flux] of Object.entries(formulation.fluxes)) fluxes[name] ??= flux;
  }
  return fluxes;
}

function commonOptions(): Options {
  const variables = [...new Set(Object.values(formulations).flatMap((formulation) => formulation.variables))];
  return {
    formulation: nameIn(formulations, "the form in which the equations are advanced"),
    flux: nameIn(allFluxes(), "the numerical flux"),
    reconstruction: nameIn(reconstructions, "how values at a cell's edges follow from the cell means"),
    variables: z.enum(variables).describe("the variables that are reconstructed"),
    integrator: nameIn(integrators, "the time integrator"),
    splitting: z.enum(["none", "strang"]).describe("sweep all axes at once, or one after another (Strang 1968)"),
    cfl: z
      .number()
      .positive()
      .describe("the time step times the cells crossed per unit time, summed over the axes swept at once"),
    initialCfl: z.number().positive().describe("the CFL number at the start, from which it rises linearly to cfl"),
    rampShare: z
      .number()
      .positive()
      .max(1)
      .describe("the share of the run over which it rises: a quarter unless given"),
    fallback: z
      .boolean()
      .describe("give a cell that turns unphysical first-order fluxes, and shorten a step that fails"),
    shockFix: z.boolean().describe("use HLL on faces across the front of a strong shock, against carbuncles"),
    sampling: z
      .int()
      .min(1)
      .max(16)
      .describe("Gauss points per axis that give a cell its initial mean; 1 takes the centre"),
  };
}

export function finiteVolumeOptions(): Options {
  return Object.assign({}, ...Object.values(formulations).map(({ options }) => options), commonOptions());
}

function fluxesFor(formulation: Formulation, flow: Case): string[] {
  return Object.keys(formulation.fluxes).filter((name) => !formulation.fluxes[name].refuses?.(flow));
}

function chooseFormulation(flow: Case): string {
  const { formulation: named, flux } = flow.scheme as Partial<FiniteVolumeScheme>;
  const objection = (name: string): string | undefined =>
    formulations[name].model === flow.model
      ? formulations[name].refuses(flow)
      : `it is for the ${formulations[name].model} model`;
  const able = Object.keys(formulations).filter((name) => !objection(name));
  if (able.length === 0) {
    const kin = Object.keys(formulations).filter((name) => formulations[name].model === flow.model);
    const reasons = kin.map((name) => `\n  ${name}: ${objection(name)}`).join("");
    refuseOption("method", `no finite-volume formulation serves this ${flow.model} case${reasons}`);
  }
  if (named && !able.includes(named)) {
    refuseOption("formulation", `${named} cannot serve this case: ${objection(named)}; use ${alternatives(able)}`);
  }
  // One whose flux refuses the case can at least say why.
  const owners = able.filter((name) => flux && flux in formulations[name].fluxes);
  return named ?? owners.find((name) => fluxesFor(formulations[name], flow).includes(flux!)) ?? owners[0] ?? able[0];
}

export function checkFlux(flow: Case, name: string, formulation: Formulation, flux: string): void {
  const able = fluxesFor(formulation, flow);
  if (able.includes(flux)) return;
  const reason = formulation.fluxes[flux]?.refuses?.(flow) ?? `the ${name} formulation does not have it`;
  refuseOption("flux", `the ${flux} flux cannot serve this case: ${reason}; use ${alternatives(able)}`);
}

function checkChoices(flow: Case, scheme: FiniteVolumeScheme, stable: string[]): void {
  const formulation = formulations[scheme.formulation];
  const own = { ...commonOptions(), ...formulation.options };
  for (const key of Object.keys(scheme).filter((key) => key !== "method" && !(key in own))) {
    const owners = Object.keys(formulations).filter((name) => formulations[name].options?.[key]);
    refuseOption(
      key,
      `${key} belongs to the formulation ${alternatives(owners)}, not to ${scheme.formulation}; leave it out`,
    );
  }
  if (!formulation.variables.includes(scheme.variables)) {
    refuseOption(
      "variables",
      `${scheme.formulation} cannot reconstruct ${scheme.variables} variables; use ${alternatives(formulation.variables)}`,
    );
  }
  if (!stable.includes(scheme.integrator)) {
    const what = `${scheme.reconstruction} reconstruction in the ${scheme.formulation} formulation`;
    refuseOption("integrator", `${scheme.integrator} does not work with ${what}; use ${alternatives(stable)}`);
  }
  const { limit } = integrators[scheme.integrator].cfl(reconstructions[scheme.reconstruction].order);
  if (scheme.cfl > limit) {
    refuseOption(
      "cfl",
      `cfl is ${scheme.cfl}, but ${scheme.integrator} with ${scheme.reconstruction} is stable only up to ${limit}`,
    );
  }
  if (scheme.initialCfl === undefined) {
    if (scheme.rampShare !== undefined) refuseOption("rampShare", "rampShare needs an initialCfl to rise from");
  } else if (scheme.initialCfl > scheme.cfl) {
    refuseOption("initialCfl", `initialCfl is ${scheme.initialCfl}, but must be at most cfl, which is ${scheme.cfl}`);
  }
  checkNoSwirl(flow);
}

/** What the case says comes first, then the flux's defaults, then the formulation's, then the general ones. */
export function resolveScheme(flow: Case): FiniteVolumeScheme {
  const name = chooseFormulation(flow);
  const formulation = formulations[name];
  const given = flow.scheme as Partial<FiniteVolumeScheme>;
  const preferred = formulation.defaults(flow);
  const flux = given.flux ?? preferred.flux;
  checkFlux(flow, name, formulation, flux);
  const defaults = { ...preferred, ...formulation.fluxes[flux].defaults };

  const reconstruction =
    given.reconstruction ?? defaults.reconstruction ?? (given.integrator === "forward-euler" ? "constant" : "mc");
  const { order } = reconstructions[reconstruction];
  const stable = (formulation.integrators ?? Object.keys(integrators)).filter(
    (name) => integrators[name].highestOrder >= order,
  );
  const integrator =
    given.integrator ?? (stable.includes(defaults.integrator ?? "") ? defaults.integrator! : stable[0]);
  const { usual } = integrators[integrator].cfl(order);
  const chosen = { ...defaults, ...given };
  const scheme: FiniteVolumeScheme = {
    method: flow.scheme.method,
    formulation: name,
    flux,
    reconstruction,
    variables:
      order > 2 && formulation.variables.includes("characteristic") ? "characteristic" : formulation.variables[0],
    integrator,
    splitting: "none",
    cfl: usual,
    fallback: true,
    shockFix: formulation.fluxes[flux].keepsContact,
    sampling: 1,
  };
  const cfl = Math.min(defaults.cfl ?? usual, usual, formulation.fluxes[flux].safeCfl?.(flow) ?? usual);
  Object.assign(scheme, chosen, { integrator, cfl: given.cfl ?? cfl });
  if (scheme.initialCfl !== undefined) scheme.rampShare ??= 0.25;
  checkChoices(flow, scheme, stable);
  formulation.check?.({ ...flow, scheme });
  return scheme;
}
