import { Ptr, read } from "../../lanes";
import { cellIndex, fieldStride, nx, ny, nz, volumes } from "./layout";

/** Cells summed plainly before each compensated addition. */
const RUN: i32 = 16;

/** The integral of one stored field, by Kahan's summation so that drift at round-off can be seen. */
export function integrate(state: Ptr, slot: i32): f64 {
  let sum = 0.0;
  let lost = 0.0;
  for (let k = 0; k < nz; k++) {
    for (let j = 0; j < ny; j++) {
      const row = state + slot * fieldStride + cellIndex(0, j, k);
      for (let start = 0; start < nx; start += RUN) {
        const end = start + RUN < nx ? start + RUN : nx;
        let part = 0.0;
        for (let i = start; i < end; i++) part += read(row, i) * read(volumes, i);
        const term = part - lost;
        const next = sum + term;
        lost = next - sum - term;
        sum = next;
      }
    }
  }
  return sum;
}
