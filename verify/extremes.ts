// Extremes of lists, for checks and tests. NaN anywhere gives NaN, so that every comparison with the result fails.

export function lowest(values: ArrayLike<number>): number {
  return Array.from(values).reduce((a, b) => Math.min(a, b));
}

export function highest(values: ArrayLike<number>): number {
  return Array.from(values).reduce((a, b) => Math.max(a, b));
}

/** The largest magnitude; NaN if any value is, or if there is none. */
export function largestOf(values: number[]): number {
  return values.length > 0 ? values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) : NaN;
}

/** The largest of |a - b| over the cells. */
export function largestDifference(a: ArrayLike<number>, b: ArrayLike<number> | number): number {
  if (typeof b !== "number" && a.length !== b.length)
    throw new Error(`${a.length} values cannot be compared with ${b.length}`);
  let largest = 0;
  for (let n = 0; n < a.length; n++) largest = Math.max(largest, Math.abs(a[n] - (typeof b === "number" ? b : b[n])));
  return largest;
}
