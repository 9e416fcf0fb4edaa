// The self-similar blast wave of Sedov (1959) in a uniform gas, in j = 1, 2 or 3 dimensions.
//
// The solution is a closed form in V = u t / (delta r), which runs from 2 / (gamma + 1) at the shock to 1 / gamma at the
// centre, or to 1 at the rim of the hole that a spherical blast has for gamma > 7. Both ends hide whole decades of r, so
// the parameter here is w, the logit of the share of that way which remains.
import { bisectLeft } from "d3-array";

/** `lambda` is the radius over the shock's; the others are over their values just behind the shock. */
interface Point {
  logLambda: number;
  /** d logLambda / dw */
  slope: number;
  rho: number;
  u: number;
  p: number;
}

export interface SedovProfile {
  /** The blast's energy is alpha rho R^(j + 2) / t^2, where R is the radius of the shock. */
  alpha: number;
  at(lambda: number): Pick<Point, "rho" | "u" | "p">;
}

/** The nodes in w. Beyond them nothing changes but by round-off, and the trapezoidal rule converges geometrically. */
const REACH = 34;
const SPACING = 1 / 8;
const NEWTON_STEPS = 3;

export function sedovProfile(j: number, gamma: number): SedovProfile {
  const delta = 2 / (j + 2);
  const shockV = 2 / (gamma + 1);
  const k = (gamma - 1) / (gamma + 1);
  const n = 2 + j * (gamma - 1);
  const m = 2 * (gamma - 1) + j;
  // Zero for a sphere at gamma = 7, whose solution is the limit of its neighbours'.
  const gap = ((2 - j) * gamma + 3 * j - 2 || Number.EPSILON) / ((j + 2) * (gamma + 1));
  const hollow = gap < 0;
  const span = shockV - (hollow ? 1 : 1 / gamma);
  const beta = (gamma - 1) / m;
  const alpha1 = (2 * j * (2 - gamma) + (j + 2) ** 2 * gamma * beta) / (n * (j + 2));
  const kappa = (2 * j * m - (j * j + 4) * (gamma - 1) - 4 * j) / (n * m);

  const pointAt = (w: number): Point => {
    const logShare = Math.min(w, 0) - Math.log1p(Math.exp(-Math.abs(w)));
    const [share, rest] = [Math.exp(logShare), 1 / (1 + Math.exp(w))];
    const drop = span * rest;
    // The logarithms of V, gamma V - 1, 1 - n V / (j + 2) and 1 - V, each over its value at the shock.
    const changes = [-drop / shockV, (-gamma * drop) / k, (n * drop) / ((j + 2) * gap), drop / k];
    const [x1, x2, x3, x4] = changes.map((change, i) => (i === (hollow ? 3 : 1) ? logShare : Math.log1p(change)));
    const rate = (change: number): number => (-change * share) / (1 + change);
    const outer = -delta * x1 - alpha1 * x3;
    // The usual exponents of x3 and x4 have poles at gamma = 2, which cancel; this form has none.
    const b = (j * drop) / ((j + 2) * gap * k * Math.exp(x4));
    const common = kappa * x3 + 2 * (gamma === 2 ? -b : Math.log1p((gamma - 2) * b) / (2 - gamma));
    const logLambda = outer + beta * x2;
    return {
      logLambda,
      slope: -delta * rate(changes[0]) - alpha1 * rate(changes[2]) + beta * (hollow ? rate(changes[1]) : rest),
      rho: Math.exp(common + (j / m) * x2),
      u: Math.exp(logLambda + x1),
      p: Math.exp(common + 2 * (outer + x1) + x4),
    };
  };

  const count = Math.ceil((2 * REACH - Math.log(Math.abs(gap))) / SPACING);
  const nodes = Array.from({ length: count }, (_, i) => pointAt(i * SPACING - REACH));
  const logLambdas = nodes.map(({ logLambda }) => logLambda);

  // The core's energy density is taken out first, so that the integrand vanishes at both ends.
  const energy = ({ rho, u, p }: Point): number => (0.5 * shockV ** 2 * rho * u * u) / k + (shockV * p) / (gamma - 1);
  const core = hollow ? 0 : energy(nodes[0]);
  const shell = nodes.reduce((sum, node) => sum + (energy(node) - core) * Math.exp(j * node.logLambda) * node.slope, 0);
  const alpha = [2, 2 * Math.PI, 4 * Math.PI][j - 1] * delta ** 2 * (core / j + shell * SPACING);

  const at: SedovProfile["at"] = (lambda) => {
    const target = Math.log(lambda);
    if (hollow ? target <= nodes[0].logLambda : lambda === 0) return { rho: 0, u: 0, p: hollow ? 0 : nodes[0].p };
    const index = Math.min(bisectLeft(logLambdas, target), count - 1);
    let w = index * SPACING - REACH;
    let point = nodes[index];
    for (let step = 0; step < NEWTON_STEPS; step++) {
      // Below the first node logLambda is linear in w; elsewhere the root is within one spacing.
      const change = (target - point.logLambda) / point.slope;
      w += index === 0 ? change : Math.max(-SPACING, Math.min(change, SPACING));
      point = pointAt(w);
    }
    return point;
  };
  return { alpha, at };
}
