// A stiffened gas from a material's measured shock speeds (Cocchi and Saurel 1997, equations 4 to 6).
import { z } from "zod";
import { conformKeys } from "../../case/conform";
import { InputError, short } from "../../case/errors";
import { gaussLegendre } from "../quadrature";

/** Shocks run into the material at rest, at `rho` and `p`, with the speed `soundSpeed` + `slope` times the piston's. */
export interface ShockData {
  rho: number;
  p: number;
  soundSpeed: number;
  slope: number;
  /** The fit covers piston speeds from 0 to this. */
  largestSpeed: number;
}

const FIT_POINTS = 32;
const FIT_ITERATIONS = 50;

/** The stiffened gas with that sound speed whose shock speeds are nearest, by least squares. */
export function calibrateStiffenedGas(data: ShockData): { type: "stiffened"; gamma: number; pInf: number } {
  const positive = z.number().positive();
  const keys = { rho: positive, p: z.number(), soundSpeed: positive, slope: positive, largestSpeed: positive };
  const { rho, p, soundSpeed, slope, largestSpeed } = conformKeys(keys, data, []);
  const { points, weights } = gaussLegendre(FIT_POINTS);
  // Gauss-Newton on k = (gamma + 1) / 4, with speeds in units of the sound speed. The weakest shocks have k = slope.
  let k = slope;
  for (let iteration = 0; iteration < FIT_ITERATIONS; iteration++) {
    let [pull, stiffness] = [0, 0];
    points.forEach((point, n) => {
      const piston = ((point + 0.5) * largestSpeed) / soundSpeed;
      const root = Math.hypot(1, k * piston);
      const rise = k * piston + (k * piston) ** 2 / (1 + root);
      const derivative = piston * (1 + (k * piston) / root);
      pull += weights[n] * derivative * (slope * piston - rise);
      stiffness += weights[n] * derivative ** 2;
    });
    k += pull / stiffness;
  }
  const gamma = 4 * k - 1;
  const pInf = (rho * soundSpeed ** 2) / gamma - p;
  if (!(gamma > 1 && pInf >= 0)) {
    throw new InputError(
      `these data give gamma = ${short(gamma)} and pInf = ${short(pInf)}, but a stiffened gas needs gamma above 1 and pInf of 0 or more`,
    );
  }
  return { type: "stiffened", gamma, pInf };
}
