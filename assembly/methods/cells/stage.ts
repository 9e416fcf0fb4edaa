// The blend of earlier stages that a stage starts from; see stage-record.ts. In this form, rest stays rest.
import { LANES, load, Ptr, read, Real, store } from "../../lanes";
import { BASE, TARGET, TERM_COUNT, TERMS } from "./stage-record";

export declare const stage: Ptr;

const NO_TERM: Ptr = -1;

export function stateAt(entry: i32): Ptr {
  return i32(read(stage, entry));
}

function termCount(): i32 {
  return i32(read(stage, TERM_COUNT));
}

/** Blends all terms but the last into `count` values of the target. The last goes with the fluxes, which saves a pass. */
export function blendEarlierTerms(offset: i32, count: i32): void {
  const base = stateAt(BASE) + offset;
  const target = stateAt(TARGET) + offset;
  for (let n = 0; n < termCount() - 1; n++) {
    const term = stateAt(TERMS + 2 * n) + offset;
    const weight: Real = read(stage, TERMS + 2 * n + 1);
    const sum = n === 0 ? base : target;
    for (let i = 0; i < count; i += LANES)
      store(target + i, 0, load(sum + i) + weight * (load(term + i) - load(base + i)));
  }
}

/** The state that holds the base and those earlier terms. */
export function partialBlend(): Ptr {
  return stateAt(termCount() > 1 ? TARGET : BASE);
}

export function lastTerm(): Ptr {
  return termCount() > 0 ? stateAt(TERMS + 2 * termCount() - 2) : NO_TERM;
}

export function lastWeight(): f64 {
  return read(stage, TERMS + 2 * termCount() - 1);
}

/** The whole blend at an offset, given the values of the three functions above and the base. @inline */
export function blendAt(offset: i32, partial: Ptr, term: Ptr, weight: f64, base: Ptr): Real {
  let sum = load(partial + offset);
  if (term !== NO_TERM) sum += weight * (load(term + offset) - load(base + offset));
  return sum;
}
