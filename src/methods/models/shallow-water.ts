import { z } from "zod";
import { short } from "../../case/errors";
import { STANDARD_GRAVITY } from "../eos/shallow-water";
import type { ModelEntry } from "../types";

/** The relative difference allowed between a given p and g h^2 / 2. */
export const PRESSURE_TOLERANCE = 1e-6;

const DEPTH_NAMES = ["rho", "h", "level"];

export const modelShallowWater: ModelEntry = {
  about: "shallow-water equations in 1D and 2D, with dry beds and a bottom",
  variables: {
    rho: "depth; 0 is a dry bed",
    h: "another name for rho",
    level: "height of the surface, in place of the depth; the bed is dry where it is higher",
    p: "g rho^2 / 2; optional, and checked if given",
    u: "velocity along x (0 unless given)",
    v: "velocity along y (0 unless given)",
  },
  parameters: {
    bottom: z.union([z.number(), z.string()]).default(0).describe("height of the bed: a number or a formula in x, y"),
  },
  fieldParameters: ["bottom"],
  defaultEos: () => ({ type: "shallow-water", g: STANDARD_GRAVITY }),

  checkVariables(given) {
    const [first, second] = DEPTH_NAMES.filter((name) => given.includes(name));
    if (!first) return { variable: "rho", problem: "the depth is missing; give rho, h or level" };
    if (second) return { variable: second, problem: `both ${first} and ${second} are given; keep one` };
    if (first !== "level" || !given.includes("p")) return undefined;
    return { variable: "p", problem: "p follows from the depth; leave it out beside level" };
  },

  checkState({ rho, h, p }, { g }) {
    const depth = rho ?? h;
    if (depth === undefined) return undefined;
    const variable = rho === undefined ? "h" : "rho";
    if (!(depth >= 0)) return { variable, problem: `the depth ${variable} is ${short(depth)}, but must be 0 or more` };
    const thrust = 0.5 * (g as number) * depth * depth;
    if (p === undefined || Math.abs(p - thrust) <= PRESSURE_TOLERANCE * thrust) return undefined;
    return { variable: "p", problem: `p is ${p}, but g ${variable}^2 / 2 is ${thrust}; leave p out` };
  },
};
