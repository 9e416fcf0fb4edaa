import { round } from "./frame";

export type Pixel = [number, number];

/** Beyond this, renderers lose precision; a line is bent here, far outside any figure. */
const FAR = 1e6;

/** Of the successive points in one column, half a pixel wide, only these can be seen (Jugel et al. 2014). */
function visibleOf(column: Record<"first" | "low" | "high" | "last", number>): number[] {
  return [...new Set(Object.values(column))].sort((a, b) => a - b);
}

/** Splits `count` points into runs at those that are not finite, and thins each run without losing an extreme. */
export function visibleRuns(count: number, x: (k: number) => number, y: (k: number) => number): Pixel[][] {
  const clamp = (value: number): number => round(Math.max(-FAR, Math.min(FAR, value)));
  const shown = (k: number): boolean => k < count && Number.isFinite(x(k)) && Number.isFinite(y(k));
  const runs: Pixel[][] = [];
  for (let k = 0; k < count; k++) {
    const run: Pixel[] = [];
    while (shown(k)) {
      const column = { first: k, low: k, high: k, last: k };
      const place = Math.floor(2 * x(k));
      let [low, high] = [y(k), y(k)];
      for (k++; shown(k) && Math.floor(2 * x(k)) === place; k++) {
        const value = y(k);
        if (value < low) [low, column.low] = [value, k];
        if (value > high) [high, column.high] = [value, k];
        column.last = k;
      }
      for (const kept of visibleOf(column)) run.push([clamp(x(kept)), clamp(y(kept))]);
    }
    if (run.length > 0) runs.push(run);
  }
  return runs;
}

/** With round caps, a run of one point shows as a dot. */
export function linePath(runs: Pixel[][]): string {
  return runs.map((run) => `M${run.map(([x, y]) => `${x} ${y}`).join(" ")}${run.length > 1 ? "" : "h0"}`).join("");
}

export function dotPath(runs: Pixel[][]): string {
  return linePath(runs.flat().map((point) => [point]));
}
