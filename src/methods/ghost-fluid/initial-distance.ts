// The distance from a node to a material, from nothing but which region covers a point: a `where` need be no distance.
import { isPeriodic } from "../../case/conditions";
import { initialSampler } from "../../case/initial";
import { coordinate, spacing } from "../../case/mesh";
import type { Case } from "../../case/types";
import { bisect } from "../bisection";

/** How far a ray is tilted to find the interface's normal, and how often the normal is corrected. */
const TILT = 0.125;
const CORRECTIONS = 2;
const BISECTIONS = { tilted: 24, measured: 53 };

/**
 * For nodes with a neighbour in the material. Rays are bisected; for a plane, one over a ray's length is linear in its
 * direction, with the normal as its gradient. The result is the shortest ray found, so it is never too small.
 */
export function initialDistances(flow: Case): (node: number[], material: number) => number {
  const { grid } = flow;
  const sampler = initialSampler(flow);
  const names = Object.keys(flow.materials ?? {});
  const regionMaterials = flow.initial.map(({ material }) => names.indexOf(material!));
  const spacings = grid.cells.map((_, axis) => spacing(grid, axis));
  const periodic = spacings.map((_, axis) => isPeriodic(flow, axis));
  const point = [0, 0, 0, flow.time.start];

  function materialAt(origin: number[], direction: number[], length: number): number {
    for (let axis = 0; axis < origin.length; axis++) {
      const x = origin[axis] + length * direction[axis];
      const [lower, upper] = [grid.lower[axis], grid.upper[axis]];
      // Past a side, the regions mean nothing.
      const inside = periodic[axis] ? x + (x < lower ? upper - lower : lower - upper) : origin[axis];
      point[axis] = x < lower || x > upper ? inside : x;
    }
    return regionMaterials[sampler.regionAt(point)];
  }

  return (node, material) => {
    const origin = node.map((index, axis) => coordinate(grid, axis, index + 0.5));
    /** One over the multiple of `direction` that reaches the material, or 0 if `reach` does not. */
    const nearness = (direction: number[], reach: number, bisections: number): number => {
      const arrives = (length: number): boolean => materialAt(origin, direction, length) === material;
      return arrives(reach) ? 1 / bisect(arrives, 0, reach, bisections).far : 0;
    };
    const unit = (axis: number, length: number): number[] => origin.map((_, n) => (n === axis ? length : 0));

    // A little past the neighbour, which may lie on the interface itself.
    const alongAxes = spacings.map((h, axis) =>
      [1, -1].map((sign) => nearness(unit(axis, sign), h * (1 + 2 ** -30), BISECTIONS.measured)),
    );
    let shortest = Math.min(1 / Math.max(...alongAxes.flat()), Math.max(...spacings));
    let gradient = alongAxes.map(([above, below]) => above - below);
    for (let n = 0; origin.length > 1 && n <= CORRECTIONS; n++) {
      const size = Math.hypot(...gradient);
      if (!(size > 0)) break;
      const normal = gradient.map((component) => component / size);
      const reach = 1.5 * shortest;
      shortest = Math.min(shortest, 1 / nearness(normal, reach, BISECTIONS.measured));
      if (n === CORRECTIONS) break;
      const tilted = (axis: number, tilt: number): number =>
        nearness(normal.with(axis, normal[axis] + tilt), reach, BISECTIONS.tilted);
      gradient = normal.map((_, axis) => tilted(axis, TILT) - tilted(axis, -TILT));
    }
    return shortest;
  };
}
