import { format } from "d3-format";

/** Values that differ by less than this share of their size are the same but for round-off. */
export const ROUND_OFF = 1e-13;

export type Range = [number, number];

/** The least and greatest finite value (of the positive ones, if asked), or nothing if there is none. */
export function finiteRange(lists: readonly ArrayLike<number>[], positive = false): Range | undefined {
  const floor = positive ? 0 : -Infinity;
  let low = Infinity;
  let high = -Infinity;
  for (const values of lists) {
    for (let k = 0; k < values.length; k++) {
      const value = values[k];
      if (!(value > floor && value < Infinity)) continue;
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return low <= high ? [low, high] : undefined;
}

export function magnitude([low, high]: Range): number {
  return Math.max(Math.abs(low), Math.abs(high));
}

export function isConstant(range: Range): boolean {
  return range[1] - range[0] <= ROUND_OFF * magnitude(range);
}

export function powerOfTen(exponent: number): string {
  return "10" + String(exponent).replace(/./g, (digit) => (digit === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]));
}

/** A number for people to read: 0.1427, 1200, 3.5×10⁻⁹. What is not finite becomes a dash. */
export function formatNumber(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return "–";
  const [mantissa, exponent] = value
    .toExponential(digits - 1)
    .split("e")
    .map(Number);
  const plain = format(`.${digits}~r`);
  if (exponent >= -3 && exponent < 5) return plain(value);
  return `${plain(mantissa)}×${powerOfTen(exponent)}`.replace(/^(−?)1×/, "$1");
}

/** Always with a power of ten and four digits, so that a column of errors lines up. */
export function formatError(value = NaN): string {
  if (!Number.isFinite(value) || value === 0) return formatNumber(value);
  const [mantissa, exponent] = value.toExponential(3).split("e");
  return `${mantissa.replace("-", "−")}×${powerOfTen(Number(exponent))}`;
}
