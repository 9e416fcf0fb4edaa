// Measures of the lines that `curves()` returns.

/** Of a closed line, by the shoelace formula. */
export function areaAndCentroid(line: number[][]): { area: number; centroid: number[] } {
  const sums = [0, 0, 0];
  line.slice(1).forEach(([x, y], n) => {
    const [u, v] = line[n];
    [3, u + x, v + y].forEach((factor, k) => (sums[k] += (factor * (u * y - x * v)) / 6));
  });
  return { area: Math.abs(sums[0]), centroid: [sums[1] / sums[0], sums[2] / sums[0]] };
}

export function distanceBetween(a: number[], b: number[]): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** The index of the point for which `cost` is least. */
export function bestPoint(line: number[][], cost: (point: number[]) => number): number {
  const costs = line.map(cost);
  return costs.reduce((best, value, n) => (value < costs[best] ? n : best), 0);
}

/** In degrees, between the chords of length `reach` before and after a point of a closed line. */
export function turningAngle(line: number[][], index: number, reach: number): number {
  const ring = [...line.slice(index, -1), ...line.slice(0, index)];
  const [point] = ring;
  const isFar = (other: number[]): boolean => distanceBetween(point, other) >= reach;
  const [after, before] = [ring.find(isFar)!, ring.findLast(isFar)!];
  const turn =
    Math.atan2(after[1] - point[1], after[0] - point[0]) - Math.atan2(point[1] - before[1], point[0] - before[0]);
  return (Math.acos(Math.cos(turn)) * 180) / Math.PI;
}
