// Radial flow of a relativistic fluid with p = k^2 rho, from a uniform state, as Kunik, Liu and Warnecke (2020) compare with.
// With theta = t / r and w = (v - theta) / (1 - v theta), in a parameter that passes the sonic point at infinity:
//   theta' = (1 - v theta)(1 - k^2 w^2),   (atanh v)' = d k^2 v w,   (ln rho)' = -d (1 + k^2) v,
// where the area of a shell grows as r^d.
import { bisectRight } from "d3-array";
import { rungeKuttaStep } from "./runge-kutta";

/** The density is in units of the initial one. */
export interface RadialState {
  rho: number;
  u: number;
}

export interface SelfSimilarProfile {
  /** The speed of the rim of the core: of a shock for inflow, of sound for outflow, and of light if the core is empty. */
  rimSpeed: number;
  /** The state just outside the core, and in it. */
  ahead: RadialState;
  core: RadialState;
  /** At r / t. */
  at(xi: number): RadialState;
}

const TOLERANCE = 1e-12;
/** The rim is reached when the speed, or 1 - v theta, is down to this. */
const RIM = 1e-11;
const SHORTEST_STEP = 1e-14;

export function selfSimilarProfile(k: number, d: number, speed: number): SelfSimilarProfile {
  const k2 = k * k;
  const rate = ([theta, rapidity]: number[]): number[] => {
    const v = Math.tanh(rapidity);
    const w = (v - theta) / (1 - v * theta);
    return [(1 - v * theta) * (1 - k2 * w * w), d * k2 * v * w, -d * (1 + k2) * v];
  };
  const stateOf = ([, rapidity, logRho]: number[]): RadialState => ({ rho: Math.exp(logRho), u: Math.tanh(rapidity) });
  // In the frame of a shock, the product of the speeds on its two sides is k^2.
  const isPastShock = ([theta, rapidity]: number[]): boolean =>
    speed < 0 && Math.tanh(rapidity) * theta * (1 - k2) > 1 - k2 * theta * theta;
  const slack = ([theta, rapidity]: number[]): number => 1 - Math.tanh(rapidity) * theta;

  const nodes = [[0, Math.atanh(speed), 0]];
  let [last] = nodes;
  for (let length = 1e-3; length > SHORTEST_STEP && Math.abs(last[1]) > RIM && slack(last) > RIM;) {
    const whole = rungeKuttaStep(rate, last, length);
    const next = rungeKuttaStep(rate, rungeKuttaStep(rate, last, length / 2), length / 2);
    // Near the light cone, round-off in 1 - v theta limits what a step can resolve.
    const allowed = TOLERANCE + (8 * Number.EPSILON) / slack(last);
    const scale = Math.min(whole[0], slack(last));
    const error = Math.max(Math.abs((next[0] - whole[0]) / scale), Math.abs(next[1] / whole[1] - 1)) / allowed;
    if (error <= 1 && !isPastShock(next)) {
      nodes.push((last = next));
      length *= Math.min(2, 0.9 * error ** -0.2);
    } else length /= 2;
  }

  const ahead = stateOf(last);
  const empty = slack(last) <= RIM;
  const shocked = speed < 0 && Math.abs(last[1]) > RIM;
  const rimSpeed = empty ? 1 : shocked ? 1 / last[0] : k;
  const jump = shocked ? (k2 * (1 - rimSpeed ** 2)) / (rimSpeed ** 2 - k2 * k2) : 1;
  const core = { rho: empty ? 0 : ahead.rho * jump, u: 0 };
  const thetas = nodes.map(([theta]) => theta);
  const perTheta = (y: number[]): number[] => rate(y).map((slope, _, [own]) => slope / own);
  return {
    rimSpeed,
    ahead,
    core,
    at(xi) {
      if (!(1 / xi < last[0])) return core;
      const node = nodes[bisectRight(thetas, 1 / xi) - 1];
      return stateOf(rungeKuttaStep(perTheta, node, 1 / xi - node[0]));
    },
  };
}
