import { AXES } from "../case/types";

/**
 * The diagnostics of a sharp interface, from points on it. In 1D `interface`, `interface2` and so on, in the order of
 * the points; otherwise the least and greatest coordinates of any.
 */
export function interfacePositions(points: number[][]): Record<string, number> {
  if (points[0]?.length === 1)
    return Object.fromEntries(points.map(([x], n) => [n === 0 ? "interface" : `interface${n + 1}`, x]));
  const extremes = (points[0] ?? []).flatMap((_, axis) => {
    const name = AXES[axis].toUpperCase();
    return [
      [`interfaceMin${name}`, points.reduce((least, point) => Math.min(least, point[axis]), Infinity)],
      [`interfaceMax${name}`, points.reduce((most, point) => Math.max(most, point[axis]), -Infinity)],
    ];
  });
  return Object.fromEntries(extremes);
}
