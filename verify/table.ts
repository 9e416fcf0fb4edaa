import { textTable } from "../src/io/text-table";
import { type Row, type Tolerance, verdictOf } from "./rows";

function figure(value: number | boolean | undefined, digits: number): string {
  if (typeof value !== "number") return String(value ?? "-");
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && (Math.abs(rounded) < 1e-3 || Math.abs(rounded) >= 1e7)
    ? rounded.toExponential()
    : `${rounded}`;
}

function describeTolerance(tolerance: Tolerance): string {
  if (tolerance.kind === "equal") return "equal";
  if (tolerance.kind !== "range") return `${figure(tolerance.error, 3)} ${tolerance.kind}`;
  const [low, high] = [figure(tolerance.low, 6), figure(tolerance.high, 6)];
  if (tolerance.low === undefined) return `at most ${high}`;
  return tolerance.high === undefined ? `at least ${low}` : `${low} to ${high}`;
}

/** Enough digits to see whether the tolerance is met. */
function digitsFor({ expected, tolerance }: Row): number {
  if (tolerance.kind !== "relative" && tolerance.kind !== "absolute") return 6;
  const share = tolerance.error / (tolerance.kind === "relative" ? 1 : Math.abs(Number(expected)));
  return Math.min(17, Math.max(5, Math.ceil(2 - Math.log10(share)) || 0));
}

/** Verdict, what, expected, origin, measured and tolerance. */
export function rowCells(row: Row): string[] {
  const [expected, measured] = [row.expected, row.measured].map((value) => figure(value, digitsFor(row)));
  return [verdictOf(row), row.what, expected, row.origin, measured, describeTolerance(row.tolerance)];
}

export function rowTable(rows: Row[]): string {
  const lines = rows.flatMap((row) => {
    const verdict = verdictOf(row);
    const line = rowCells(row);
    if (!row.knownMiss) return [line];
    return [line, ["", verdict === "ok" ? "met, though marked as a known miss" : `known miss: ${row.knownMiss}`]];
  });
  return textTable([["", "what", "expected", "origin", "measured", "tolerance"], ...lines], "  ");
}
