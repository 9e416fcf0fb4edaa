// What a case's `exact` key may hold. The solutions themselves are in src/analysis/exact.
import { z } from "zod";

const radialParameters = {
  symmetry: z
    .enum(["planar", "cylindrical", "spherical"])
    .optional()
    .describe("shape of the front; by default the roundest that the grid can hold"),
  axis: z
    .enum(["x", "y", "z"])
    .optional()
    .describe("on a Cartesian grid, the normal of a planar front (default x) or the axis of a cylindrical one (z)"),
  centre: z.array(z.number()).min(1).max(3).optional().describe("one number per axis of the grid; default the origin"),
  rho: z.number().positive().optional().describe("density far from the centre; by default that of the initial state"),
};

function formula(meaning: string): z.ZodType {
  return z.union([z.number(), z.string()]).optional().describe(`${meaning}, as a formula in x, y, z and t`);
}

export const exactSpecifications: Record<string, { about: string; parameters: Record<string, z.ZodType> }> = {
  sedov: {
    about: "point blast in a cold, uniform ideal gas, set off at t = 0",
    parameters: {
      energy: z
        .number()
        .positive()
        .describe("energy of the whole blast: the full sphere, the full circle, or both sides of the plane"),
      ...radialParameters,
    },
  },
  noh: {
    about: "cold ideal gas that streams uniformly onto a plane, a line or a point from t = 0",
    parameters: {
      speed: z.number().positive().optional().describe("speed of the inflow; by default that of the initial state"),
      ...radialParameters,
    },
  },
  "spherical-wave": {
    about: "small spherical waves in a relativistic fluid with p = k^2 rho, from any initial data",
    parameters: {},
  },
  formulas: {
    about: "a solution that the case writes out, field by field",
    parameters: {
      rho: formula("density"),
      u: formula("velocity along x"),
      v: formula("velocity along y"),
      w: formula("velocity along z"),
      p: formula("pressure"),
      e: formula("specific internal energy"),
      T: formula("temperature"),
      Bx: formula("magnetic field along x"),
      By: formula("magnetic field along y"),
      Bz: formula("magnetic field along z"),
    },
  },
};
