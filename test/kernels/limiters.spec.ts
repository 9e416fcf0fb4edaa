import { lane, Real } from "../../assembly/lanes";
import { minmod, monotonisedCentral, superbee, vanLeer } from "../../assembly/reconstruction/limiters";
import { expectLanes, expectNear, pair } from "./support";

type Limiter = (backward: Real, forward: Real) => Real;

/** `phi` is the limiter as Sweby (1984) writes it: the slope over one difference, for a ratio r > 0 of the two. */
function check(limiter: Limiter, phi: (r: f64) => f64): void {
  const scale = Math.pow(2, 600);
  for (let r = 1e-3; r < 1e3; r *= 1.3) {
    const slopes = limiter(pair(r, -r), pair(1, -1));
    const slope = lane(slopes, 0);
    expectNear(slopes, phi(r), -phi(r));
    // Mirrored and rescaled data give the same bits.
    expectLanes(limiter(pair(1, -1), pair(r, -r)), slope, -slope);
    expectLanes(limiter(pair(r * scale, r / scale), pair(scale, 1 / scale)), slope * scale, slope / scale);
    // No slope at an extremum, nor beside a plateau.
    expectLanes(limiter(pair(r, -1), pair(-1, r)), 0, 0);
    expectLanes(limiter(pair(r, 0), 0), 0, 0);
  }
  expectLanes(limiter(pair(3, -0.1), pair(3, -0.1)), 3, -0.1);
}

describe("limiters match their definitions, mirror and scale", () => {
  test("minmod", () => check(minmod, (r) => Math.min(1, r)));
  test("van Leer", () => check(vanLeer, (r) => (2 * r) / (1 + r)));
  test("monotonised central", () => check(monotonisedCentral, (r) => Math.min(2 * Math.min(1, r), (1 + r) / 2)));
  test("superbee", () => check(superbee, (r) => Math.max(Math.min(2 * r, 1), Math.min(r, 2))));
});
