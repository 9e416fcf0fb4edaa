import type { Mesh } from "../../case/mesh";
import { finiteRange, isConstant, magnitude } from "./numbers";

/** Higher values bring out weaker waves. */
const CONTRAST = 15;

/**
 * Numerical schlieren (Quirk & Karni 1996): exp(-k |grad q| / max |grad q|), which is 1 where the field is flat.
 * Of a positive field q is the logarithm, unlike in the paper, so that waves in thin gas show beside those in dense gas.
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
  const steepest = finiteRange([squares])?.[1] || 1;
  return squares.map((square) => Math.exp(-CONTRAST * Math.sqrt(square / steepest)));
}
