// The acoustic switch of Banks (2010), eq. 4.8. The paper does not scale its eigenvectors; ours are in units of density.
import { describeStates } from "../../eos/linked";
import { BY_PRESSURE } from "../../eos/state";
import { abs, any, clear, copy, greater, LANES, load, normalRow, P, Ptr, readInt, RHO, ROW, store } from "../../lanes";
import { eos, soundSpeed } from "../../models/euler/gas";
import { primitives } from "../../models/hooks";
import { dimensions, fieldStride, strideAlong } from "../cells/layout";
import { sweeps } from "../finite-volume/edges";
import { ROW_AXES, ROW_SOURCE, ROW_STATES } from "../finite-volume/records";
import { scratchBlock } from "./blocks";

const ENTROPY: i32 = 0;
const ACOUSTIC: i32 = ROW;
/** A centred difference misses a symmetric peak of density. This share of its curvature outweighs round-off there. */
const PEAK: f64 = 1e-8;

/**
 * Writes a row that is positive where the largest centred entropy wave of any axis is larger than every acoustic one,
 * and says whether it is anywhere. Uses the first four scratch blocks.
 */
export function findContacts(row: Ptr, margins: Ptr, count: i32): bool {
  const own = scratchBlock(0);
  const before = scratchBlock(1);
  const after = scratchBlock(2);
  const largest = scratchBlock(3);
  copy(own + RHO, readInt(row, ROW_STATES) + RHO, count);
  copy(own + P, readInt(row, ROW_STATES) + P, count);
  describeStates(eos, BY_PRESSURE, own, count);
  clear(largest, 2 * ROW);
  for (let axis = 0; axis < dimensions; axis++) {
    if (!sweeps(readInt(row, ROW_AXES), axis)) continue;
    const normal = normalRow(axis);
    primitives(readInt(row, ROW_SOURCE) - strideAlong(axis), fieldStride, before, count);
    primitives(readInt(row, ROW_SOURCE) + strideAlong(axis), fieldStride, after, count);
    for (let i = 0; i < count; i += LANES) {
      const c = soundSpeed(own + i);
      const rise = load(after + i, P) - load(before + i, P);
      const push = load(own + i, RHO) * c * (load(after + i, normal) - load(before + i, normal));
      // Both amplitudes times c^2.
      const bend = load(after + i, RHO) + load(before + i, RHO) - 2 * load(own + i, RHO);
      const entropy = abs(c * c * (load(after + i, RHO) - load(before + i, RHO)) - rise) + PEAK * c * c * abs(bend);
      store(largest + i, ENTROPY, greater(load(largest + i, ENTROPY), entropy));
      store(largest + i, ACOUSTIC, greater(load(largest + i, ACOUSTIC), 0.5 * (abs(rise) + abs(push))));
    }
  }
  let found = false;
  for (let i = 0; i < count; i += LANES) {
    store(margins + i, 0, load(largest + i, ENTROPY) - load(largest + i, ACOUSTIC));
    if (any(load(margins + i) > 0)) found = true;
  }
  return found;
}
