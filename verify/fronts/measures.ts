// What the 1D and 2D checks of front tracking share.
import { atMost, holds, type Origin, relative, type Row } from "../rows";
import type { Outcome } from "../support";

export function near(what: string, origin: Origin, expected: number, measured: number, tolerance: number): Row {
  return relative({ what, origin, expected, measured, tolerance });
}

export function bound(what: string, origin: Origin, measured: number, limit: number): Row {
  return atMost({ what, origin, measured, limit });
}

export function isPure({ fields }: Outcome): Row {
  const fractions = Object.keys(fields).filter((name) => name.startsWith("fraction."));
  const measured =
    fractions.length > 0 && fractions.every((name) => fields[name].every((share) => share === 0 || share === 1));
  return holds({ what: "no node is mixed", origin: "published", measured });
}

/** Going inwards, where the pressure first passes half of its peak outside the interface. */
export function shockRadius(radii: ArrayLike<number>, p: number[], interfaceRadius: number): number {
  const half = Math.max(...p.filter((_, n) => radii[n] > interfaceRadius)) / 2;
  const n = p.findLastIndex((value) => value > half);
  return radii[n] + ((p[n] - half) / (p[n] - p[n + 1])) * (radii[n + 1] - radii[n]);
}

/** cocchi-circular-explosion by the 1D prototype. */
export const CYLINDER = [
  { end: 60e-6, radius: 0.2895, p: 6.1e8, shock: 0.4 },
  { end: 120e-6, radius: 0.3108, p: 5.54e8, shock: 0.526 },
];
