import type { Case } from "../case/types";

/** Two times this close, as a share of the run, are one: 3 * 0.1 is not 0.3. */
const SAME_TIME = 1e-12;

/** The first time after `time` at which the case wants a snapshot. Beyond the case's end, the interval goes on. */
export function nextSnapshotTime({ time: { start, end }, output }: Case, time: number): number {
  const slack = SAME_TIME * (end - start);
  const listed = [end, ...(output.times ?? [])];
  const next = Math.min(...listed.filter((candidate) => candidate > time));
  if (output.every === undefined) return next;
  const count = Math.floor((time + slack - start) / output.every) + 1;
  const regular = Number((start + count * output.every).toPrecision(15));
  return regular > time && regular < next - slack ? regular : next;
}
