type Totals = Record<string, number>;

/** A total's change net of inflow, as a share of its initial value, or of what it should have grown to. */
export function driftShare(total: number, initial: number, inflow: number): number {
  const expected = initial + inflow;
  return (total - expected) / Math.max(Math.abs(initial), Math.abs(expected));
}

/** A drift beyond this share earns a warning. */
const LARGE_DRIFT = 0.05;

/** Of the totals that `inflow` books, those that have drifted far, each with its share. */
export function largeDrifts(totals: Totals, initial: Totals, inflow: Totals): [name: string, share: number][] {
  return Object.keys(inflow)
    .map((name): [string, number] => [name, driftShare(totals[name], initial[name], inflow[name])])
    .filter(([, share]) => Math.abs(share) > LARGE_DRIFT);
}

/** One warning for each material whose mass has drifted far. */
export function massWarnings(totals: Totals, initial: Totals, inflow: Totals, advice: string): string[] {
  return largeDrifts(totals, initial, inflow)
    .filter(([name]) => name.startsWith("mass."))
    .map(([name, share]) => `${name} has drifted by ${Math.round(100 * share)} %: ${advice}`);
}
