// Turns the losses that the sweeps have left in the target into its new means, along a strip of the x axis.
import { LANES, load, Ptr, read, readInt, Real, store, write } from "../../lanes";
import { finish } from "../../models/hooks";
import { nextSlot, velocities } from "../../models/velocities";
import { conservedSlots, fieldStride } from "../cells/layout";
import { isRate } from "../cells/rates";
import { stage, stateAt } from "../cells/stage";
import { BASE, SOURCE, STEP, TARGET, TERM_COUNT, TERMS } from "../cells/stage-record";
import { order, partStride, placesAcross, workBlock } from "./layout";
import { FAILURES, FASTEST, STRIP_COUNT, STRIP_FIRST, SUSPECTS } from "./records";
import { resultOf, stripOf, troubled } from "./strips";

declare const hasGravity: bool;
/** Three components. */
declare const gravity: Ptr;

/** The sources are linear in the means, so they are exact at any order. */
function addGravity(source: Ptr, losses: Ptr, count: i32): void {
  for (let n = 0; n < velocities; n++) {
    const momentum = (2 + n) * fieldStride;
    for (let i = 0; i < count; i += LANES) {
      store(losses + i, momentum, load(losses + i, momentum) - read(gravity, n) * load(source + i));
      store(losses + i, fieldStride, load(losses + i, fieldStride) - read(gravity, n) * load(source + i, momentum));
    }
  }
}

function blend(field: i32, count: i32): void {
  const target = stateAt(TARGET) + field;
  const base = stateAt(BASE) + field;
  const step: Real = read(stage, STEP);
  const end = TERMS + 2 * i32(read(stage, TERM_COUNT));
  for (let i = 0; i < count; i += LANES) {
    let change = -step * load(target + i);
    for (let term = TERMS; term < end; term += 2)
      change += read(stage, term + 1) * (load(stateAt(term) + field + i) - load(base + i));
    store(target + i, 0, load(base + i) + change);
  }
}

export function updateStrip(item: i32): void {
  const first = readInt(stripOf(item), STRIP_FIRST);
  const count = readInt(stripOf(item), STRIP_COUNT);
  const result = resultOf(item);
  const rates = workBlock();
  let fastest = 0.0;
  for (let part = 0; part < order * placesAcross(); part++) {
    const at = part * partStride + first;
    if (hasGravity) addGravity(stateAt(SOURCE) + at, stateAt(TARGET) + at, count);
    for (let slot = 0; slot < conservedSlots; slot = nextSlot(slot)) blend(at + slot * fieldStride, count);
    finish(stateAt(TARGET) + at, stateAt(SOURCE) + at, fieldStride, rates, count);
    const marks = troubled + part * fieldStride + first;
    for (let i = 0; i < count; i++) {
      const rate = read(rates, i);
      if (isRate(rate)) fastest = rate > fastest ? rate : fastest;
      else {
        const kind = read(marks, i) === 0 ? SUSPECTS : FAILURES;
        write(result, kind, read(result, kind) + 1);
        write(marks, i, 1);
      }
    }
  }
  write(result, FASTEST, fastest);
}
