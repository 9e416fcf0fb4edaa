// The Monte Carlo rule (Dreyer et al. 1998, section 4). A step's samples depend only on the seed and the step's number.
import type { Rule } from "./rules";
import type { KineticScheme } from "./scheme";

/** 32 random bits for a list of counters, by chaining the finaliser of MurmurHash3. */
function hash(...counters: number[]): number {
  return counters.reduce((state, counter) => {
    let bits = (state + 0x9e3779b9) ^ counter;
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return bits ^ (bits >>> 16);
  }, 0);
}

/** Direction numbers of Sobol's first four dimensions: 1/2^k, then those of x + 1, x^2 + x + 1 and x^3 + x + 1. */
function sobolDirections(): number[][] {
  const extended = (initial: number[], next: (v: number[], k: number) => number): number[] => {
    const v = initial.map((m, k) => m << (31 - k));
    for (let k = v.length; k < 32; k++) v.push(next(v, k));
    return v;
  };
  return [
    extended([1], (v, k) => v[k - 1] >>> 1),
    extended([1], (v, k) => v[k - 1] ^ (v[k - 1] >>> 1)),
    extended([1, 3], (v, k) => v[k - 1] ^ v[k - 2] ^ (v[k - 2] >>> 2)),
    extended([1, 3, 1], (v, k) => v[k - 2] ^ v[k - 3] ^ (v[k - 3] >>> 3)),
  ];
}

/** Coordinate `axis` of point `n`, strictly between 0 and 1. Sobol points get a fresh digital shift at each step. */
function uniformPoints({ sequence, seed = 0 }: KineticScheme, step: number): (n: number, axis: number) => number {
  const directions = sobolDirections();
  const bits = (n: number, axis: number): number =>
    sequence === "sobol"
      ? directions[axis].reduce((sum, direction, k) => ((n >>> k) & 1 ? sum ^ direction : sum), hash(seed, step, axis))
      : hash(seed, step, n, axis);
  return (n, axis) => ((bits(n, axis) >>> 0) + 0.5) / 2 ** 32;
}

/** Makes the sample covariance the identity, by Gram-Schmidt, so that uniform gas keeps its temperature. */
function whiten(components: number[][]): void {
  const mean = (a: number[], b: number[]): number => a.reduce((sum, value, n) => sum + value * b[n], 0) / a.length;
  components.forEach((component, axis) => {
    for (const earlier of components.slice(0, axis)) {
      const overlap = mean(component, earlier);
      earlier.forEach((value, n) => (component[n] -= overlap * value));
    }
    const deviation = Math.sqrt(mean(component, component));
    component.forEach((value, n) => (component[n] = value / deviation));
  });
}

/** Box-Muller samples in opposite pairs. */
export function monteCarloRule(dimensions: number, scheme: KineticScheme, step: number): Rule {
  const uniform = uniformPoints(scheme, step);
  const samples = scheme.samples!;
  const components = Array.from({ length: dimensions }, (_, axis) =>
    Array.from({ length: samples / 2 }, (_, n) => {
      const first = axis - (axis % 2);
      const angle = 2 * Math.PI * uniform(n, first + 1);
      return Math.sqrt(-2 * Math.log(uniform(n, first))) * (axis % 2 ? Math.sin(angle) : Math.cos(angle));
    }),
  );
  if (scheme.estimator === "normalised") whiten(components);
  return components[0].flatMap((_, n) =>
    [1, -1].map((sign) => ({ z: components.map((component) => sign * component[n]), weight: 1 / samples })),
  );
}
