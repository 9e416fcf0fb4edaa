import { range } from "d3-array";
import { contours } from "d3-contour";

/** Lines of constant value through a plane of cells, as lists of [x, y]. An axis is thinned to `mostSamples`. */
export function contourLines(
  edges: readonly ArrayLike<number>[],
  values: ArrayLike<number>,
  levels: number[],
  mostSamples = Infinity,
): number[][][] {
  const cells = edges.map((edge) => edge.length - 1);
  const picked = cells.map((count) => {
    const samples = Math.min(count, mostSamples);
    return range(samples).map((k) => Math.round((k * (count - 1)) / Math.max(1, samples - 1)));
  });
  const samples = picked[1].flatMap((j) => picked[0].map((i) => values[j * cells[0] + i]));
  const centres = picked.map((list, axis) => list.map((k) => (edges[axis][k] + edges[axis][k + 1]) / 2));
  const position = (place: number, axis: number): number => {
    const below = Math.floor(place - 0.5);
    const [low, high = low] = centres[axis].slice(below, below + 2);
    return low + (place - 0.5 - below) * (high - low);
  };

  // d3 has sample k at k + 1/2, and closes its rings along the border; those stretches are not contours.
  const isInside = (place: number, axis: number): boolean => place >= 0.5 && place <= centres[axis].length - 0.5;
  const tracer = contours().size([picked[0].length, picked[1].length]);
  const lines: number[][][] = [];
  for (const ring of levels.flatMap((level) => tracer.contour(samples, level).coordinates.flat())) {
    lines.push([]);
    for (const point of ring) {
      if (point.every(isInside)) lines[lines.length - 1].push(point.map(position));
      else if (lines[lines.length - 1].length > 0) lines.push([]);
    }
  }
  return lines.filter((line) => line.length > 1);
}
