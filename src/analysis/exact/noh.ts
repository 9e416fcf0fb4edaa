import { InputError } from "../../case/errors";
import { radialSetting, radialSolution } from "./radial";
import type { ExactSolutionFinder } from "./types";

/** Noh (1987). The shock is infinitely strong; ahead of it, the case's small pressure is compressed adiabatically. */
export const exactNoh: ExactSolutionFinder = (runtime, flow) => {
  const setting = radialSetting(runtime, flow);
  const { dimensions, gamma, ambient } = setting;
  const speed = (flow.exact!.speed as number | undefined) ?? ambient.speed;
  if (!(speed > 0)) throw new InputError("exact.speed: the gas is at rest; give it an inflow", ["exact", "speed"]);

  const shockSpeed = 0.5 * (gamma - 1) * speed;
  const rho = ambient.rho * ((gamma + 1) / (gamma - 1)) ** dimensions;
  return radialSolution(flow, setting, {
    arrival: (radius) => radius / shockSpeed,
    at(radius, time) {
      if (radius < shockSpeed * time) return { rho, u: 0, p: rho * shockSpeed * speed };
      const compression = time > 0 ? (1 + (speed * time) / radius) ** (dimensions - 1) : 1;
      return { rho: ambient.rho * compression, u: -speed, p: ambient.p * compression ** gamma };
    },
  });
};
