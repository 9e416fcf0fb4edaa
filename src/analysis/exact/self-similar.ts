import { radialPower } from "../../case/mesh";
import { uniformState } from "./regions";
import { selfSimilarProfile } from "./self-similar-profile";
import type { ExactSolutionFinder } from "./types";

/** Uniform data of a relativistic fluid with p = k^2 rho, in an open sphere or cylinder. */
export const exactSelfSimilar: ExactSolutionFinder = (_runtime, flow) => {
  const { model, eos, grid, boundaries, time } = flow;
  if (model !== "srhd" || eos?.type !== "linear-barotropic") return undefined;
  if (grid.geometry === "cartesian" || grid.cells.length > 1) return undefined;
  const state = uniformState(flow);
  if (!state || grid.lower[0] !== 0 || boundaries.x![1] !== "outflow") return undefined;
  const k = Number(eos.k);
  const profile = selfSimilarProfile(k, radialPower(grid.geometry), state.u!);
  return {
    name: "self-similar",
    fields: ["rho", "u", "p"],
    at([radius], now) {
      const { rho, u } = now > time.start ? profile.at(radius / (now - time.start)) : { rho: 1, u: state.u! };
      return { rho: rho * state.rho, u, p: k * k * rho * state.rho };
    },
  };
};
