// The band test for shocks (Gremaud and Sun 2014, section 4.3).

/** The longest run of neighbouring characteristics that lie less than half a cell apart. */
export interface Band {
  curves: number;
  width: number;
  /** Where its middle curve is. */
  position?: number;
}

/** `compression` is a band that does not pass the test, or not yet. */
export type Verdict = "shock" | "compression" | "none";

export interface Family {
  /** `slow` and `fast` are sound against and along x; `flow` moves with the matter. */
  name: "slow" | "flow" | "fast";
  verdict: Verdict;
  /** At each of the times. */
  bands: Band[];
  /** Some of the curves, each with its x at each of the times; NaN once it has left the domain. */
  paths: number[][];
}

export interface Characteristics {
  /** The strongest of the families' verdicts. */
  verdict: Verdict;
  times: number[];
  /** From the slowest to the fastest. */
  families: Family[];
}

/**
 * The gaps, in cells, of the paper's band and of its core. The band of a strong shock takes in the whole dense shell
 * behind it and so widens; the core, which is ours, does not.
 */
export const GAPS = { band: 1 / 2, core: 1 / 16 };

/** Smaller bands come and go with the noise of the sampling. */
const FEWEST_CURVES = 4;
/** The cells within which a grid holds a shock. The width of a narrower band only jitters. */
const SHOCK_CELLS = 3;

/**
 * The paper asks that the width never grow and the count never fall. The width jumps whenever a curve joins, so we
 * compare the present with the middle of the band's life; and the count must rise, or a band at rest would pass.
 */
export function verdictOf(name: Family["name"], times: number[], bands: Band[], cellWidth: number): Verdict {
  const now = bands.at(-1)!;
  if (now.curves < FEWEST_CURVES) return "none";
  const birth = times[bands.findLastIndex(({ curves }) => curves < FEWEST_CURVES) + 1];
  const then = bands[times.findLastIndex((time) => time <= (birth + times.at(-1)!) / 2)];
  const narrows = now.width <= Math.max(then.width, SHOCK_CELLS * cellWidth);
  // Particle paths crowd where the gas is dense, but never meet.
  return name !== "flow" && narrows && now.curves > then.curves ? "shock" : "compression";
}

export function strongest(verdicts: Verdict[]): Verdict {
  return (["shock", "compression"] as const).find((verdict) => verdicts.includes(verdict)) ?? "none";
}

/** The findings without their history. */
export interface LatestBands {
  verdict: Verdict;
  time: number;
  families: (Pick<Family, "name" | "verdict"> & Band)[];
}

export function latestBands({ verdict, times, families }: Characteristics): LatestBands {
  const latest = families.map(({ name, verdict, bands }) => ({ name, verdict, ...bands.at(-1)! }));
  return { verdict, time: times.at(-1)!, families: latest };
}
