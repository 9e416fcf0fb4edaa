import { z } from "zod";
import { hasGravity } from "../../case/conditions";
import { InputError, short } from "../../case/errors";
import { spacing } from "../../case/mesh";
import type { Case, Scheme } from "../../case/types";
import { checkNoSwirl } from "../cells/storage";
import type { Options } from "../types";

export type StaggeredCase = Case & { scheme: Scheme & { cfl: number } };

export const RADIATION = { type: "linear-barotropic", k: Math.sqrt(1 / 3) };

/** 0.57735 is taken for sqrt(1/3). */
const SAME_SOUND = 1e-6;

/** A step may be this share too long, so that round-off in the times adds no step. */
export const STEP_SLACK = 1e-8;

export function staggeredOptions(): Options {
  return {
    cfl: z
      .number()
      .positive()
      .max(1)
      .describe("cells that light crosses in a step, to the nodes and back; less than 1 only adds diffusion"),
  };
}

export function resolveStaggeredScheme(flow: Case): Scheme {
  const { model, eos, grid, boundaries, time, scheme } = flow;
  const refuse = (need: string, ...path: string[]): never => {
    throw new InputError(`the radial-staggered method ${need}, or use the method finite-volume`, path);
  };
  if (model !== "srhd") refuse("solves only the srhd model; choose that", "model");
  if (eos?.type !== RADIATION.type || !(Math.abs(Number(eos.k) - RADIATION.k) < SAME_SOUND))
    refuse("is for p = rho / 3; give eos: { type: linear-barotropic, k: sqrt(1/3) }", eos ? "eos" : "materials");
  if (grid.geometry !== "spherical") refuse("needs a 1D spherical grid; give one", "grid", "geometry");
  if (grid.lower[0] !== 0) refuse("starts at the centre; set grid.lower to [0]", "grid", "lower");
  if (hasGravity(flow)) refuse("has no gravity; leave it out", "gravity");
  const [centre, outside] = boundaries.x!;
  if (outside !== "outflow" || typeof centre === "object")
    refuse("has no boundary, since it solves beyond the grid; leave boundaries out", "boundaries");
  checkNoSwirl(flow);
  const longest = spacing(grid, 0);
  if (time.step !== undefined && time.step > longest * (1 + STEP_SLACK)) {
    const message = `step is ${time.step}, but light must not cross more than a cell`;
    throw new InputError(`${message}; give at most ${short(longest)}, or leave it out`, ["time", "step"]);
  }
  return { method: scheme.method, cfl: scheme.cfl ?? 1 };
}
