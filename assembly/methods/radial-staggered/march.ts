// The staggered scheme of Kunik, Liu and Warnecke (2020, section 4) for spherical flow with p = rho / 3.
// a and b are the densities of energy and momentum, and c is the flux of b.
import { abs, all, LANES, laneIndex, load, Mask, Ptr, read, Real, sqrt, store, write } from "../../lanes";
import { A, B, C } from "./rows";

export declare const levelStride: i32;

/** The paper's q at `count` radii, the first of them `first` cell widths from the centre. */
export function tabulateCurvature(table: Ptr, first: f64, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const radius = laneIndex() + (first + f64(i));
    store(table + i, 0, (2 * radius) / (radius * radius + 1.0 / 3.0));
  }
}

/** Completes a level whose a and b are given (2.7). */
export function findFluxes(level: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const a = load(level + i, A * levelStride);
    const b = load(level + i, B * levelStride);
    store(level + i, C * levelStride, momentumFlux(a, sqrt(4 * a * a - 3 * b * b)));
  }
}

function momentumFlux(a: Real, root: Real): Real {
  return (1.0 / 3.0) * (5 * a - 2 * root);
}

/**
 * Half a step (4.5, 4.7, 4.9, 4.11): each point of `to` from that of `from` and the next. `cfl` is 1 / lambda.
 * Returns whether all are admissible.
 */
export function marchLevel(from: Ptr, to: Ptr, curvature: Ptr, count: i32, cfl: f64): bool {
  const sixth: Real = cfl / 6;
  const reach: Real = cfl;
  let admissible: Mask = true;
  for (let i = 0; i < count; i += LANES) {
    const q = load(curvature + i);
    const inner = 0.5 - 0.25 * q;
    const outer = 0.5 + 0.25 * q;
    const eta = sixth * q;
    const bIn = load(from + i, B * levelStride);
    const bOut = load(from + i + 1, B * levelStride);
    // As a change from the inner point, so that round-off in the weights does not wear a uniform state down.
    const a = load(from + i) + (outer * (load(from + i + 1) - load(from + i)) + reach * (inner * bIn - outer * bOut));
    const carriedIn = bIn + reach * load(from + i, C * levelStride);
    const carriedOut = bOut - reach * load(from + i + 1, C * levelStride);
    const xi = inner * carriedIn + outer * carriedOut - eta * a;
    const stretch = 1 + 3 * eta * eta;
    const perStretch = 1 / stretch;
    const root = sqrt(4 * a * a * stretch - 3 * xi * xi);
    const b = (xi + eta * root) * perStretch;
    store(to + i, A * levelStride, a);
    store(to + i, B * levelStride, b);
    // b = xi + eta sqrt(4 a^2 - 3 b^2), so that root comes without a second square root.
    store(to + i, C * levelStride, momentumFlux(a, (root - 3 * eta * xi) * perStretch));
    admissible = admissible && (abs(b) < a || laneIndex() >= f64(count - i));
  }
  return all(admissible);
}

/** Mirrors the first of `count` cells at the centre (4.12), and copies the last one outwards. */
export function fillEnds(level: Ptr, count: i32): void {
  for (let row = A; row <= C; row++) {
    const first = level + row * levelStride;
    write(first - 1, 0, row === B ? -read(first) : read(first));
    write(first, count, read(first, count - 1));
  }
}
