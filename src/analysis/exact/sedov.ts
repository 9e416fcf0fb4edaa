import { radialSetting, radialSolution } from "./radial";
import { sedovProfile } from "./sedov-profile";
import type { ExactSolutionFinder } from "./types";

export const exactSedov: ExactSolutionFinder = (runtime, flow) => {
  const setting = radialSetting(runtime, flow);
  const { dimensions, gamma, ambient } = setting;
  const profile = sedovProfile(dimensions, gamma);
  /** R^(j + 2) / t^2 */
  const reach = (flow.exact!.energy as number) / (profile.alpha * ambient.rho);
  return radialSolution(flow, setting, {
    arrival: (radius) => Math.sqrt(radius ** (dimensions + 2) / reach),
    at(radius, time) {
      const shockRadius = (reach * time * time) ** (1 / (dimensions + 2));
      if (!(time > 0 && radius < shockRadius)) return { rho: ambient.rho, u: 0, p: ambient.p };
      const shockSpeed = (2 * shockRadius) / ((dimensions + 2) * time);
      const behind = (2 * shockSpeed) / (gamma + 1);
      const { rho, u, p } = profile.at(radius / shockRadius);
      return {
        rho: (rho * ambient.rho * (gamma + 1)) / (gamma - 1),
        u: u * behind,
        p: p * ambient.rho * shockSpeed * behind,
      };
    },
  });
};
