// The equations of relativistic flow, written out apart from the kernels that they check.
import type { Eos } from "../src/case/types";

type State = Record<string, number>;

const enthalpies: Record<string, (t: number, gamma: number) => number> = {
  ideal: (t, gamma) => 1 + (gamma * t) / (gamma - 1),
  mathews: (t) => 2.5 * t + Math.sqrt(2.25 * t * t + 1),
  "ryu-chattopadhyay": (t) => (2 * (6 * t * t + 4 * t + 1)) / (3 * t + 2),
};

/** Energy density plus pressure, over rho. Any EOS but the three gases is barotropic. */
export function enthalpyOf(eos: Eos, { rho, p }: State): number {
  return enthalpies[eos.type]?.(p / rho, Number(eos.gamma)) ?? 1 + p / rho;
}

/** The state's own figure if it has one, since three-velocities near 1 hold few of its digits. */
export function lorentzOf({ lorentz, u = 0, v = 0, w = 0 }: State): number {
  return lorentz ?? 1 / Math.sqrt(1 - u * u - v * v - w * w);
}

/** D, E and the three momenta, and their fluxes along x. A barotropic fluid has D = 0. */
export function conservedAndFlux(eos: Eos, state: State): Record<"conserved" | "flux", number[]> {
  const { rho, p, u = 0, v = 0, w = 0 } = state;
  const lorentzSquared = lorentzOf(state) ** 2;
  const mass = eos.type in enthalpies ? rho * Math.sqrt(lorentzSquared) : 0;
  const weight = rho === 0 ? 0 : rho * enthalpyOf(eos, { rho, p }) * lorentzSquared;
  return {
    conserved: [mass, weight - p, weight * u, weight * v, weight * w],
    flux: [mass * u, weight * u, weight * u * u + p, weight * u * v, weight * u * w],
  };
}

/** The largest misfit of the five jump conditions at a front, as a share of the largest flux. */
export function jumpMisfit(eos: Eos, ahead: State, behind: State, speed: number): number {
  const [a, b] = [ahead, behind].map((state) => conservedAndFlux(eos, state));
  const misfits = a.flux.map((flux, n) => Math.abs(flux - b.flux[n] - speed * (a.conserved[n] - b.conserved[n])));
  return Math.max(...misfits) / Math.max(...[...a.flux, ...b.flux].map(Math.abs));
}
