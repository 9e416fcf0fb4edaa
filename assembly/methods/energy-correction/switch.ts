// The acoustic switch of Banks (2010), eq. 4.8. The paper does not scale its eigenvectors; ours are in units of density.
import { describeStates } from "../../eos/linked";
import { BY_PRESSURE } from "../../eos/state";
import { abs, any, clear, copy, greater, LANES, load, normalRow, P, Ptr, readInt, RHO, ROW, store } from "../../lanes";
import { eos, soundSpeed } from "../../models/euler/gas";
import { primitives } from "../../models/hooks";
import { dimensions, fieldStride, strideAlong } from "../cells/layout";
import { sweeps } from "../finite-volume/edges";
import { ROW_AXES, ROW_HIGH_FLUX, ROW_LOW_FLUX, ROW_SOURCE, ROW_STATES } from "../finite-volume/records";
import { LEFT_DENSITY, RIGHT_DENSITY, scratchBlock } from "./blocks";

const ENTROPY: i32 = 0;
const ACOUSTIC: i32 = ROW;
/**
 * Centred differences miss a symmetric peak of density, and a contact that arrives by a corner. This share of the jumps
 * to the neighbours' edges, which is not in the paper, outweighs round-off there and nothing else.
 */
const TIE_BREAK: f64 = 1e-8;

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
    const low = readInt(row, ROW_LOW_FLUX + axis);
    const high = readInt(row, ROW_HIGH_FLUX + axis);
    primitives(readInt(row, ROW_SOURCE) - strideAlong(axis), fieldStride, before, count);
    primitives(readInt(row, ROW_SOURCE) + strideAlong(axis), fieldStride, after, count);
    for (let i = 0; i < count; i += LANES) {
      const c = soundSpeed(own + i);
      const rise = load(after + i, P) - load(before + i, P);
      const rho = load(own + i, RHO);
      const push = rho * c * (load(after + i, normal) - load(before + i, normal));
      // Both amplitudes times c^2.
      const centred = abs(c * c * (load(after + i, RHO) - load(before + i, RHO)) - rise);
      const beside = abs(load(low + i, LEFT_DENSITY) - rho) + abs(load(high + i, RIGHT_DENSITY) - rho);
      const entropy = centred + TIE_BREAK * c * c * beside;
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
