// The energy correction of Banks (2010), eqs. 4.6 and 4.7. Each cell is updated a second time as if velocity and
// pressure were uniform; the pressure error of that update is taken off the real one, by adding energy.
import { describeStates } from "../../eos/linked";
import { BY_ENERGY, BY_PRESSURE, INTERNAL } from "../../eos/state";
import { storePhysicalFlux } from "../../flux/euler/physical";
import { clear, copy, LANES, load, Mask, normalRow, P, Ptr, readInt, Real, RHO, ROW, store } from "../../lanes";
import { eos } from "../../models/euler/gas";
import { internalEnergyOf } from "../../models/euler/stored-energy";
import { velocities } from "../../models/velocities";
import { cellIndex, dimensions, fieldStride, perSpacing } from "../cells/layout";
import { troubledLanes } from "../cells/troubled";
import { sweeps } from "../finite-volume/edges";
import {
  ROW_AXES,
  ROW_CELL,
  ROW_HIGH_FLUX,
  ROW_LOW_FLUX,
  ROW_SOURCE,
  ROW_STATES,
  ROW_TARGET,
} from "../finite-volume/records";
import { LEFT_DENSITY, RIGHT_DENSITY, scratchBlock } from "./blocks";
import { flux } from "./fluxes";
import { findContacts } from "./switch";

declare const switched: bool;
/** Across a lone contact the flux is that of the upwind side, so it need not be called. */
declare const upwindsContacts: bool;
/** The stored slot in which each cell keeps the energy per volume that it has been given so far. */
declare const addedSlot: i32;

const LOSS: i32 = 4;
/** A row of the block LOSS. */
const MARGIN: i32 = 5 * ROW;

/** Completes a block whose densities are set with the velocity and pressure of the cells. */
function freeze(states: Ptr, block: Ptr, count: i32): void {
  for (let slot = 1; slot < 2 + velocities; slot++) copy(block + slot * ROW, states + slot * ROW, count);
  describeStates(eos, BY_PRESSURE, block, count);
}

function frozenFlux(states: Ptr, faces: Ptr, out: Ptr, count: i32, axis: i32): void {
  const left = scratchBlock(0);
  const right = scratchBlock(1);
  if (upwindsContacts) {
    for (let i = 0; i < count; i += LANES) {
      const fromLeft = load(states + i, normalRow(axis)) > 0;
      store(left + i, RHO, fromLeft ? load(faces + i, LEFT_DENSITY) : load(faces + i, RIGHT_DENSITY));
    }
    freeze(states, left, count);
    for (let i = 0; i < count; i += LANES) storePhysicalFlux(left + i, out + i, axis);
    return;
  }
  copy(left + RHO, faces + LEFT_DENSITY, count);
  copy(right + RHO, faces + RIGHT_DENSITY, count);
  freeze(states, left, count);
  freeze(states, right, count);
  flux(left, right, out, count, axis);
}

/** The conserved variables of the second update. It is planar in any geometry, since a uniform flow does not diverge. */
function frozenUpdate(row: Ptr, count: i32, step: f64): Ptr {
  const low = scratchBlock(2);
  const high = scratchBlock(3);
  const loss = scratchBlock(LOSS);
  clear(loss, MARGIN);
  for (let axis = 0; axis < dimensions; axis++) {
    if (!sweeps(readInt(row, ROW_AXES), axis)) continue;
    frozenFlux(readInt(row, ROW_STATES), readInt(row, ROW_LOW_FLUX + axis), low, count, axis);
    frozenFlux(readInt(row, ROW_STATES), readInt(row, ROW_HIGH_FLUX + axis), high, count, axis);
    const by: Real = step * perSpacing(axis);
    for (let at = 0; at < (2 + velocities) * ROW; at += ROW) {
      for (let i = at; i < at + count; i += LANES)
        store(loss + i, 0, load(loss + i) + by * (load(high + i) - load(low + i)));
    }
  }
  for (let slot = 0; slot < 2 + velocities; slot++) {
    const source = readInt(row, ROW_SOURCE) + slot * fieldStride;
    const field = loss + slot * ROW;
    for (let i = 0; i < count; i += LANES) store(field + i, 0, load(source + i) - load(field + i));
  }
  return loss;
}

function findPressures(cells: Ptr, stride: i32, block: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    store(block + i, RHO, load(cells + i));
    store(block + i, INTERNAL, internalEnergyOf(cells + i, stride));
  }
  describeStates(eos, BY_ENERGY, block, count);
}

/** The hook `addSources`. A cell that has fallen back to first order is left as it is. */
export function correctEnergy(row: Ptr, count: i32, step: f64): void {
  const target = readInt(row, ROW_TARGET);
  const added = target + addedSlot * fieldStride;
  const margins = scratchBlock(LOSS) + MARGIN;
  copy(added, readInt(row, ROW_SOURCE) + addedSlot * fieldStride, count);
  if (switched && !findContacts(row, margins, count)) return;

  const frozen = scratchBlock(0);
  const plain = scratchBlock(1);
  const corrected = scratchBlock(2);
  findPressures(frozenUpdate(row, count, step), ROW, frozen, count);
  findPressures(target, fieldStride, plain, count);
  copy(corrected + RHO, plain + RHO, count);
  for (let i = 0; i < count; i += LANES) {
    store(corrected + i, P, load(plain + i, P) + (load(readInt(row, ROW_STATES) + i, P) - load(frozen + i, P)));
  }
  describeStates(eos, BY_PRESSURE, corrected, count);

  const first = cellIndex(readInt(row, ROW_CELL), readInt(row, ROW_CELL + 1), readInt(row, ROW_CELL + 2));
  for (let i = 0; i < count; i += LANES) {
    let wanted: Mask = !troubledLanes(first + i);
    if (switched) wanted = wanted && load(margins + i) > 0;
    const gain = wanted ? load(corrected + i, INTERNAL) - load(plain + i, INTERNAL) : 0;
    store(target + i, fieldStride, load(target + i, fieldStride) + gain);
    store(added + i, 0, load(added + i) + gain);
  }
}
