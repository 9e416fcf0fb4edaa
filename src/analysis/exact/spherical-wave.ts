// The linearised equations of spherical relativistic flow (Kunik, Liu and Warnecke 2020, section 3), for any sound speed.
import { InputError } from "../../case/errors";
import { initialSampler } from "../../case/initial";
import { pointOf } from "../../case/position";
import { antiderivative } from "./antiderivative";
import type { ExactSolutionFinder } from "./types";

/** The densities of energy and momentum. */
type Densities = (radius: number) => { a: number; b: number };

const PANELS = 256;
/** The formulas cancel towards the centre. Inside this share of `size`, a is held and b falls linearly. */
const CORE = 1e-5;

/** Their (3.3) and (3.4), whose first line lacks a minus sign. `size` is that of the region of interest. */
export function sphericalWave(k: number, initial: Densities, size: number): (time: number) => Densities {
  const moment = antiderivative((r) => r * initial(r).a, size / PANELS);
  const impulse = antiderivative((r) => initial(r).b, size / PANELS);
  return (time) => (radius) => {
    if (time === 0) return initial(radius);
    const x = Math.max(radius, CORE * size);
    const total = { a: 0, b: 0 };
    for (const sign of [1, -1]) {
      // a and both integrals are even, and b is odd.
      const foot = x + sign * k * time;
      const distance = Math.abs(foot);
      const { a, b } = initial(distance);
      const [A, B] = [moment(distance), impulse(distance)];
      total.a += foot * a - (sign / k) * (distance * b + B);
      total.b += distance * b - sign * k * (foot * a - A / x + (time * B) / x);
    }
    return { a: total.a / (2 * x), b: (total.b / (2 * x)) * (radius / x) };
  };
}

export const exactSphericalWave: ExactSolutionFinder = (_runtime, flow) => {
  const { model, eos, grid } = flow;
  if (model !== "srhd" || eos?.type !== "linear-barotropic" || grid.geometry !== "spherical" || grid.lower[0] !== 0) {
    const need = "the srhd model with the linear-barotropic EOS, on a spherical grid from r = 0";
    throw new InputError(`exact.type: the spherical-wave solution is for ${need}`, ["exact", "type"]);
  }
  const k = Number(eos.k);
  const inertia = 1 + k * k;
  const sampler = initialSampler(flow);
  const initial: Densities = (radius) => {
    const { rho = NaN, u = 0 } = sampler.pointAt(pointOf([radius], flow.time.start));
    return { a: rho, b: inertia * rho * u };
  };
  const wave = sphericalWave(k, initial, grid.upper[0]);
  return {
    name: "spherical-wave",
    fields: ["rho", "u", "p"],
    at([radius], time) {
      const { a, b } = wave(time - flow.time.start)(radius);
      return { rho: a, u: b / (inertia * a), p: k * k * a };
    },
  };
};
