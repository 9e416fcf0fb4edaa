import { lane, Ptr, read, Real, write } from "../../assembly/lanes";
import { reconstructWeno5, reconstructWeno5Z } from "../../assembly/reconstruction/rows/weno5";
import { allocate, expectLanes, expectNear, pair } from "./support";

const ROUGH: f64[] = [0.3, -1.1, 0.7, 2.9, 1.3];

/** The values at the lower and the upper edge of the middle one of five cells. */
function edges(means: f64[], z: bool): Real {
  const at: Ptr = allocate(10);
  for (let k = 0; k < 5; k++) write(at, k, means[k]);
  if (z) reconstructWeno5Z(at, at + 1, at + 2, at + 3, at + 4, at + 6, at + 8, 1);
  else reconstructWeno5(at, at + 1, at + 2, at + 3, at + 4, at + 6, at + 8, 1);
  return pair(read(at, 6), read(at, 8));
}

function squared(x: f64): f64 {
  return x * x;
}

/** The upper edge in the papers' own form (Jiang and Shu 1996; Borges et al. 2008, power 2), without epsilon. */
function published(a: f64, b: f64, c: f64, d: f64, e: f64, z: bool): f64 {
  const ideal: f64[] = [0.1, 0.6, 0.3];
  const candidates: f64[] = [(2 * a - 7 * b + 11 * c) / 6, (-b + 5 * c + 2 * d) / 6, (2 * c + 5 * d - e) / 6];
  const beta: f64[] = [
    (13 * squared(a - 2 * b + c)) / 12 + squared(a - 4 * b + 3 * c) / 4,
    (13 * squared(b - 2 * c + d)) / 12 + squared(b - d) / 4,
    (13 * squared(c - 2 * d + e)) / 12 + squared(3 * c - 4 * d + e) / 4,
  ];
  let sum = 0.0;
  let weights = 0.0;
  for (let k = 0; k < 3; k++) {
    const alpha = ideal[k] * (z ? 1 + squared((beta[0] - beta[2]) / beta[k]) : 1 / squared(beta[k]));
    sum += alpha * candidates[k];
    weights += alpha;
  }
  return sum / weights;
}

/** The error at the upper edge, from the cell means of exp x around 0. */
function smoothError(h: f64, z: bool): f64 {
  const means = new Array<f64>(5);
  for (let k = 0; k < 5; k++) means[k] = (Math.exp(f64(k - 2) * h) * 2 * Math.sinh(h / 2)) / h;
  return Math.abs(lane(edges(means, z), 1) - Math.exp(h / 2));
}

function forBoth(check: (z: bool) => void): void {
  check(false);
  check(true);
}

describe("WENO5, JS and Z", () => {
  test("match the published formulas, up to the effect of epsilon", () =>
    forBoth((z) => {
      const q = ROUGH;
      const lower = published(q[4], q[3], q[2], q[1], q[0], z);
      expectNear(edges(q, z), lower, published(q[0], q[1], q[2], q[3], q[4], z), z ? 1e-14 : 1e-5);
    }));

  test("are exact on constants and parabolas", () =>
    forBoth((z) => {
      expectLanes(edges([0, 0, 0, 0, 0], z), 0, 0);
      expectLanes(edges([0.7, 0.7, 0.7, 0.7, 0.7], z), 0.7, 0.7);
      // The means of 12 x^2 over unit cells at x = -1 to 3.
      expectNear(edges([13, 1, 13, 49, 109], z), 3, 27, 2e-15);
    }));

  test("are of fifth order on smooth data", () =>
    forBoth((z) => expect<f64>(Math.log2(smoothError(0.04, z) / smoothError(0.02, z))).toBeGreaterThan(4.9)));

  test("keep to their own side of a jump", () =>
    forBoth((z) => {
      expectNear(edges([1, 1, 1, 8, 8], z), 1, 1, 1e-10);
      expectNear(edges([1, 1, 8, 8, 8], z), 8, 8, 1e-10);
    }));

  test("mirror and scale to the bit", () =>
    forBoth((z) => {
      const lower = lane(edges(ROUGH, z), 0);
      const upper = lane(edges(ROUGH, z), 1);
      expectLanes(edges(ROUGH.slice().reverse(), z), upper, lower);
      expectLanes(
        edges(
          ROUGH.map<f64>((q) => q * Math.pow(2, 60)),
          z,
        ) * Math.pow(2, -60),
        lower,
        upper,
      );
      expectLanes(
        edges(
          ROUGH.map<f64>((q) => q * Math.pow(2, -60)),
          z,
        ) * Math.pow(2, 60),
        lower,
        upper,
      );
    }));
});
