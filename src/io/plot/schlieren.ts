import { mean } from "d3-array";
import type { Mesh } from "../../case/mesh";
import { finiteRange, isConstant, magnitude } from "./numbers";

/** The gradient that darkens by a factor e: this share of the root mean square, but no less than this of the greatest. */
const SHARE_OF_TYPICAL = 0.7;
const SHARE_OF_STEEPEST = 1 / 40;

/**
 * Numerical schlieren (after Quirk & Karni 1996): exp(-|grad q| / g), which is 1 where the field is flat.
 * The paper's g is a fixed share of the steepest gradient, which turns smooth or coarse flows all black. And of a
 * positive field q is here the logarithm, so that waves in thin gas show beside those in dense gas.
 */
export function schlieren(
  { cells, centres }: Pick<Mesh, "cells" | "centres">,
  values: ArrayLike<number>,
): Float64Array {
  const range = finiteRange([values]);
  const squares = new Float64Array(values.length);
  if (!range || isConstant(range)) return squares.fill(1);
  // Values and lengths are made of order one, so that no choice of units overflows the squares.
  const size = magnitude(range);
  const q = new Float64Array(values).map(range[0] > 0 ? (value) => Math.log(value / size) : (value) => value / size);
  const length = Math.max(...centres.map((x) => x[x.length - 1] - x[0]));

  let stride = 1;
  for (const [axis, count] of cells.entries()) {
    const x = centres[axis];
    for (let k = 0; count > 1 && k < q.length; k++) {
      const i = Math.floor(k / stride) % count;
      const back = i > 0 ? 1 : 0;
      const on = i < count - 1 ? 1 : 0;
      squares[k] += ((q[k + on * stride] - q[k - back * stride]) * (length / (x[i + on] - x[i - back]))) ** 2;
    }
    stride *= count;
  }
  const typical = Math.sqrt(mean(squares) ?? 0);
  const steepest = Math.sqrt(finiteRange([squares])?.[1] ?? 0);
  const unit = Math.max(SHARE_OF_TYPICAL * typical, SHARE_OF_STEEPEST * steepest) || 1;
  return squares.map((square) => Math.exp(-Math.sqrt(square) / unit));
}
