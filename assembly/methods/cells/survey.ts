import { Ptr, read, TILE, write } from "../../lanes";
import { finish } from "../../models/hooks";
import { BAD_CELL, FASTEST_CELL, FASTEST_RATE, FOUND_BAD } from "./flags";
import { cellIndex, fieldStride, nx, ny, nz } from "./layout";
import { curvatureFactor, isRate } from "./rates";

/** The record of flags.ts. The host clears it. */
declare const survey: Ptr;
export declare const rateRow: Ptr;

function writeCell(at: i32, i: i32, j: i32, k: i32): void {
  write(survey, at, i);
  write(survey, at + 1, j);
  write(survey, at + 2, k);
}

export function noteRate(rate: f64, i: i32, j: i32, k: i32): void {
  if (!isRate(rate)) {
    if (read(survey, FOUND_BAD) === 0) writeCell(BAD_CELL, i, j, k);
    write(survey, FOUND_BAD, 1);
  } else if (rate > read(survey, FASTEST_RATE)) {
    write(survey, FASTEST_RATE, rate);
    writeCell(FASTEST_CELL, i, j, k);
  }
}

/** Completes every cell of a state, and finds the fastest and the first unphysical one. */
export function surveyState(state: Ptr): void {
  for (let k = 0; k < nz; k++) {
    for (let j = 0; j < ny; j++) {
      for (let start = 0; start < nx; start += TILE) {
        const count = nx - start < TILE ? nx - start : TILE;
        const cells = state + cellIndex(start, j, k);
        finish(cells, cells, fieldStride, rateRow, count);
        for (let i = 0; i < count; i++) noteRate(read(rateRow, i) * curvatureFactor(start + i), start + i, j, k);
      }
    }
  }
}
