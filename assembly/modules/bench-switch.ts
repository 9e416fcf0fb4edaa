// The two switches of the hybrid WENO scheme on their own, without the bound that spares them most stencils.
import { LANES, load, Ptr, store } from "../lanes";
import { hasExtremum } from "../reconstruction/extremum";

/** `values` has five rows of `count` doubles, a stencil in each column. Writes 1 where there is an extremum, else 0. */
export function flagStencils(values: Ptr, flags: Ptr, count: i32, byRoots: bool): void {
  for (let i = 0; i < count; i += LANES) {
    const b = load(values + i + count);
    const c = load(values + i + 2 * count);
    const d = load(values + i + 3 * count);
    const flagged = hasExtremum(b - load(values + i), c - b, d - c, load(values + i + 4 * count) - d, 0, byRoots);
    store(flags + i, 0, flagged ? 1 : 0);
  }
}
