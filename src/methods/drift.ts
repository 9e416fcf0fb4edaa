/** A total's change net of inflow, as a share of its initial value, or of what it should have grown to. */
export function driftShare(total: number, initial: number, inflow: number): number {
  const expected = initial + inflow;
  return (total - expected) / Math.max(Math.abs(initial), Math.abs(expected));
}
