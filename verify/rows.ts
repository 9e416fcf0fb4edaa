// One measured figure beside the one expected. Every comparison is written so that NaN fails it.

/** Where the expected figure comes from: the paper, an exact solution, or an independent prototype of the method. */
export type Origin = "published" | "exact" | "prototype";

export type Tolerance =
  { kind: "relative" | "absolute"; error: number } | { kind: "range"; low?: number; high?: number } | { kind: "equal" };

export interface Row {
  what: string;
  /** Absent where only a bound is known. */
  expected?: number | boolean;
  origin: Origin;
  measured: number | boolean;
  tolerance: Tolerance;
  /** Why we do not reach this figure. */
  knownMiss?: string;
}

export type Verdict = "ok" | "MISS" | "FAIL";

interface Figure {
  what: string;
  origin: Origin;
  measured: number;
  expected?: number;
}

export function relative({ tolerance, ...figure }: Required<Figure> & { tolerance: number }): Row {
  return { ...figure, tolerance: { kind: "relative", error: tolerance } };
}

export function absolute({ tolerance, ...figure }: Required<Figure> & { tolerance: number }): Row {
  return { ...figure, tolerance: { kind: "absolute", error: tolerance } };
}

export function range({ low, high, ...figure }: Figure & { low: number; high: number }): Row {
  return { ...figure, tolerance: { kind: "range", low, high } };
}

export function atMost({ limit, ...figure }: Figure & { limit: number }): Row {
  return { ...figure, tolerance: { kind: "range", high: limit } };
}

/** `atMost` in short, for checks whose limits have one origin unless they name another. */
export function boundsFrom(usual: Origin): (what: string, measured: number, limit: number, origin?: Origin) => Row {
  return (what, measured, limit, origin = usual) => atMost({ what, origin, measured, limit });
}

export function atLeast({ limit, ...figure }: Figure & { limit: number }): Row {
  return { ...figure, tolerance: { kind: "range", low: limit } };
}

/** A statement that should be true, or false if `expected` says so. */
export function holds(statement: { what: string; origin: Origin; measured: boolean; expected?: boolean }): Row {
  return { expected: true, ...statement, tolerance: { kind: "equal" } };
}

/** Marks a figure that we do not reach. It prints as MISS, with the reason, and does not fail the run. */
export function knownMiss(row: Row, reason: string): Row {
  return { ...row, knownMiss: reason };
}

function isMet({ expected, measured, tolerance }: Row): boolean {
  if (tolerance.kind === "equal") return measured === expected;
  const value = Number(measured);
  if (tolerance.kind === "range") {
    const { low = -Infinity, high = Infinity } = tolerance;
    return value >= low && value <= high;
  }
  const scale = tolerance.kind === "relative" ? Math.abs(Number(expected)) : 1;
  return Math.abs(value - Number(expected)) <= tolerance.error * scale;
}

export function verdictOf(row: Row): Verdict {
  // Not even a known miss excuses a figure that was never measured.
  if (typeof row.measured !== "boolean" && (typeof row.measured !== "number" || Number.isNaN(row.measured)))
    return "FAIL";
  if (isMet(row)) return "ok";
  return row.knownMiss ? "MISS" : "FAIL";
}

/** The rows of every item, one item at a time. */
export async function each<Item>(items: Item[], rows: (item: Item) => Promise<Row | Row[]>): Promise<Row[]> {
  const all: Row[] = [];
  for (const item of items) all.push(...[await rows(item)].flat());
  return all;
}
